#include <fmt/core.h>

#include <algorithm>

#include "generate/demo.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "ui/exports.h"
#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/render_command.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

void drawFileMenu(App& app) {
    if (!ImGui::BeginPopup("file")) return;
    if (ImGui::MenuItem("Open...", "Ctrl+O")) browseForFile(app);
    if (ImGui::MenuItem("Demo building")) openSource(app, sourceAt(kDemoName));
    ImGui::Separator();
    const std::vector<Path> recent = app.settings.value.recentFiles;
    for (size_t i = 0; i < recent.size(); ++i) {
        if (ui::row(int(i), nameOf(recent[i].filename()), false)) openPath(app, recent[i]);
        ui::tip(nameOf(recent[i]));
    }
    if (!recent.empty()) ImGui::Separator();
    if (ImGui::MenuItem("Save as SVG...", nullptr, false, app.isOpen())) exportSvg(app);
    if (ImGui::MenuItem("Copy as a render command", "Ctrl+C", false, app.isOpen())) copyRenderCommand(app);
    ImGui::MenuItem("Reload when the file changes", nullptr, &app.settings.value.reloads);
    if (ImGui::MenuItem("Quit", "Ctrl+Q")) quit(app);
    ImGui::EndPopup();
}

void drawGenerateMenu(App& app) {
    if (!ImGui::BeginPopup("generate")) return;
    const uint64_t seed = app.recipe().options.seed;
    const auto scaled = [&](size_t usual, size_t most) {
        return size_t(std::clamp(double(usual) * app.generatedScale, 1.0, double(most)));
    };
    for (const Generator& generator : generators()) {
        const size_t count = scaled(generator.usualCount, generator.mostCount);
        if (ImGui::MenuItem(generator.name, fmt::format("about {} faces", count).c_str())) {
            openSource(app, {generator.name, "", [=, &generator](const SceneOptions& options, Progress& progress) {
                                 return makeScene(generator.make(count, seed), options, progress);
                             }});
        }
        ui::tip(generator.description);
    }
    ImGui::Separator();
    for (const PlanGenerator& generator : planGenerators()) {
        const size_t count = scaled(80, 16'000);
        if (ImGui::MenuItem(generator.name, fmt::format("a plan of {} segments", count).c_str())) {
            showPlan(app, generator.name, "", [=](Progress&, std::vector<std::string>&) {
                return generator.make(count, usualMovers(count), seed);
            });
        }
        ui::tip(generator.description);
    }
    ImGui::Dummy({ui::em(16), 0});
    ui::slider("Size", app.generatedScale, 0.05, 200, "%.2f ×", "A multiple of each one's usual size.", true);
    ImGui::EndPopup();
}

}  // namespace bspwalk
