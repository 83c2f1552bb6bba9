#include <fmt/core.h>

#include "scene/demo.h"
#include "scene/generators.h"
#include "viewer/app.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace bspwalk {
namespace {

void drawGenerateMenu(App& app) {
    if (!ImGui::BeginPopup("generate")) return;
    if (ImGui::Selectable("Demo building")) openSource(app, sourceAt(kDemoName));
    ui::tip("Three storeys round a glass atrium.");
    ImGui::Separator();
    for (const Generator& generator : generators()) {
        const auto count =
            size_t(std::clamp(double(generator.usualCount) * app.generatedScale, 1.0, double(generator.mostCount)));
        if (ImGui::MenuItem(generator.name, fmt::format("about {} faces", count).c_str())) {
            const auto load = [&generator, count, seed = app.bench.wanted().options.seed](Progress& progress) {
                return makeScene(generator.make(count, seed), {}, progress);
            };
            openSource(app, {generator.name, "", load});
        }
        ui::tip(generator.description);
    }
    ImGui::Dummy({ui::em(16), 0});
    ui::slider("Size", app.generatedScale, 0.05, 200, "%.2f ×", "A multiple of each scene's usual size.", true);
    ImGui::EndPopup();
}

void drawHeader(App& app) {
    ImGui::PushFont(titleFont());
    ui::text(app.bench.isOpen() ? app.bench.source().name : "bspwalk");
    ImGui::PopFont();
    if (app.bench.isOpen()) ui::tip(nameOf(app.bench.source().path));
    if (ui::button("Open...", "Open a model (Ctrl+O), or drop one on the window")) browseForModel(app);
    ImGui::SameLine();
    if (ui::button("Generate", "The demo building, and scenes that test the algorithms")) ImGui::OpenPopup("generate");
    drawGenerateMenu(app);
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

void drawTab(App& app, const char* name, const char* help, void (*draw)(App&)) {
    const bool chosen = ImGui::BeginTabItem(name);
    ui::tip(help);
    if (!chosen) return;
    ImGui::BeginChild(name);
    draw(app);
    ImGui::EndChild();
    ImGui::EndTabItem();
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
    if (app.bench.isOpen() && ImGui::BeginTabBar("tabs")) {
        drawTab(app, "Overview", "The tree's key figures", drawOverviewTab);
        drawTab(app, "Compare", "Every algorithm on this model", drawCompareTab);
        ImGui::EndTabBar();
    }
    ImGui::End();
}

}  // namespace bspwalk
