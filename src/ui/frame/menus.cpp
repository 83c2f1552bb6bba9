#include <fmt/format.h>

#include <algorithm>

#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "ui/panel.h"

namespace bspwalk {

void drawFileMenu(const Panel& panel) {
    if (!ImGui::BeginPopup("file")) return;
    panel.menuItem(Command::Open);
    if (panel.state.host == Host::Browser) panel.menuItem(Command::OpenFolder);
    panel.menuItem(Command::OpenCuts);
    panel.menuItem(Command::OpenDemo);
    panel.menuItem(Command::NewPlan);
    ImGui::Separator();
    // A page cannot reach a file again once it is closed.
    const bool isDesktop = panel.state.host == Host::Desktop;
    const std::vector<Path> recent = isDesktop ? panel.state.settings.value.recentFiles : std::vector<Path>();
    for (size_t i = 0; i < recent.size(); ++i) {
        if (ui::row(int(i), nameOf(recent[i].filename()), false)) panel.queue(Open{sourceAt(recent[i])});
        ui::tip(nameOf(recent[i]));
    }
    if (!recent.empty()) ImGui::Separator();
    if (!panel.state.plan) panel.menuItem(Command::SavePdf, "Save a drawing to scale as PDF...");
    panel.menuItem(Command::SaveDrawing);
    if (panel.state.plan) panel.menuItem(Command::SaveTopView);
    panel.menuItem(Command::SaveChart);
    panel.menuItem(Command::CopyCommand, "Copy as a render command");
    for (const Command command : {Command::SavePage, Command::ShareProperties, Command::ShareHidden,
                                  Command::ShareOutsideFiles, Command::ToggleReloading, Command::Quit}) {
        if (isDesktop) panel.menuItem(command);
    }
    ImGui::EndPopup();
}

void drawGenerateMenu(const Panel& panel) {
    if (!ImGui::BeginPopup("generate")) return;
    const auto offer = [&](Source::Kind kind, const auto& generator, size_t usual, size_t most) {
        const auto count = size_t(std::clamp(double(usual) * panel.memory.generatedScale, 1.0, double(most)));
        const std::string size = kind == Source::Kind::GeneratedPlan ? fmt::format("a plan of {} segments", count)
                                                                     : fmt::format("about {} faces", count);
        if (ui::menuItem(generator.name, size)) {
            panel.queue(Open{{.kind = kind,
                              .name = generator.name,
                              .count = count,
                              .seed = panel.state.shownRecipe().options.seed}});
        }
        ui::tip(generator.description);
    };
    for (const Generator& generator : generators()) {
        offer(Source::Kind::GeneratedModel, generator, generator.defaultCount, generator.maxCount);
    }
    ImGui::Separator();
    // Fewer than the command makes, since these are to be watched as they play.
    constexpr size_t kDefaultSegments = 80;
    constexpr size_t kMaxToPlay = 16'000;
    for (const PlanGenerator& generator : planGenerators()) {
        offer(Source::Kind::GeneratedPlan, generator, kDefaultSegments, kMaxToPlay);
    }
    ImGui::Dummy({ui::em(16), 0});
    ui::slider("Size", panel.memory.generatedScale, 0.05, 200, "%.2f ×", "A multiple of each one's usual size.", true);
    ImGui::EndPopup();
}

}  // namespace bspwalk
