#include "ui/viewer.h"

#include <fmt/format.h>
#include <imgui.h>

#include <numeric>

#include "gl/context.h"
#include "gl/figure_drawer.h"
#include "gl/state.h"
#include "io/system/terminal.h"
#include "ui/controls.h"
#include "ui/panels/panels.h"
#include "ui/window.h"
#include "workspace/jobs/thread_runner.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_figure.h"
#include "workspace/view/chart_figure.h"
#include "workspace/view/pointer.h"
#include "workspace/work.h"

namespace bspwalk {
namespace {

// Joins a window to a workspace. Each frame queues the input, steps, and then only reads.
class Viewer {
public:
    Viewer(const Launch& launch, const Stored<Settings>& settings)
        : launch_(launch),
          workspace_(jobs_, settings, launch.source.isPlan() ? Recipe{.options = launch.recipe.options} : launch.recipe,
                     launch.fieldOfView),
          window_(launch.windowSize.value_or(glm::ivec2(settings.value.windowWidth, settings.value.windowHeight))) {
        workspace_.queue(SetLook{launch.look});
        workspace_.queue(Open{launch.source, launch.firstView});
    }

    // Returns the times of the frames that the launch asked for.
    std::vector<double> run() {
        // Dear ImGui takes a few frames to lay out what has just appeared.
        constexpr int kFramesToSettle = 3;
        for (int framesOwed = kFramesToSettle; !state().quitting && !hasTimedFrames();) {
            const bool lively = framesOwed > 0 || !main_.settled() || (second_ && !second_->settled());
            const bool wasResting = !lively && isResting();
            if (wasResting) workspace_.saveSettings();
            const double rest = lively ? 0 : workspace_.secondsAtRest();
            const bool hasInput = window_.waitForInput(window_.minimised() ? std::max(rest, 0.25) : rest);
            // Looking at the file's time needs no frame.
            if (wasResting && !hasInput) step();
            if (wasResting && !hasInput && isResting()) continue;
            const bool wasStill = isResting();
            drawFrame();
            framesOwed = hasInput || wasStill != isResting() ? kFramesToSettle : std::max(0, framesOwed - 1);
        }
        workspace_.saveSettings();
        return timedFrames_;
    }

private:
    const WorkspaceState& state() const { return workspace_.state(); }
    bool isResting() const {
        return workspace_.secondsAtRest() > 0 && !isWorking(state()) && state().notices.news.empty();
    }
    void step() { workspace_.step(std::exchange(sinceStep_, {}).seconds()); }

    bool hasTimedFrames() const { return launch_.framesToTime > 0 && timedFrames_.size() == launch_.framesToTime; }

    void noteFrameTime(bool wasMoving) {
        const double seconds = std::exchange(sinceFrame_, {}).seconds();
        if (wasMoving) frameSeconds_ = std::lerp(frameSeconds_, seconds, frameSeconds_ == 0 ? 1 : 0.1);
        if (launch_.framesToTime > 0 && wasMoving && !launching_) timedFrames_.push_back(seconds);
    }

    // For --time-frames. In a model the camera sways from side to side, as if A and D were held in turn.
    void keepMoving() {
        constexpr double kSecondsOfASway = 0.3;
        if (state().plan && !state().plan->playing) workspace_.queue(Command::PlayOrPause);
        if (state().shownModel() == nullptr) return;
        const double phase =
            std::fmod(std::reduce(timedFrames_.begin(), timedFrames_.end()) / kSecondsOfASway + 0.25, 1);
        workspace_.queue(Steer{{Vec3(phase < 0.5 ? 1 : -1, 0, 0)}});
    }

    void drawFrame() {
        const bool wasMoving = state().animating;
        window_.beginFrame();
        queueWindowEvents();
        queueInput(window_.input(), workspace_);
        if (launch_.framesToTime > 0) keepMoving();
        step();
        finishLaunch();

        const Layout layout = layoutOf(state());
        if (!layout.second) second_.reset();
        const auto queue = [this](Action action) { workspace_.queue(std::move(action)); };
        std::vector<Figure> figures;
        if (state().plan) guarded([&] { figures.push_back(topFigureOf(state(), *state().plan, true)); });
        if (layout.chart) guarded([&] { figures.push_back(chartFigureOf(state(), *state().shown())); });
        drawPanels({state(), layout, main_, second_ ? &*second_ : nullptr, figures, frameSeconds_, memory_, queue});
        paint(layout);
        for (const Figure& figure : figures) paintFigure(figure);
        window_.endFrame();
        noteFrameTime(wasMoving);

        window_.capturePointer(wantsPointerCaptured(state()));
        if (const std::optional<std::string> text = workspace_.takeClipboardText()) {
            ImGui::SetClipboardText(text->c_str());
        }
        if (const Document* document = state().shown()) {
            window_.setTitle(
                fmt::format("{} - {} - bspwalk", document->name, document->view.built.recipe.algorithm->name));
        }
        guarded([] { checkOpenGl("drawing the window"); });
    }

    void queueWindowEvents() {
        const ImGuiIO& io = ImGui::GetIO();
        const Screen screen{{io.DisplaySize.x, io.DisplaySize.y}, ImGui::GetFontSize(), io.DisplayFramebufferScale.x};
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
        const auto openable = std::ranges::find_if(dropped, isOpenable);
        if (!dropped.empty()) workspace_.queue(Open{sourceAt(openable != dropped.end() ? *openable : dropped.front())});
    }

    void finishLaunch() {
        if (!launching_ || state().opening) return;
        launching_ = false;
        const Document* document = state().shown();
        const std::string& failure = state().notices.failure;
        if (document == nullptr && !failure.empty() && !launch_.keepOpen) throw Failure(failure);
        if (!state().settings.notice.empty()) workspace_.queue(Notify{state().settings.notice});
        if (document == nullptr) return;
        for (const std::string& warning : document->scene().mesh->warnings) printWarning(warning);
    }

    // It may have spoiled a picture, which is no reason to lose what is open. Each message is told once.
    template <typename Work>
    void guarded(const Work& work) {
        try {
            work();
        } catch (const std::bad_alloc&) {
            tellOnce("there is not enough memory to paint this", true);
        } catch (const Failure& failure) {
            tellOnce(failure.what(), true);
        }
    }

    void tellOnce(const std::string& message, bool isFailure) {
        if (message.empty() || !told_.insert(message).second) return;
        printWarning(message);
        workspace_.queue(Notify{message, isFailure});
    }

    void paintPane(Pane& pane, const Area& area, const DisplayedTree& tree,
                   const std::shared_ptr<const PlainModel>& zBuffered, Shot shot) {
        const glm::ivec2 pixels(shot.viewport.width, shot.viewport.height);
        tellOnce(resources_.driver().warningAbout(shot.viewport), false);
        shot.viewport = resources_.driver().fit(shot.viewport);
        const int left = int(std::round(area.corner.x * state().screen.density));
        const bool needsPicture =
            state().wantsScreenshot || shot.viewport.width != pixels.x || shot.viewport.height != pixels.y;
        bool isInWindow = false;
        guarded([&] {
            isInWindow =
                pane.update(tree, zBuffered, shot, resources_, needsPicture ? std::nullopt : std::optional(left));
        });
        if (isInWindow) return;
        if (const Target* picture = pane.picture()) {
            picture->copyToWindow(left, pixels);
        } else {
            clearInWindow(area);
        }
    }

    // Gives `draw` that part of the window, and its size in pixels.
    template <typename Draw>
    void drawInWindow(const Area& area, const Draw& draw) const {
        const Screen& screen = state().screen;
        const glm::ivec4 box(glm::round(
            glm::dvec4(area.corner.x, screen.size.y - area.corner.y - area.size.y, area.size) * screen.density));
        bindWindow();
        glEnable(GL_SCISSOR_TEST);
        glScissor(box[0], box[1], box[2], box[3]);
        glViewport(box[0], box[1], box[2], box[3]);
        draw(glm::ivec2(box[2], box[3]));
        glDisable(GL_SCISSOR_TEST);
    }

    void clearInWindow(const Area& area) const {
        drawInWindow(area, [](const glm::ivec2& /*pixels*/) { clearTo(glm::vec3(0.2F)); });
    }

    void paintFigure(const Figure& figure) {
        drawInWindow(figure.area,
                     [&](const glm::ivec2& pixels) { guarded([&] { figureDrawer_.draw(figure, pixels); }); });
    }

    void paint(const Layout& layout) {
        const Document* document = state().shown();
        if (document == nullptr) return clearInWindow(layout.views);
        paintPane(main_, layout.view, state().plan ? shownWallsOf(state(), *state().plan) : document->view.displayed,
                  nullptr, shotOf(state(), *document));
        if (const ModelDocument* model = state().shownModel(); layout.second && model != nullptr && model->split) {
            const SplitView& split = *model->split;
            if (split.view || split.zBuffer) {
                paintPane(second_ ? *second_ : second_.emplace(), *layout.second,
                          (split.view ? *split.view : model->view).displayed, split.zBuffer,
                          secondShotOf(state(), *model));
            } else {
                second_.reset();
                clearInWindow(*layout.second);
            }
        }
        for (const std::string& warning : resources_.takeWarnings()) tellOnce(warning, false);
        if (state().wantsScreenshot && (main_.settled() || state().animating)) takeScreenshot();
    }

    void takeScreenshot() {
        const Target* picture = main_.picture();
        workspace_.queue(picture != nullptr ? Action(SaveScreenshot{picture->readColours()})
                                            : Notify{"There is no picture to save."});
        bindWindow();
    }

    const Launch& launch_;
    ThreadRunner jobs_;  // first, so that the window has closed before any job is waited for
    Workspace workspace_;
    Window window_;  // before all that needs its context
    RenderResources resources_{examineDriver()};
    Pane main_;
    std::optional<Pane> second_;
    FigureDrawer figureDrawer_;
    PanelMemory memory_;
    std::set<std::string> told_;
    Stopwatch sinceStep_;
    Stopwatch sinceFrame_;
    double frameSeconds_ = 0;
    std::vector<double> timedFrames_;
    bool launching_ = true;
};

}  // namespace

std::vector<double> runViewer(const Launch& launch) {
    const Stored<Settings> settings = loadSettings();
    printWarning(settings.notice);
    checkRoomToDraw(settings.value.windowWidth, settings.value.windowHeight);
    return Viewer(launch, settings).run();
}

}  // namespace bspwalk
