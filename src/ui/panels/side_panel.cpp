#include <fmt/core.h>

#include <algorithm>

#include "ui/actions.h"
#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/versions.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

struct TabEntry {
    Tab tab;
    const char* name;
    const char* help;
    void (*draw)(App&);
    bool forModels;
    bool forPlans;
};

constexpr TabEntry kTabs[] = {
    {Tab::Plan, "Plan", "Play and edit the plan", drawPlanTab, false, true},
    {Tab::Events, "Events", "The queue of events, and what repairs cost", drawEventsTab, false, true},
    {Tab::Overview, "Overview", "The algorithm and the tree's key figures", drawOverviewTab, true, false},
    {Tab::Compare, "Compare", "Every algorithm on this model", drawCompareTab, true, false},
    {Tab::Cuts, "Cuts", "Cuts, fragments and the exploded view", drawCutsTab, true, true},
    {Tab::Tree, "Tree", "The tree as a chart and an outline, and what is selected", drawTreeTab, true, true},
    {Tab::Paint, "Paint", "Replay the build, take the frame apart, compare side by side", drawPaintTab, true, false},
    {Tab::Charts, "Charts", "Depths, splits and frame time", drawChartsTab, true, false},
    {Tab::Tools, "Tools", "Walk, measure, cut sections and hide objects", drawToolsTab, true, false},
    {Tab::Views, "Views", "The camera, viewpoints and exports", drawViewsTab, true, false},
};

void drawHeader(App& app) {
    versions::pushTitleFont();
    ui::text(app.isOpen() ? app.name() : "bspwalk");
    ImGui::PopFont();
    if (ui::button("File", "Open a model or a plan, or drop one on the window")) ImGui::OpenPopup("file");
    drawFileMenu(app);
    ImGui::SameLine();
    if (ui::button("Generate", "Scenes and plans that test the algorithms")) ImGui::OpenPopup("generate");
    drawGenerateMenu(app);
    ImGui::SameLine();
    if (app.plan ? ui::button("Back to model", "Leave the plan (K)", app.bench.isOpen())
                 : ui::button("Kinetic plan", "Slice this storey into a plan whose walls move (K)", app.isOpen())) {
        togglePlan(app);
    }
    ImGui::SameLine();
    if (ui::button("Keys", "Show the keys (F1)")) app.helpShown = !app.helpShown;
}

void drawAlgorithmChoice(App& app) {
    Recipe recipe = app.recipe();
    if (ImGui::BeginCombo(ui::field("Algorithm").c_str(), recipe.algorithm->name, ImGuiComboFlags_HeightLargest)) {
        for (const Algorithm* algorithm : algorithmsOnOffer(app)) {
            if (ImGui::Selectable(algorithm->name, algorithm == recipe.algorithm)) recipe.algorithm = algorithm;
            if (!app.plan) {
                ui::tip(
                    fmt::format("{}\n\nSize: {}\nSource: {}", algorithm->idea, algorithm->bound, algorithm->source));
            }
        }
        ImGui::EndCombo();
    }
    ui::tip("How the tree is built. [ and ] step through them.");
    chooseRecipe(app, recipe);
}

// Two rows of buttons, since Dear ImGui's own tabs would have to scroll.
void drawTabs(App& app) {
    constexpr int kToARow = 4;
    const float gap = ui::em(0.15F);
    const float width = (ImGui::GetContentRegionAvail().x - gap * (kToARow - 1)) / kToARow;
    const TabEntry* chosen = nullptr;
    int shown = 0;
    ImGui::Spacing();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
    for (const TabEntry& entry : kTabs) {
        if (!(app.plan ? entry.forPlans : entry.forModels)) continue;
        if (shown++ % kToARow != 0) ImGui::SameLine();
        ImGui::PushStyleColor(ImGuiCol_Button,
                              ImGui::GetColorU32(entry.tab == app.tab ? ImGuiCol_TabActive : ImGuiCol_Tab));
        ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                              ImGui::GetColorU32(entry.tab == app.tab ? ImGuiCol_TabActive : ImGuiCol_TabHovered));
        if (ImGui::Button(entry.name, {width, 0})) app.tab = entry.tab;
        ImGui::PopStyleColor(2);
        if (entry.tab != app.tab) ui::tip(entry.help);
        if (chosen == nullptr || entry.tab == app.tab) chosen = &entry;
    }
    ImGui::PopStyleVar();
    ImGui::Spacing();
    if (chosen == nullptr) return;
    ImGui::BeginChild(chosen->name);
    chosen->draw(app);
    ImGui::EndChild();
}

}  // namespace

float sidePanelWidth() { return std::min(std::round(ui::em(21)), std::floor(ImGui::GetIO().DisplaySize.x / 2)); }

void drawSidePanel(App& app) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({sidePanelWidth(), ImGui::GetIO().DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    drawHeader(app);
    drawAlgorithmChoice(app);
    // A button above may just have changed what is open, and the inspector has yet to meet it.
    if (app.isOpen() && app.inspector.tree == app.pane().model().tree) drawTabs(app);
    ImGui::End();
}

}  // namespace bspwalk
