#include <fmt/format.h>

#include "ui/panel.h"
#include "ui/widgets/theme.h"
#include "workspace/work.h"

namespace bspwalk {

// Progress and notices, at the foot of the view, where they show even with the panels hidden.
void drawStatus(const Panel& panel) {
    const Notices& notices = panel.state.notices;
    const Job* job = awaitedJob(panel.state);
    const size_t stopped = panel.state.plan ? panel.state.plan->stoppedByWall.size() : 0;
    const bool hasButtons = job != nullptr || !notices.failure.empty() || stopped > 0;
    if (!hasButtons && notices.news.empty()) return;

    const Area& views = panel.layout.views;
    ImGui::SetNextWindowPos({float(views.centre().x), float(views.corner.y + views.size.y) - ui::em(1)},
                            ImGuiCond_Always, {0.5F, 1});
    ImGui::SetNextWindowSize({std::min(ui::em(28), float(views.size.x)), 0});
    ImGui::Begin("status", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     (hasButtons ? 0 : ImGuiWindowFlags_NoInputs));
    if (!notices.news.empty()) ui::text(notices.news);
    if (!notices.failure.empty()) {
        ui::text(notices.failure, kTrouble);
        panel.button(Command::DismissFailure);
    }
    if (stopped > 0) {
        ui::text(stopped == 1 ? "This wall cuts short a mover's path."
                              : fmt::format("This wall cuts short the paths of {} movers.", stopped));
        panel.row({{Command::KeepWall}, {Command::Undo, "Take it back"}});
    }
    if (job != nullptr) {
        ui::text(job->title());
        const Progress& progress = job->progress();
        const std::string label = fmt::format("{}: {:.0f}%", progress.stage(), 100 * progress.fraction());
        ImGui::ProgressBar(float(progress.fraction()), {-ui::em(4.4F), 0}, label.c_str());
        ImGui::SameLine();
        panel.button(Command::Cancel);
    }
    ImGui::End();
}

}  // namespace bspwalk
