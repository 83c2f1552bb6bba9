#include "workspace/view/chips.h"

#include <fmt/core.h>

#include "building/calendar.h"
#include "system/text.h"
#include "workspace/commands/commands.h"
#include "workspace/model/choosing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/objects.h"
#include "workspace/model/querying.h"
#include "workspace/model/sections.h"
#include "workspace/model/trees.h"
#include "workspace/view/flying.h"

namespace bspwalk {
namespace {

using Reading = const WorkspaceState&;
using Changing = WorkspaceState&;

struct ChipKind {
    Tab tab;
    bool needsModel;
    std::string (*label)(Reading);  // empty while it is off
    void (*clear)(Changing);
};

std::string labelIf(bool isOn, const std::string& label) { return isOn ? label : ""; }

std::string countedThings(const Things& things, const char* what) {
    return labelIf(!things.empty(),
                   fmt::format("{} {}", withCommas(things.objects.size() + things.parts.size()), what));
}

template <auto Member>
void clearHiding(Changing s) {
    Hiding hiding = s.model.value().hiding;
    hiding.*Member = {};
    setHiding(s.model.value(), std::move(hiding));
}

template <auto Member>
void clearStyle(Changing s) {
    s.style.*Member = Style().*Member;
}

template <Command Switch>
void runCommand(Changing s) {
    apply(s, Switch);
}

std::string labelOfCuts(Reading s) {
    const CutDisplay& cuts = s.style.cuts;
    if (!cuts.shown) return "";
    const char* only = cuts.kinds != kAllCutKinds ? ", of one kind" : "";
    if (!cuts.levels) return fmt::format("Cuts in view{}", only);
    const int last = std::min(cuts.levels->last, int(s.shown()->index().height()) - 1);
    return fmt::format("Cuts, levels {} to {}{}", cuts.levels->first, std::max(last, cuts.levels->first), only);
}

std::string labelOfColouring(Reading s) {
    return std::array{"", "Coloured by fragment", "Coloured by depth", "Coloured by splits",
                      "Coloured by paint order"}[size_t(s.style.colouring)];
}

std::string labelOfBeside(Reading s) {
    const SplitContent beside = besideOf(s);
    return labelIf(beside.any(),
                   std::string("Beside ") + (beside.algorithm != nullptr ? beside.algorithm->name : "a z-buffer"));
}

std::string labelOfSection(Reading s) {
    const ModelDocument& model = s.model.value();
    if (showsFloorPlan(model)) return "Plan of " + model.catalogue->levels[currentLevel(model)].name;
    return labelIf(model.cutaway.section.has_value(), "Section");
}

// What is left of a plan without its cut is the roof from above, which nobody has asked for.
void clearSection(Changing s) {
    ModelDocument& model = s.model.value();
    if (showsFloorPlan(model)) goHome(s, model);
    model.cutaway.section.reset();
}

std::string labelOfMeasuring(Reading s) {
    const std::optional<Measuring>& measuring = s.shown()->measuring;
    return measuring ? std::array{"Measuring a length", "Measuring a chain", "Measuring an angle", "Measuring an area",
                                  "Measuring a clear height"}[size_t(measuring->kind)]
                     : "";
}

std::string labelOfSun(Reading s) {
    const Sun& sun = s.model.value().sun;
    if (sun.direction || !sun.when) return labelIf(sun.direction.has_value(), "Sun by direction");
    const DayAndHour clock(*sun.when);
    return fmt::format("Sun at {}, {}", clockText(clock.hour), dateText(clock));
}

std::string labelOfDoors(Reading s) {
    const MovingParts& moving = s.model.value().movingParts;
    const auto isOpen = [&](size_t door) {
        return moving.doors[door].rest > 0 && moving.rig->doors[door].way != Door::Way::Revolves;
    };
    size_t open = 0;
    for (size_t door = 0; door < moving.doors.size(); ++door) open += isOpen(door);
    return labelIf(open > 0 || moving.allDoors > 0, open == 1 ? "A door open" : "Doors open");
}

// One to a paragraph: its tab, whether only a model has it, and its label; then how it is cleared.
// clang-format off
constexpr ChipKind kChipKinds[] = {
    {Tab::Cuts, false, labelOfCuts,
     [](Changing s) { s.style.cuts.shown = s.style.cuts.xRay = false; }},
    {Tab::Cuts, false, [](Reading s) { return labelIf(s.style.cuts.shown && s.style.cuts.xRay, "X-ray"); },
     runCommand<Command::ToggleXRay>},
    {Tab::Cuts, false, [](Reading s) { return labelIf(s.style.showsCell, "Your cell"); },
     clearStyle<&Style::showsCell>},

    {Tab::Cuts, true, [](Reading s) { return labelIf(showsDifference(s), "Difference"); },
     toggleDifference},

    {Tab::ByHand, true, [](Reading s) { return labelIf(isCuttingByHand(s), "Cutting by hand"); },
     [](Changing s) { s.shown()->tab = Tab::Cuts; }},

    {Tab::Overview, false, labelOfBeside,
     toggleSideBySide},
    {Tab::Cuts, false, [](Reading s) { return labelIf(s.style.outlines, "Fragments outlined"); },
     clearStyle<&Style::outlines>},
    {Tab::Cuts, false, labelOfColouring,
     clearStyle<&Style::colouring>},
    {Tab::Cuts, false, [](Reading s) { return labelIf(s.style.explosion.spread > 0, "Exploded"); },
     clearStyle<&Style::explosion>},
    {Tab::Tree, false, [](Reading s) { return labelIf(s.tools.showsDiagram, "Tree diagram"); },
     runCommand<Command::ToggleDiagram>},
    {Tab::Why, false, [](Reading s) {
         const std::optional<uint32_t>& made = s.shown()->view.cutsMade;
         return labelIf(made.has_value(), fmt::format("Build replayed to cut {}", withCommas(made.value_or(0))));
     },
     runCommand<Command::StopReplay>},
    {Tab::Tree, false, [](Reading s) {
         const Selection& selection = s.shown()->view.selection;
         return labelIf(selection.isolated && selection.any(), "Selection isolated");
     },
     [](Changing s) { s.shown()->view.selection.isolated = false; }},
    {Tab::Paint, false, [](Reading s) {
         const std::optional<uint32_t>& items = s.shown()->itemsPainted;
         return labelIf(items.has_value(), fmt::format("Stopped after {} fragments", withCommas(items.value_or(0))));
     },
     [](Changing s) { s.shown()->itemsPainted.reset(); }},
    {Tab::Paint, false, [](Reading s) { return labelIf(s.style.overdraw, "Overdraw"); },
     clearStyle<&Style::overdraw>},
    {Tab::Paint, false, [](Reading s) { return labelIf(s.shown()->frozenEye.has_value(), "Frozen eye"); },
     runCommand<Command::ToggleFrozenEye>},

    {Tab::Paint, false, [](Reading s) { return labelIf(s.style.showsCulled && !s.shown()->frozenEye, "Ghost of the culled"); },
     clearStyle<&Style::showsCulled>},
    {Tab::Query, true, [](Reading s) { return labelIf(isQuerying(s), "Clicks query the tree"); },
     [](Changing s) { s.shown()->tab = Tab::Paint; }},

    {Tab::Model, true, [](Reading s) { return countedThings(s.model.value().hiding.hidden, "hidden"); },
     clearHiding<&Hiding::hidden>},
    {Tab::Model, true, [](Reading s) { return countedThings(s.model.value().hiding.isolated, "isolated"); },
     clearHiding<&Hiding::isolated>},
    {Tab::Model, true, [](Reading s) {
         const ModelDocument& model = s.model.value();
         return model.hiding.storey ? "Only " + model.catalogue->levels[*model.hiding.storey].name : "";
     },
     [](Changing s) { apply(s, s.model.value(), ShowStorey{}); }},
    {Tab::Draw, true, labelOfSection,
     clearSection},
    {Tab::Draw, true, [](Reading s) { return labelIf(s.model.value().hiding.box.has_value(), "Section box"); },
     clearHiding<&Hiding::box>},
    {Tab::Measure, false, labelOfMeasuring,
     [](Changing s) { s.shown()->measuring.reset(); }},
    {Tab::Look, false, [](Reading s) {
         const ModelDocument* model = s.shownModel();
         return labelIf(s.shown()->camera.orthographic && (model == nullptr || !showsFloorPlan(*model)), "No perspective");
     },
     runCommand<Command::ToggleOrthographic>},
    {Tab::Look, false, [](Reading s) { return labelIf(s.style.shading != Shading::Lit, "Flat shading"); },
     clearStyle<&Style::shading>},
    {Tab::Look, false, [](Reading s) { return labelIf(s.style.background != Background::Sky, "White background"); },
     clearStyle<&Style::background>},
    {Tab::Look, false, [](Reading s) { return labelIf(s.style.showsBothSides, "Both sides of faces"); },
     clearStyle<&Style::showsBothSides>},
    {Tab::Sun, false, [](Reading s) { return labelIf(!s.style.shadows, "No shadows"); },
     clearStyle<&Style::shadows>},
    {Tab::Sun, true, labelOfSun,
     [](Changing s) { s.shown()->sun.aimAs({}); }},
    {Tab::Walk, true, labelOfDoors,
     [](Changing s) { apply(s, s.model.value(), OpenDoors{0}); }},
    {Tab::Walk, true, [](Reading s) {
         const MovingParts& moving = s.model.value().movingParts;
         return labelIf(moving.time && !moving.playsForWalker, moving.playing ? "Animation playing" : "Animation paused");
     },
     runCommand<Command::RestAnimation>},
    {Tab::Walk, true, [](Reading s) {
         const auto count = std::ranges::count(s.shown()->passableObjects, true);
         return labelIf(count > 0, fmt::format("{} to walk through", withCommas(count)));
     },
     [](Changing s) { s.shown()->passableObjects.clear(); }},
    {Tab::Views, true, [](Reading s) { return labelIf(isOnTour(*s.shown()), "On the tour"); },
     [](Changing s) { s.shown()->tour.reset(); }},
    {Tab::Plan, false, [](Reading s) { return labelIf(s.plan && s.plan->eye, "Paint order from the eye"); },
     runCommand<Command::ToggleEye>},
};
// clang-format on

std::string labelOfKind(const WorkspaceState& state, size_t kind) {
    const bool applies =
        kind < std::size(kChipKinds) && (kChipKinds[kind].needsModel ? state.shownModel() : state.shown()) != nullptr;
    return applies ? kChipKinds[kind].label(state) : "";
}

}  // namespace

std::vector<Chip> chipsOf(const WorkspaceState& state) {
    std::vector<Chip> chips;
    for (size_t kind = 0; kind < std::size(kChipKinds); ++kind) {
        if (std::string label = labelOfKind(state, kind); !label.empty()) {
            chips.push_back({kind, std::move(label), kChipKinds[kind].tab});
        }
    }
    return chips;
}

void apply(WorkspaceState& state, const ClearChip& action) {
    if (!labelOfKind(state, action.kind).empty()) kChipKinds[action.kind].clear(state);
}

void clearChips(WorkspaceState& state) {
    for (size_t kind = 0; kind < std::size(kChipKinds); ++kind) apply(state, ClearChip{kind});
}

}  // namespace bspwalk
