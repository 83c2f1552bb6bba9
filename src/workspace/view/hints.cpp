#include "workspace/view/hints.h"

#include "workspace/model/choosing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/querying.h"
#include "workspace/model/sections.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/pointing.h"

namespace bspwalk {
namespace {

std::string namesOfKeys(const KeyMap& keys, std::initializer_list<Command> some) {
    std::string text;
    for (const Command command : some) text += (text.empty() ? "" : " ") + keys.nameOf(command);
    return text;
}

std::string movingKeys(const KeyMap& keys) {
    return namesOfKeys(keys, {Command::Forward, Command::Left, Command::Backward, Command::Right});
}

std::vector<HelpLine> hintsInTopView(const PlanDocument& plan) {
    if (plan.showsStudy()) return {{"Click", "back to the plan"}};
    const std::array<HelpLine, 4> tools{{{"Drag", "move a wall, or pan"},
                                         {"Drag", "draw a wall; straight with Shift"},
                                         {"Click", "make a door in a wall"},
                                         {"Click", "delete a wall"}}};
    return {plan.measuring ? HelpLine{"Click", promptOf(*plan.measuring)} : tools[size_t(plan.topOptions.tool)],
            {"Right drag", "pan"},
            {"Wheel", "zoom"},
            {"Right click", "menu"}};
}

const char* hintOfClick(const WorkspaceState& state, const Document& document) {
    if (document.measuring) return promptOf(*document.measuring);
    if (isQuerying(state)) return "query the tree";
    if (isCuttingByHand(state)) return "try a face's plane";
    if (treePointedAt(state) != nullptr) return "explain this cut";
    if (showsBuilding(state)) return "select an object";
    return document.tab == Tab::Why ? "explain a cut" : "select a fragment";
}

}  // namespace

std::vector<HelpLine> mouseHints(const WorkspaceState& state) {
    const Document* document = state.shown();
    if (document == nullptr) return {};
    const Layout layout = layoutOf(state);
    if (document->drag && document->drag->kind == Drag::Kind::Box) {
        return {{"Drag right", "select what is wholly inside"}, {"Drag left", "and all that is seen in it"}};
    }
    if (layout.chart && layout.chart->contains(state.pointer) && !showsPlot(state)) return {{"Click", "select a node"}};
    if (state.plan && layout.tops && layout.tops->contains(state.pointer)) return hintsInTopView(*state.plan);
    if (const auto handle = sectionHandleOf(state); handle && handle->isUnderPointer) {
        return {{"Drag", "move the section"}};
    }
    if (const auto handle = cutHandleOf(state); handle && handle->isUnderPointer) return {{"Drag", "move the plane"}};
    const bool isInPlan = state.shownModel() != nullptr && showsFloorPlan(*state.shownModel());
    std::vector<HelpLine> hints{{"Click", hintOfClick(state, *document)},
                                {"Drag", document->walk ? "look" : (isInPlan ? "pan" : "orbit")}};
    if (!document->walk && !isInPlan) hints.insert(hints.end(), {{"Right drag", "look"}, {"Shift drag", "pan"}});
    hints.insert(hints.end(), {{"Wheel", document->walk ? "walk" : "zoom"}, {"Right click", "menu"}});
    if (!document->measuring) hints.push_back({"Double click", "stand there"});
    if (!document->measuring && showsBuilding(state)) hints.push_back({"Ctrl drag", "select in a box"});
    return hints;
}

std::string standingHint(const WorkspaceState& state) {
    const Document* document = state.shown();
    if (document == nullptr) return "";
    if (state.screen.isForTouch && document->measuring) {
        return std::string("Tap ") + promptOf(*document->measuring) + ".";
    }
    if (state.hasMoved || state.plan || document->camera.orthographic || state.guideStep > size_t{0}) return "";
    if (state.screen.isForTouch) {
        return document->walk ? "Drag to look, and push the stick to walk."
                              : "Drag to orbit, pinch to zoom, and push the stick to fly.";
    }
    return document->walk ? "Drag to look, and " + movingKeys(state.keys) + " to walk."
                          : "Drag to orbit, right-drag to look, and " + movingKeys(state.keys) + " to fly.";
}

std::vector<HelpGroup> helpGroups(const KeyMap& keys) {
    std::vector<HelpGroup> groups;
    for (const CommandGroup& group : commandGroups()) {
        std::vector<HelpLine>& lines = groups.emplace_back(HelpGroup{group.title}).lines;
        if (group.commands.front().id == Command::Forward) {
            lines = {{movingKeys(keys), "Move, or by the arrows; faster with Shift"},
                     {namesOfKeys(keys, {Command::Down, Command::Up}), "Down, up"},
                     {"Drag", "Orbit"},
                     {"Right drag", "Look around"},
                     {"Shift drag", "Pan; or by the middle button"},
                     {"Wheel", "Move toward the pointer"},
                     {"Double click", "Stand on that floor"}};
        } else if (group.commands.front().id == Command::FlyToSelection) {
            lines = {{"Click", "Select an object, or a fragment"},
                     {"Ctrl click", "Add it to the selection"},
                     {"Ctrl drag", "Select in a box"},
                     {"Right click", "Menu for what is there"}};
        }
        for (const CommandInfo& command : group.commands) {
            const std::string name = keys.nameOf(command.id);
            if (command.run != nullptr && !name.empty()) lines.push_back({name, command.label});
        }
    }
    return groups;
}

std::vector<HelpGroup> gestureGroups() {
    return {{"Move",
             {{"Drag", "Orbit, or look around on foot"},
              {"Pinch", "Zoom"},
              {"Two fingers", "Pan"},
              {"The stick", "Move; slowly near its middle"},
              {"Double tap", "Stand on that floor"},
              {"Home", "Bring back the whole building"}}},
            {"Select", {{"Tap", "Select an object"}, {"Hold", "Menu for what is there"}}}};
}

}  // namespace bspwalk
