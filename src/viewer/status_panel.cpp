#include <fmt/core.h>

#include "viewer/app.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace bspwalk {

// Progress and notices, at the foot of the view, where they show even with the panels hidden.
void drawStatus(App& app) {
    Notices& notices = app.notices;
    const JobRunner& jobs = app.bench.jobs();
    if (notices.secondsOfNewsLeft() <= 0) notices.news.clear();
    if (!jobs.busy() && notices.failure.empty() && notices.news.empty()) return;

    const Vec2 foot = app.view.corner + app.view.size * Vec2(0.5, 1);
    ImGui::SetNextWindowPos({float(foot.x), float(foot.y) - ui::em(1)}, ImGuiCond_Always, {0.5F, 1});
    ImGui::SetNextWindowSize({std::min(ui::em(32), float(app.view.size.x)), 0});
    ImGui::Begin("status", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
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
        if (ui::button("Cancel", "Stop, and keep what is on screen (Esc)")) app.bench.cancel();
    }
    ImGui::End();
}

}  // namespace bspwalk
