// The commands that work the window itself.

#include "workspace/commands/tables.h"
#include "workspace/model/choosing.h"
#include "workspace/view/guide.h"
#include "workspace/work.h"

namespace bspwalk::tables {
namespace {

// Backs out of one thing at a time, starting with the most transient.
void backOut(State& s) {
    if (std::exchange(s.helpShown, false) || !std::exchange(s.notices.failure, "").empty()) return;
    if (awaitedJob(s) != nullptr) return cancelAwaitedJob(s);
    s.notices.news.clear();
    Document* document = s.shown();
    if (document == nullptr) return;
    document->tour.reset();
    if (s.plan && s.plan->events.held && std::exchange(s.plan->events.held->showsStudy, false)) return;
    if (document->measuring && !std::exchange(document->measuring->points, {}).empty()) return;
    if (std::exchange(document->measuring, std::nullopt)) return;
    if (s.guideStep && !document->view.selection.any() && !document->chosen.any()) return endGuide(s);
    apply(s, Command::Deselect);
}

// clang-format off
const CommandInfo kWindowCommands[] = {
    {Command::FindCommand, "Find a command", "Search every command by its name", withCtrl('p'),
     nullptr,
     [](State& s) { s.finderShown ^= true; }},
    {Command::ToggleHelp, "Keys and gestures", "Help: list them by task", byPlace(KeyPlace::F1),
     nullptr,
     [](State& s) { s.helpShown ^= true; }},
    {Command::TogglePanelMode, "Objects or the tree", "Turn the panel, and what a click selects, to the building or to its tree", byLetter('b'),
     showsModel,
     [](State& s) { apply(s, *s.model, ShowPanelMode{showsBuilding(s) ? PanelMode::Bsp : PanelMode::Building}); }},
    {Command::TogglePanel, "Only the picture", "Hide the bars and the panels, or bring them back", byPlace(KeyPlace::Tab),
     [](const State& s) { return !s.screen.isForTouch || !s.settings.value.panelsShown; },
     [](State& s) { s.settings.value.panelsShown ^= true; },
     [](const State& s) { return !s.settings.value.panelsShown; }},
    {Command::FoldPanel, "Side panel", "Fold it away, or open it", {},
     nullptr,
     [](State& s) { s.settings.value.panelOpen ^= true; },
     [](const State& s) { return s.settings.value.panelOpen; }},
    {Command::ToggleTools, "All the tools", "Show the menus and the panels, or fold them away", {},
     [](const State& s) { return s.carried.has_value(); },
     [](State& s) { s.isPresenting ^= true; },
     [](const State& s) { return !s.isPresenting; }},
    {Command::Diagnose, "Copy a report of this machine", "Its driver, exactness and frame times on this model, for a bug report", {},
     showsModel,
     [](State& s) { s.wantsDiagnosis = true; }},
    {Command::StartGuide, "Guided tour", "Four short steps through the demo building", {},
     nullptr,
     startGuide},
    {Command::AdvanceGuide, "Next step of the guided tour", "Show the next thing that bspwalk is for", {},
     [](const State& s) { return s.guideStep.has_value(); },
     advanceGuide},
    {Command::EndGuide, "Skip the guided tour", "The Help menu starts it again", {},
     [](const State& s) { return s.guideStep.has_value(); },
     endGuide},
    {Command::BackOut, "Cancel, close or deselect", "One thing at a time", byPlace(KeyPlace::Escape),
     nullptr,
     backOut},
    {Command::Cancel, "Cancel", "Stop, and keep what is on screen (Esc)", {},
     [](const State& s) { return s.recording || canCancel(s); },
     [](State& s) { s.recording ? endRecording(s) : cancelAwaitedJob(s); }},
    {Command::DismissFailure, "Dismiss", "Close this message (Esc)", {},
     [](const State& s) { return !s.notices.failure.empty(); },
     [](State& s) { s.notices.failure.clear(); }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> windowCommands() { return kWindowCommands; }

}  // namespace bspwalk::tables
