#include "ui/viewer.h"

#include <fmt/format.h>
#include <imgui.h>

#include <numeric>

#include "gl/context.h"
#include "system/terminal.h"
#include "ui/controls.h"
#include "workspace/files/opening.h"
#include "workspace/plan/top_figure.h"
#include "workspace/view/chart_figure.h"
#include "workspace/view/pointer.h"
#include "workspace/work.h"

namespace bspwalk {

Viewer::Viewer(const Launch& launch, const Stored<Settings>& settings, JobRunner& jobs, Window& window)
    : launch_(launch),
      window_(window),
      workspace_(jobs, settings, launch.source.isPlan() ? Recipe{.options = launch.recipe.options} : launch.recipe,
                 launch.first.view.alone().fieldOfView, launch.host) {
    queue(Open{launch.source, launch.first});
}

double Viewer::rest() {
    const bool isLively = framesOwed_ > 0 || !stage_ || !stage_->settled();
    wasResting_ = !isLively && isResting();
    if (wasResting_) save();
    return isLively ? 0 : workspace_.secondsAtRest();
}

void Viewer::turn(bool hasInput) {
    // Looking at the file's time needs no frame.
    if (wasResting_ && !hasInput) step();
    if (wasResting_ && !hasInput && isResting()) return;
    const bool wasStill = isResting();
    drawFrame();
    framesOwed_ = hasInput || wasStill != isResting() ? kFramesToSettle : std::max(0, framesOwed_ - 1);
}

bool Viewer::isDone() const {
    return state().quitting || (launch_.framesToTime > 0 && timedFrames_.size() == launch_.framesToTime);
}

void Viewer::step() { workspace_.step(std::exchange(sinceStep_, {}).seconds()); }

bool Viewer::isResting() const {
    return workspace_.secondsAtRest() > 0 && !isWorking(state()) && state().notices.news.empty();
}

void Viewer::noteFrameTime(bool wasMoving) {
    const double seconds = std::exchange(sinceFrame_, {}).seconds();
    if (wasMoving) frameSeconds_ = std::lerp(frameSeconds_, seconds, frameSeconds_ == 0 ? 1 : 0.1);
    if (launch_.framesToTime > 0 && wasMoving && !launching_) timedFrames_.push_back(seconds);
}

// For --time-frames. In a model the camera sways from side to side, as if A and D were held in turn.
void Viewer::keepMoving() {
    constexpr double kSecondsOfASway = 0.3;
    if (state().plan && !state().plan->playing) workspace_.queue(Command::PlayOrPause);
    if (state().shownModel() == nullptr) return;
    const double phase = std::fmod(std::reduce(timedFrames_.begin(), timedFrames_.end()) / kSecondsOfASway + 0.25, 1);
    workspace_.queue(Steer{{Vec3(phase < 0.5 ? 1 : -1, 0, 0)}});
}

void Viewer::drawFrame() {
    const bool wasMoving = state().animating;
    window_.beginFrame();
    queueWindowEvents();
    queueInput(window_.input(), workspace_);
    if (launch_.framesToTime > 0) keepMoving();
    step();
    finishLaunch();

    const Layout layout = layoutOf(state());
    ViewStage& stage = stage_ ? *stage_ : stage_.emplace(workspace_);
    const auto ask = [this](Action action) { queue(std::move(action)); };
    std::vector<Figure> figures;
    if (state().plan) stage.guarded([&] { figures.push_back(topFigureOf(state(), *state().plan, true)); });
    if (layout.chart) stage.guarded([&] { figures.push_back(chartFigureOf(state(), *state().shown())); });
    drawInterface({state(), layout, stage.mainPane(), stage.secondPane(layout), figures, frameSeconds_, memory_, ask},
                  [&] { stage.takePictureHere(layout); });
    if (workspace_.takeWishForDiagnosis()) stage.copyDiagnosis();
    stage.paint(layout);
    for (const Figure& figure : figures) stage.paintFigure(figure);
    bindWindow();
    window_.endFrame();
    noteFrameTime(wasMoving);

    window_.capturePointer(wantsPointerCaptured(state()));
    if (const std::optional<std::string> text = workspace_.takeClipboardText()) {
        ImGui::SetClipboardText(text->c_str());
    }
    if (const Document* document = state().shown()) {
        window_.setTitle(fmt::format("{} - {} - bspwalk", document->name, document->view.built.recipe.algorithm->name));
    }
    // An error keeps until it is asked for, and to ask may stall a card.
    if (stage.settled()) stage.guarded([] { checkOpenGl("drawing the window"); });
}

void Viewer::queueWindowEvents() {
    const ImGuiIO& io = ImGui::GetIO();
    const Screen screen{
        {io.DisplaySize.x, io.DisplaySize.y}, ImGui::GetFontSize(), io.DisplayFramebufferScale.x, window_.isForTouch()};
    if (screen != state().screen && !window_.minimised()) workspace_.queue(SetScreen{screen});
    const glm::ivec2 size = window_.size();
    const Settings& settings = state().settings.value;
    if (!launch_.windowSize && !window_.minimised() &&
        size != glm::ivec2(settings.windowWidth, settings.windowHeight)) {
        workspace_.queue(KeepWindowSize{size});
    }
    if (window_.takeCloseRequest()) workspace_.queue(Command::Quit);
    // A model is often dropped together with its library and textures.
    const std::vector<Path> dropped = window_.takeDroppedFiles();
    if (!dropped.empty()) queue(openingOfDrop(dropped));
}

void Viewer::finishLaunch() {
    if (!launching_ || state().opening) return;
    launching_ = false;
    const Document* document = state().shown();
    const std::string& failure = state().notices.failure;
    if (document == nullptr && !failure.empty() && !launch_.keepOpen) throw Failure(failure);
    if (!state().settings.notice.empty()) workspace_.queue(Notify{state().settings.notice});
    if (document == nullptr) return;
    for (const std::string& warning : document->scene().mesh->warnings) printWarning(warning);
}

}  // namespace bspwalk
