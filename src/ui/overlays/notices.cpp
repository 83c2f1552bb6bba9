// Progress, notices and questions, at the foot of the view. They show even when the window has only the picture.

#include <fmt/core.h>

#include "ui/overlays/overlays.h"
#include "ui/panels/panels.h"
#include "ui/widgets/theme.h"
#include "workspace/view/guide.h"
#include "workspace/view/hints.h"
#include "workspace/work.h"

namespace bspwalk {
namespace {

void drawProgress(const Panel& panel, const Job& job) {
    ui::text(job.title());
    const Progress& progress = job.progress();
    const std::string label = fmt::format("{}: {:.0f}%", progress.stage(), 100 * progress.fraction());
    ImGui::ProgressBar(float(progress.fraction()), {canCancel(panel.state) ? -ui::em(5) : -FLT_MIN, 0}, label.c_str());
    if (!canCancel(panel.state)) return;
    ImGui::SameLine();
    panel.button(Command::Cancel);
}

void drawGuideCard(const Panel& panel, const GuideCard& card) {
    ui::text(card.title, kAccent);
    ui::text(card.text);
    card.next != nullptr ? panel.row({{Command::AdvanceGuide, card.next}, {Command::EndGuide, "Skip"}})
                         : panel.button(Command::EndGuide, "Done");
}

void drawQuestionOfWall(const Panel& panel, size_t stopped) {
    ui::text(stopped == 1 ? "This wall is in the way of one that moves."
                          : fmt::format("This wall is in the way of {} that move.", stopped));
    panel.row({{Command::KeepWall}, {Command::Undo, "Take it back"}});
}

// On a phone whose panel is open, advice that nobody asked for would cover the building.
bool hasRoomForAdvice(const Panel& panel) {
    const Layout& layout = panel.layout;
    const bool isCramped = panel.state.screen.isForTouch && (layout.column || layout.selection) &&
                           std::min(layout.views.size.x, layout.views.size.y) < ui::em(24);
    return layout.toolbar && !isCramped;
}

// They keep off a plan's top view if the raised view beside it has room, and stand beside the stick.
Area roomForNotices(const Layout& layout) {
    const Area& raised = layout.view;
    Area room = layout.tops && raised.size.x > ui::em(18) && raised.size.y > ui::em(18) ? raised : layout.views;
    if (layout.stick && layout.stick->corner.x - room.corner.x > ui::em(13)) {
        room.size.x = layout.stick->corner.x - room.corner.x;
    }
    return room;
}

// Gives what has buttons, each as a function that draws it.
std::vector<std::function<void()>> questionsOf(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    std::vector<std::function<void()>> all;
    if (!state.notices.failure.empty()) {
        all.emplace_back([&] {
            ui::text(state.notices.failure, kTrouble);
            panel.button(Command::DismissFailure);
        });
    }
    if (state.plan && !state.plan->stoppedByWall.empty()) {
        all.emplace_back([&] { drawQuestionOfWall(panel, state.plan->stoppedByWall.size()); });
    }
    if (const Job* job = awaitedJob(state); job != nullptr && !state.recording) {
        all.emplace_back([&, job] { drawProgress(panel, *job); });
    }
    if (state.shown() == nullptr && !state.opening) {
        all.emplace_back([&] {
            ui::text("Nothing is open. Drop a model here, or:");
            panel.row({{Command::Open}, {state.carried ? Command::OpenCarried : Command::OpenDemo}});
        });
    }
    if (!panel.layout.toolbar) return all;
    if (const ModelDocument* model = state.shownModel(); model != nullptr && model->asksForUnit) {
        all.emplace_back([&, model] { drawUnitQuestion(panel, *model); });
    }
    if (const std::optional<GuideCard> card = guideCardOf(state); card && (hasRoomForAdvice(panel) || card->pointsAt)) {
        all.emplace_back([&, card] { drawGuideCard(panel, *card); });
    }
    return all;
}

}  // namespace

void drawNotices(const Panel& panel, const Taken& taken) {
    const std::vector<std::function<void()>> questions = questionsOf(panel);
    const Document* document = panel.state.shown();
    const bool isAdvised =
        hasRoomForAdvice(panel) || (panel.layout.toolbar && document != nullptr && document->measuring);
    std::vector<std::string> lines{panel.state.notices.news, isAdvised ? standingHint(panel.state) : ""};
    std::erase(lines, "");
    if (questions.empty() && lines.empty()) return;

    const Area views = roomForNotices(panel.layout);
    const double margin = ui::em(0.6F);
    float wanted = questions.empty() ? 0 : ui::em(26);
    for (const std::string& line : lines) {
        wanted = std::max(wanted, ui::widthOf(line) + 2 * ImGui::GetStyle().WindowPadding.x + 1);
    }
    const Vec2 size(std::min<double>(std::min(wanted, ui::em(30)), views.size.x - 2 * margin),
                    panel.memory.noticesHeight);
    const Area area =
        clearOf(taken, {views.corner + Vec2((views.size.x - size.x) / 2, views.size.y - size.y - margin), size}, views);
    ImGui::SetNextWindowPos(ui::point(area.corner + Vec2(0, size.y)), ImGuiCond_Always, {0, 1});
    ImGui::SetNextWindowSize({float(std::max(size.x, 1.0)), 0});
    ImGui::Begin("notices", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | (questions.empty() ? ImGuiWindowFlags_NoInputs : 0));
    for (const std::string& line : lines) ui::text(line);
    for (const std::function<void()>& draw : questions) {
        if (!lines.empty() || &draw != questions.data()) ImGui::Separator();
        draw();
    }
    panel.memory.noticesHeight =
        ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y + ImGui::GetStyle().WindowPadding.y;
    ImGui::End();
}

}  // namespace bspwalk
