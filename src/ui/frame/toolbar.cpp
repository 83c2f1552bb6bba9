#include <fmt/core.h>

#include "system/text.h"
#include "ui/frame/frame.h"
#include "ui/widgets/bars.h"
#include "ui/widgets/theme.h"
#include "workspace/commands/commands.h"
#include "workspace/model/trees.h"
#include "workspace/view/flying.h"
#include "workspace/view/guide.h"

namespace bspwalk {
namespace {

// As the window narrows, tools lose their labels and then go, by these ranks, lowest first.
constexpr int kAlways = 9;

struct Tool {
    ui::ToolButton button;
    std::optional<Action> action;
    void (*drawMenu)(const Panel&) = nullptr;
    int labelRank = kAlways;
    int rank = kAlways;
    bool startsGroup = false;
    bool isOnTheRight = false;
    float leastWidth = 0;  // while it has its label
};

Tool toolFor(const Panel& panel, Command command, Icon icon, const char* name, int labelRank, int rank = kAlways) {
    const WorkspaceState& state = panel.state;
    return {{name, icon, name, fmt::format("{}\n{}", name, panel.tooltipOf(command)), isOn(state, command),
             isEnabled(state, command) || state.isAsking()},
            command,
            nullptr,
            labelRank,
            rank};
}

Tool inNewGroup(Tool tool) {
    tool.startsGroup = true;
    return tool;
}

Tool onTheRight(Tool tool) {
    tool.isOnTheRight = true;
    return tool;
}

// It is as wide as the longest name needs, so that the tools beside it stay where they are.
Tool algorithmTool(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    const std::string help =
        fmt::format("Algorithm\nHow the tree is built ({} and {} step through them)",
                    state.keys.nameOf(Command::PreviousAlgorithm), state.keys.nameOf(Command::NextAlgorithm));
    Tool tool{{.name = "Algorithm", .icon = Icon::Algorithm, .help = help, .dropsDown = true},
              std::nullopt,
              drawAlgorithmItems,
              6,
              kAlways,
              true};
    for (const Algorithm& algorithm : algorithms()) {
        tool.button.label = algorithm.name;
        tool.leastWidth = std::max(tool.leastWidth, tool.button.width(0));
    }
    const std::string name = printable(Contender::of(state.shownRecipe()).label(), 18);
    tool.button.label = "Algorithm: " + name;
    if (tool.button.width(0) > tool.leastWidth) tool.button.label = name;
    return tool;
}

std::vector<Tool> workingTools(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    std::vector<Tool> tools;
    if (!panel.layout.menuBar) tools.push_back({{"Menu", Icon::Menu}, std::nullopt, drawAllMenus});
    tools.insert(
        tools.end(),
        {toolFor(panel, Command::Open, Icon::Open, "Open", 0, 4),
         toolFor(panel, Command::Undo, Icon::Undo, "Undo", 0, 5),
         toolFor(panel, Command::Redo, Icon::Redo, "Redo", 0, 4),
         inNewGroup(toolFor(panel, Command::Home, Icon::Home, "Home", 1)),
         toolFor(panel, Command::ToggleWalking, Icon::Walk, "Walk", 3),
         toolFor(panel, Command::ToggleMeasuring, Icon::Measure, "Measure", 2, 5),
         {{.name = "What to measure",
           .help = "A length, a chain, an angle, an area or a clear height",
           .isEnabled = state.shown() != nullptr},
          std::nullopt,
          drawMeasuringItems,
          0,
          5},
         toolFor(panel, Command::FloorPlan, Icon::FloorPlan, "Plan", 2, 5),
         toolFor(panel, Command::ToggleSection, Icon::Section, "Section", 2, 5),
         algorithmTool(panel),
         toolFor(panel, Command::ToggleCuts, Icon::Cuts, "Cuts", 5),
         toolFor(panel, Command::ToggleFragments, Icon::Fragments, "Fragments", 3),
         toolFor(panel, Command::ToggleSideBySide, Icon::SideBySide, "Side by side", 3),
         {{.name = "Beside it", .help = "Choose what is beside this tree", .isEnabled = state.shown() != nullptr},
          std::nullopt,
          drawBesideItems,
          0,
          5},
         inNewGroup(toolFor(panel, Command::TogglePlan, Icon::Kinetic, "Kinetic", 3)),
         onTheRight(toolFor(panel, Command::Screenshot, Icon::Picture, "Picture", 2, 5)),
         onTheRight(toolFor(panel, Command::FindCommand, Icon::Find, "Find", 1, 4))});
    return tools;
}

// An exported page starts with these alone.
std::vector<Tool> visitorsTools(const Panel& panel) {
    constexpr size_t kMaxListed = 8;
    const WorkspaceState& state = panel.state;
    std::vector<Tool> tools{toolFor(panel, Command::Home, Icon::Home, "Home", 4),
                            toolFor(panel, Command::ToggleWalking, Icon::Walk, "Walk", 4)};
    if (state.plan) {
        tools.push_back(
            toolFor(panel, Command::PlayOrPause, state.plan->playing ? Icon::Pause : Icon::Play, "Play", 4));
    }
    const ModelDocument* model = state.shownModel();
    const std::span<const Viewpoint> viewpoints =
        model != nullptr ? model->notes.value.viewpoints : std::span<const Viewpoint>();
    if (viewpoints.size() > 1) {
        tools.push_back(isOnTour(*model) ? toolFor(panel, Command::StopTour, Icon::Pause, "Stop", 4)
                                         : toolFor(panel, Command::Tour, Icon::Play, "Tour", 4));
    }
    if (!viewpoints.empty()) {
        tools.push_back({{.name = "Viewpoints", .label = "Viewpoints", .help = "Go to a saved view", .dropsDown = true},
                         std::nullopt,
                         drawViewpointItems,
                         kAlways,
                         kAlways,
                         true});
    }
    for (size_t i = 0; i < std::min(viewpoints.size(), kMaxListed); ++i) {
        const std::string& name = viewpoints[i].name;
        tools.push_back({{name, std::nullopt, printable(name, 30), "Go there"},
                         UseViewpoint{i, UseViewpoint::To::Visit},
                         nullptr,
                         kAlways,
                         std::max(1, 3 - int(i / 2))});
    }
    tools.push_back(onTheRight(toolFor(panel, Command::ToggleHelp, Icon::Help, "Help", 2)));
    tools.push_back(onTheRight(toolFor(panel, Command::ToggleTools, Icon::Tools, "Tools", 4)));
    return tools;
}

float widthOfTool(const Tool& tool, float height) {
    return std::max(tool.button.width(height), tool.button.label.empty() ? 0 : tool.leastWidth);
}

// Returns the width of the tools that are left.
double fitTools(std::vector<Tool>& tools, double room, float height, double gap) {
    double width = 0;
    for (int rank = 0; rank < kAlways && (rank == 0 || width > room); ++rank) {
        std::erase_if(tools, [&](const Tool& tool) { return tool.rank <= rank; });
        width = 0;
        for (Tool& tool : tools) {
            if (tool.labelRank <= rank) tool.button.label.clear();
            tool.startsGroup &= rank < 6;
            width += widthOfTool(tool, height) + (tool.startsGroup ? gap : 0);
        }
    }
    return width;
}

void drawTool(const Panel& panel, const Tool& tool, const Area& area) {
    const bool pressed = ui::toolButton(tool.button, area);
    if (pressed && tool.action) panel.queue(*tool.action);
    const std::optional<GuideCard> card = guideCardOf(panel.state);
    const Command* command = tool.action ? std::get_if<Command>(&*tool.action) : nullptr;
    if (card && command != nullptr && card->pointsAt == *command) {
        ImGui::GetWindowDrawList()->AddRect(ui::point(area.corner), ui::point(area.corner + area.size), kCaution,
                                            ui::em(0.25F), 0, ui::em(0.15F));
    }
    if (tool.drawMenu == nullptr) return;
    if (pressed) ImGui::OpenPopup("menu");
    // It hangs under the tool, is moved to stay in the window, and scrolls if it is too long.
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const auto top = float(area.corner.y + area.size.y + 2);
    ImGui::SetNextWindowPos({std::max(0.0F, std::min(float(area.corner.x), screen.x - ui::em(14))), top});
    ImGui::SetNextWindowSizeConstraints({0, 0}, {screen.x, screen.y - top});
    if (!ImGui::BeginPopup("menu", ImGuiWindowFlags_NoMove)) return;
    tool.drawMenu(panel);
    ImGui::EndPopup();
}

}  // namespace

void drawToolbar(const Panel& panel) {
    if (!panel.layout.toolbar) return;
    const Area& bar = *panel.layout.toolbar;
    const double margin = ui::em(panel.state.screen.isForTouch ? 0.125F : 0.25F);
    const auto height = float(bar.size.y - 2 * margin);
    const double gap = ui::em(0.7F);
    std::vector<Tool> tools = panel.state.isPresenting ? visitorsTools(panel) : workingTools(panel);
    double spare = bar.size.x - 2 * margin - fitTools(tools, bar.size.x - 2 * margin, height, gap);
    // On the narrowest phones the tools give up a little of their width.
    const double squeeze = spare < 0 ? spare / double(tools.size()) : 0;

    ui::beginFixed("toolbar", bar, kBarColour);
    Vec2 at = bar.corner + margin;
    for (const Tool& tool : tools) {
        if (tool.isOnTheRight) at.x += std::max(std::exchange(spare, 0), 0.0);
        if (tool.startsGroup) {
            ImGui::GetWindowDrawList()->AddLine(ui::point(at + Vec2(gap / 2, 0.2 * height)),
                                                ui::point(at + Vec2(gap / 2, 0.8 * height)),
                                                ImGui::GetColorU32(ImGuiCol_ButtonHovered));
            at.x += gap;
        }
        const Area area{at, {widthOfTool(tool, height) + squeeze, height}};
        ImGui::PushID(tool.button.name.c_str());
        ImGui::PushID(tool.action ? int(tool.action->index()) : -1);
        drawTool(panel, tool, area);
        ImGui::PopID();
        ImGui::PopID();
        at.x += area.size.x;
    }
    ImGui::End();
}

}  // namespace bspwalk
