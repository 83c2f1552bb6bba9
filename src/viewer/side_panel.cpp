#include <fmt/core.h>

#include "scene/demo.h"
#include "viewer/app.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace bspwalk {
namespace {

void drawHeader(App& app) {
    ImGui::PushFont(titleFont());
    ui::text(app.bench.isOpen() ? app.bench.source().name : "bspwalk");
    ImGui::PopFont();
    if (app.bench.isOpen()) ui::tip(nameOf(app.bench.source().path));
    if (ui::button("Open...", "Open a model (Ctrl+O), or drop one on the window")) browseForModel(app);
    ImGui::SameLine();
    if (ui::button("Demo", "Open the demo building")) openSource(app, sourceAt(kDemoName));
    ImGui::SameLine();
    if (ui::button("Keys", "Show the keys (F1)")) app.helpShown = !app.helpShown;
}

void drawAlgorithmChoice(App& app) {
    Recipe recipe = app.bench.wanted();
    if (ImGui::BeginCombo(ui::field("Algorithm").c_str(), recipe.algorithm->name, ImGuiComboFlags_HeightLargest)) {
        for (const Algorithm& algorithm : algorithms()) {
            if (ImGui::Selectable(algorithm.name, &algorithm == recipe.algorithm)) recipe.algorithm = &algorithm;
            ui::tip(fmt::format("{}\n\nSize: {}\nSource: {}", algorithm.idea, algorithm.bound, algorithm.source));
        }
        ImGui::EndCombo();
    }
    ui::tip("How the tree is built. [ and ] step through them.");
    if (recipe != app.bench.wanted()) app.bench.choose(recipe);
}

}  // namespace

float sidePanelWidth() { return std::min(std::round(ui::em(21)), std::floor(ImGui::GetIO().DisplaySize.x / 2)); }

void drawSidePanel(App& app) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({sidePanelWidth(), ImGui::GetIO().DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    drawHeader(app);
    drawAlgorithmChoice(app);
    if (app.bench.isOpen()) drawOverviewTab(app);
    ImGui::End();
}

}  // namespace bspwalk
