#include <fmt/core.h>

#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

// Progress and notices, at the foot of the view, where they show even with the panels hidden.
void drawStatus(App& app) {
    Notices& notices = app.notices;
    const JobRunner& jobs = app.chores.busy() ? app.chores : app.bench.jobs();
    if (notices.secondsOfNewsLeft() <= 0) notices.news.clear();
    if (!jobs.busy() && notices.failure.empty() && notices.news.empty()) return;

    const double left = app.topView.value_or(app.view).corner.x;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const Vec2 foot((left + screen.x) / 2, screen.y);
    ImGui::SetNextWindowPos({float(foot.x), float(foot.y) - ui::em(1)}, ImGuiCond_Always, {0.5F, 1});
    ImGui::SetNextWindowSize({std::min(ui::em(28), float(screen.x - left)), 0});
    ImGui::Begin("status", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     (jobs.busy() || !notices.failure.empty() ? 0 : ImGuiWindowFlags_NoInputs));
    if (!notices.news.empty()) ui::text(notices.news);
    if (!notices.failure.empty()) {
        ui::text(notices.failure, kTrouble);
        if (ui::button("Dismiss", "Esc")) notices.failure.clear();
    }
    if (jobs.busy()) {
        ui::text(jobs.title());
        const Progress& progress = jobs.progress();
        const std::string label = fmt::format("{}: {:.0f}%", progress.stage(), 100 * progress.fraction());
        ImGui::ProgressBar(float(progress.fraction()), {-ui::em(4.4F), 0}, label.c_str());
        ImGui::SameLine();
        if (ui::button("Cancel", "Stop, and keep what is on screen (Esc)")) cancelOpening(app);
    }
    ImGui::End();
}

}  // namespace bspwalk
