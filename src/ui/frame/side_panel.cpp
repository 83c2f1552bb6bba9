#include <fmt/format.h>

#include <algorithm>
#include <variant>

#include "system/text.h"
#include "ui/panel.h"
#include "ui/versions.h"
#include "workspace/model/trees.h"

namespace bspwalk {
namespace {

template <typename Kind>
using DrawTab = void (*)(const Panel&, const Kind&);

struct TabEntry {
    Tab tab;
    std::variant<DrawTab<Document>, DrawTab<ModelDocument>, DrawTab<PlanDocument>> draw;
    const char* name;
    const char* help;
};

constexpr TabEntry kTabs[] = {
    {Tab::Model, drawModelTab, "Model", "Storeys, rooms and objects, and what is known of each"},
    {Tab::Walk, drawWalkTab, "Walk", "Walking, doors and what moves"},
    {Tab::Measure, drawMeasureTab, "Measure", "Dimensions, in plan or anywhere"},
    {Tab::Draw, drawDrawTab, "Draw", "Plans, sections and elevations, on screen and to scale on paper"},
    {Tab::Sun, drawSunTab, "Sun", "Shadows at any date and hour"},
    {Tab::Plan, drawPlanTab, "Plan", "Play and edit the plan"},
    {Tab::Events, drawEventsTab, "Events", "The queue of events, and what repairs cost"},
    {Tab::Overview, drawOverviewTab, "Overview", "The algorithm and the tree's key figures"},
    {Tab::Compare, drawCompareTab, "Compare", "Every algorithm on this model"},
    {Tab::Cuts, drawCutsTab, "Cuts", "Cuts, fragments and the exploded view"},
    {Tab::Tree, drawTreeTab, "Tree", "The tree as a chart and an outline, and what is selected"},
    {Tab::Why, drawWhyTab, "Why", "Step through the build, and see why each cut was chosen"},
    {Tab::Blame, drawBlameTab, "Blame", "The cuts, subtrees and objects that cost most fragments"},
    {Tab::Paint, drawPaintTab, "Paint", "Take the frame apart, and compare side by side"},
    {Tab::Charts, drawChartsTab, "Charts", "Depths, splits and frame time"},
    {Tab::Query, drawQueryTab, "Query", "Follow a ray or a line through the tree, search a box, guard a solid"},
    {Tab::Tools, drawToolsTab, "Tools", "Walk, measure, cut sections and hide objects"},
    {Tab::Views, drawViewsTab, "Views", "The camera, viewpoints and exports"},
};

void drawHeader(const Panel& panel) {
    const Document* document = panel.state.shown();
    versions::pushTitleFont();
    ui::text(document != nullptr ? document->name : "bspwalk");
    ImGui::PopFont();
    if (ui::button("File", "Open a model or a plan, or drop one on the window")) ImGui::OpenPopup("file");
    drawFileMenu(panel);
    ImGui::SameLine();
    if (ui::button("Generate", "Scenes and plans that test the algorithms")) ImGui::OpenPopup("generate");
    drawGenerateMenu(panel);
    ImGui::SameLine();
    ImGui::BeginDisabled(!panel.state.model);
    panel.button(Command::TogglePlan, panel.state.plan ? "Back to model" : nullptr);
    ImGui::EndDisabled();
    ImGui::SameLine();
    panel.button(Command::ToggleHelp);
}

void drawAlgorithmChoice(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    const Algorithm* chosen = state.shownRecipe().algorithm;
    const std::string help =
        fmt::format("How the tree is built. {} and {} step through them.",
                    state.keys.nameOf(Command::PreviousAlgorithm), state.keys.nameOf(Command::NextAlgorithm));
    if (!ui::beginChoice("Algorithm", chosen->name, help)) return;
    for (const Algorithm* algorithm : algorithmsOnOffer(state)) {
        if (ui::option(algorithm->name, algorithm == chosen)) panel.queue(ChooseAlgorithm{algorithm});
        if (!state.plan) {
            ui::tip(fmt::format("{}\n\nSize: {}\nSource: {}", algorithm->idea, algorithm->bound, algorithm->source));
        }
    }
    ImGui::EndCombo();
}

void drawTreeLine(const Statistics& tree) {
    ui::note(fmt::format("{} nodes, {} fragments, {} deep{}", withCommas(tree.nodes), withCommas(tree.fragments),
                         tree.height,
                         tree.tangles() > 0 ? fmt::format(", {} tangles", withCommas(tree.tangles())) : ""));
}

bool drawTabButton(const char* name, bool isOpen, float width, const char* help) {
    ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(isOpen ? ImGuiCol_Header : ImGuiCol_Tab));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, ImGui::GetColorU32(isOpen ? ImGuiCol_Header : ImGuiCol_TabHovered));
    const bool pressed = ImGui::Button(name, {width, 0});
    ImGui::PopStyleColor(2);
    ui::nameItem(name);
    if (!isOpen) ui::tip(help);
    return pressed;
}

// Rows of buttons, since Dear ImGui's own tabs would have to scroll.
void drawTabButtons(const Panel& panel, Tab open) {
    const PanelMode panelMode = panel.state.plan ? PanelMode::Bsp : panel.state.settings.value.panelMode;
    const int toARow = panel.state.plan ? 6 : (panelMode == PanelMode::Building ? 3 : 4);
    const float gap = ui::em(0.15F);
    const float width = (ImGui::GetContentRegionAvail().x - gap * float(toARow - 1)) / float(toARow);
    int count = 0;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    if (!panel.state.plan) {
        const float half = (ImGui::GetContentRegionAvail().x - gap) / 2;
        if (drawTabButton("Building", panelMode == PanelMode::Building, half, "Rooms, objects, walking and drawings")) {
            panel.queue(ShowPanelMode{PanelMode::Building});
        }
        ImGui::SameLine();
        if (drawTabButton("BSP", panelMode == PanelMode::Bsp, half, "The tree, its cuts and its algorithms")) {
            panel.queue(ShowPanelMode{PanelMode::Bsp});
        }
    }
    for (const TabEntry& entry : kTabs) {
        if (!hasTab(panel.state, entry.tab) || !isInMode(entry.tab, panelMode)) continue;
        if (count++ % toARow != 0) ImGui::SameLine();
        if (drawTabButton(entry.name, entry.tab == open, width, entry.help)) panel.queue(ShowTab{entry.tab});
    }
    ImGui::PopStyleVar(2);
    ImGui::Spacing();
}

// A document has only the tabs that are for its kind.
void drawTab(const Panel& panel, const Document& document) {
    BSPWALK_ASSERT(hasTab(panel.state, document.tab));
    std::visit([&]<typename Kind>(DrawTab<Kind> draw) { draw(panel, static_cast<const Kind&>(document)); },
               std::ranges::find(kTabs, document.tab, &TabEntry::tab)->draw);
}

}  // namespace

void drawSidePanel(const Panel& panel) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ui::point(panel.layout.panelSize));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    drawHeader(panel);
    drawAlgorithmChoice(panel);
    if (const Document* document = panel.state.shown()) {
        if (!panel.state.plan) drawTreeLine(document->view.built.statistics);
        drawTabButtons(panel, document->tab);
        ImGui::BeginChild(ImGuiID(document->tab) + 1);
        drawTab(panel, *document);
        ImGui::EndChild();
    }
    ImGui::End();
}

}  // namespace bspwalk
