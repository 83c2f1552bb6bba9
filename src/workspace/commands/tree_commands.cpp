// The commands that inspect the cuts, and that compare algorithms.

#include "generate/examples.h"
#include "workspace/commands/tables.h"
#include "workspace/files/opening.h"
#include "workspace/model/choosing.h"
#include "workspace/model/comparing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/querying.h"
#include "workspace/model/trees.h"
#include "workspace/view/replay.h"
#include "workspace/view/selection.h"

namespace bspwalk::tables {
namespace {

bool isFrozen(const State& s) { return showsAny(s) && s.shown()->frozenEye; }
bool isComparing(const State& s) { return showsModel(s) && s.model->comparison.running; }
bool hasCellsToLight(const State& s) {
    return showsModel(s) && s.model->query.answer && !s.model->query.answer->cells.empty();
}
bool showsXRay(const State& s) { return s.style.cuts.shown && s.style.cuts.xRay; }

void toggleXRay(State& s) {
    CutDisplay& cuts = s.style.cuts;
    cuts.xRay = !showsXRay(s);
    if (cuts.xRay) s.tools.xRayShowedCuts = !cuts.shown;
    cuts.shown = cuts.xRay || !s.tools.xRayShowedCuts;
}

void openExample(State& s) {
    const Algorithm& algorithm = *s.recipe.algorithm;
    s.style.cuts = {.shown = true, .levels = Levels{0, 99}, .colouring = CutColouring::Kind};
    apply(s, Open{.source = {Source::Kind::GeneratedModel, exampleOf(algorithm)->name}, .algorithm = &algorithm});
}

template <TreeStep Step>
CommandInfo stepThroughTree(Command id, const char* label, const char* help, char letter) {
    return {id,
            label,
            help,
            byLetter(letter),
            [](const State& s) { return showsAny(s) && nodeAfter(*s.shown(), Step) != kNoNode; },
            [](State& s) { stepSelection(*s.shown(), Step); }};
}

// clang-format off
const CommandInfo kCutCommands[] = {
    {Command::ToggleCuts, "Show cuts", "Show the planes that cut the building, each within its cell", byLetter('c'),
     showsAny,
     [](State& s) { s.style.cuts.shown ^= true; },
     [](const State& s) { return s.style.cuts.shown; }},
    {Command::ToggleXRay, "X-ray the cuts", "Show the cuts through the walls", byLetter('x'),
     showsAny,
     toggleXRay,
     showsXRay},
    {Command::ToggleOwnCell, "Show my cell", "Show the cell that you stand in, and the cuts that bound it", byLetter('l'),
     showsAny,
     [](State& s) { s.style.showsCell ^= true; },
     [](const State& s) { return s.style.showsCell; }},

    {Command::ToggleFragments, "Show fragments", "Outline the pieces that the cuts leave of each face", byLetter('f'),
     showsAny,
     [](State& s) { s.style.outlines ^= true; },
     [](const State& s) { return s.style.outlines; }},
    {Command::ToggleDiagram, "Tree diagram", "Draw the tree as nodes and links", byLetter('y'),
     showsAny,
     [](State& s) { s.tools.showsDiagram ^= true; },
     [](const State& s) { return s.tools.showsDiagram; }},
    {Command::NextCut, "Next cut", "Step through the build, and see why", byLetter('='),
     showsAny,
     [](State& s) { stepReplay(s, *s.shown(), false); }},
    {Command::PreviousCut, "Previous cut", "Step back through the build", byLetter('-'),
     showsAny,
     [](State& s) { stepReplay(s, *s.shown(), true); }},
    {Command::PlayReplay, "Replay the build", "Each cell still to be cut has its own colour; what is stored turns grey", {},
     showsAny,
     [](State& s) {
         playOrPauseReplay(*s.shown());
         s.shown()->tab = Tab::Why;
         if (s.plan) s.plan->playing = false;
     }},
    {Command::StopReplay, "Stop the replay", "Back to the finished tree", {},
     isReplaying,
     [](State& s) {
         s.shown()->view.cutsMade.reset();
         s.shown()->view.replayPlaying = false;
         s.shown()->view.selection = {};
     }},
    stepThroughTree<TreeStep::Parent>(Command::SelectParent, "Select the parent node", "Or the root, if none is selected", 'p'),
    stepThroughTree<TreeStep::Front>(Command::SelectFront, "Select the front child", "The node in front of this cut", ','),
    stepThroughTree<TreeStep::Back>(Command::SelectBack, "Select the back child", "The node behind this cut", '.'),
    {Command::SelectItsNode, "Select its node", "The node that holds this fragment", {},
     [](const State& s) { return showsAny(s) && s.shown()->view.selection.fragment != kNoNode; },
     [](State& s) { selectNode(*s.shown(), s.shown()->view.selection.node); }},
    {Command::InspectHere, "Which cuts split it?", "Select the fragment here, and show the cuts that made it", {},
     isAimedInModel,
     [](State& s) {
         apply(s, *s.model, ShowPanelMode{PanelMode::Bsp});
         s.model->tab = Tab::Tree;
         pickAtPointer(s, *s.model);
     }},
    {Command::ExplainSelection, "Why this cut?", "Its rivals, and the algorithm's own numbers", {},
     [](const State& s) { return showsAny(s) && s.shown()->view.selection.node != kNoNode; },
     [](State& s) {
         selectNode(*s.shown(), s.shown()->view.selection.node);
         s.shown()->tab = Tab::Why;
     }},
    {Command::ToggleFrozenEye, "Freeze the eye", "Keep only what is painted from here, then fly away to see it", {},
     showsModel,
     [](State& s) { toggleFrozenEye(s, *s.model); },
     isFrozen},
    {Command::ReturnToFrozenEye, "Go back to the frozen eye", "See it from there again", {},
     isFrozen,
     [](State& s) { s.shown()->camera = s.shown()->frozenEye->camera; }},
    {Command::ToggleCulled, "Ghost of the culled", "Show faintly what is not painted, from here or from the frozen eye", {},
     showsAny,
     [](State& s) { s.style.showsCulled ^= true; },
     [](const State& s) { return s.style.showsCulled; }},

    {Command::CutByHand, "Cut by hand", "Choose the cuts yourself, and let an algorithm finish", {},
     showsModel,
     [](State& s) {
         s.model->tab = Tab::ByHand;
         s.model->hand.isOpen = false;
         s.settings.value.panelOpen = true;
     }},

    {Command::MakeCut, "Make this cut", "Cut the chosen cell by the plane that is proposed", byLetter('j'),
     [](const State& s) { return isCuttingByHand(s) && s.model->hand.proposed && s.model->hand.counts.partsAnything(); },
     [](State& s) { makeProposedCut(s, *s.model); }},

    {Command::NextCell, "Next cell", "Go to another cell that is still to be cut", {},
     isCuttingByHand,
     [](State& s) { chooseNextCell(*s.model); }},

    {Command::ClearHandCuts, "Start again", "Take back all of your cuts", {},
     [](const State& s) { return showsModel(s) && s.model->hand.cuts && !s.model->hand.cuts->nodes.empty(); },
     [](State& s) { clearHandCuts(s, *s.model); }},

    {Command::PlayQuery, "Play the query", "Light the cells in the order that they are visited", {},
     hasCellsToLight,
     [](State& s) { playOrPauseQuery(s.model->query); }},
    {Command::ViewQueryFromAside, "See the query from the side", "Fly round, and play it again", {},
     hasCellsToLight,
     [](State& s) { viewQueryFromAside(s, *s.model); }},
};

const CommandInfo kAlgorithmCommands[] = {
    {Command::PreviousAlgorithm, "Previous algorithm", "Build the tree with the one before", byLetter('['),
     nullptr,
     [](State& s) { stepAlgorithm(s, -1); }},
    {Command::NextAlgorithm, "Next algorithm", "Build the tree with the next one", byLetter(']'),
     nullptr,
     [](State& s) { stepAlgorithm(s, 1); }},
    {Command::ToggleSideBySide, "Side by side", "Put another algorithm's tree beside this one", byLetter('2'),
     showsAny,
     toggleSideBySide,
     [](const State& s) { return besideOf(s).any(); }},
    {Command::ToggleDifference, "Show the difference", "Side by side, outline in colour only the splits that the other tree lacks", byLetter('3'),
     showsModel,
     toggleDifference,
     showsDifference},

    {Command::OpenExample, "Open its example", "A few rectangles on which this algorithm makes every kind of its cuts", {},
     [](const State& s) { return exampleOf(*s.recipe.algorithm) != nullptr; },
     openExample},

    {Command::StartComparing, "Resume comparing", "Build the model with the algorithms that are left, in the background", {},
     [](const State& s) { return showsModel(s) && nextToCompare(s.model->comparison) != nullptr; },
     [](State& s) { s.model->comparison.running = true; }},
    {Command::StopComparing, "Stop comparing", "Keep the rows so far", {},
     isComparing,
     [](State& s) { stopComparing(s.model->comparison); }},
    {Command::SkipComparing, "Skip this algorithm", "Give up on the one that is now being built for the table", {},
     isComparing,
     [](State& s) { skipComparing(s.model->comparison); }},
    {Command::StopSweep, "Stop the sweep", "Keep the builds so far", {},
     [](const State& s) { return showsModel(s) && s.model->sweep.job; },
     [](State& s) {
         s.model->sweep.job = {};
         s.model->sweep.cases.resize(s.model->sweep.started);
     }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> cutCommands() { return kCutCommands; }

std::span<const CommandInfo> algorithmCommands() { return kAlgorithmCommands; }

}  // namespace bspwalk::tables
