#include "ui/viewer.h"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>

#include "gl/context.h"
#include "gl/state.h"
#include "io/json/plan_file.h"
#include "ui/actions.h"
#include "ui/controls.h"
#include "ui/exports.h"
#include "ui/file_watch.h"
#include "ui/layout.h"
#include "ui/measuring.h"
#include "ui/opening.h"
#include "ui/panels/panels.h"
#include "ui/plan_controls.h"
#include "ui/reload.h"
#include "ui/replay.h"
#include "ui/widgets/charts.h"
#include "ui/window.h"

namespace bspwalk {
namespace {

class Viewer {
public:
    Viewer(const Launch& launch, const Stored<Settings>& settings)
        : launch_(launch),
          window_(launch.windowSize.value_or(glm::ivec2(settings.value.windowWidth, settings.value.windowHeight))),
          savedSettings_(settings.value) {
        app_.settings = settings;
        app_.navigator.pace = settings.value.pace;
        app_.shading = launch.shading;
        app_.inspection = launch.inspection;
        app_.navigator.camera.fieldOfView = launch.fieldOfView;
        const auto opened = [this] { justLaunched_ = true; };
        const bool isPlan = hasPlanExtension(launch.input);
        app_.bench.choose({isPlan ? &algorithms().front() : launch.algorithm, launch.build});
        if (isPlan) {
            openPlan(app_, launch.input, opened);
        } else {
            openSource(app_, sourceAt(launch.input, launch.scene), opened);
        }
    }

    void run() {
        // Dear ImGui takes a few frames to lay out what has just appeared.
        constexpr int kFramesToSettle = 3;
        int framesOwed = kFramesToSettle;
        Stopwatch sinceFrame;
        while (!app_.quitting) {
            const bool smoothing = !app_.pane().settled() || (app_.secondView && !app_.companion.pane.settled());
            const bool lively = !window_.minimised() && (framesOwed > 0 || app_.animating || smoothing);
            const bool wasWorking = isWorking();
            if (!lively && !wasWorking) keepSettings();
            if (window_.waitForInput(lively ? 0 : secondsToWait())) framesOwed = kFramesToSettle;
            watchFile();
            const bool newsIsOver = !app_.notices.news.empty() && app_.notices.secondsOfNewsLeft() <= 0;
            if (!lively && framesOwed == 0 && !isWorking() && !newsIsOver) continue;
            // Time spent waiting moves nothing, and a stall does not throw the camera across the building.
            drawFrame(std::min(std::exchange(sinceFrame, {}).seconds(), app_.animating ? 1.0 : 1.0 / 60));
            framesOwed = wasWorking != isWorking() ? kFramesToSettle : std::max(0, framesOwed - 1);
        }
        keepSettings();
    }

private:
    bool isWorking() const { return app_.isOpening() || app_.comparison.running() || app_.companion.jobs().busy(); }
    bool isWatching() const {
        return app_.settings.value.reloads && !app_.plan && app_.isOpen() && app_.bench.source().identity.is_absolute();
    }

    // Negative if nothing will change by itself.
    double secondsToWait() const {
        if (isWorking()) return app_.isOpen() ? 0.05 : 0.02;
        const double forNews = app_.notices.news.empty() ? -1 : std::max(app_.notices.secondsOfNewsLeft(), 0.01);
        return isWatching() && (forNews < 0 || forNews > FileWatch::kSecondsBetweenLooks)
                   ? FileWatch::kSecondsBetweenLooks
                   : forNews;
    }

    void watchFile() {
        if (isWatching() && !app_.isOpening() && watch_.hasChanged(app_.bench.source().identity)) reload(app_);
    }

    // A failure is told once, and no more is tried.
    void keepSettings() {
        Settings& settings = app_.settings.value;
        settings.pace = app_.navigator.pace;
        if (!launch_.windowSize && !window_.minimised()) {
            settings.windowWidth = window_.size().x;
            settings.windowHeight = window_.size().y;
        }
        if (settings == savedSettings_) return;
        savedSettings_ = settings;
        try {
            save(app_.settings);
        } catch (const Failure& failure) {
            fmt::print(stderr, "bspwalk: warning: settings will not be kept: {}\n", failure.what());
            app_.settings.path.clear();
        }
    }

    // Panels may change anything, so all that is painted is brought up to date again after them.
    void drawFrame(double seconds) {
        window_.beginFrame();
        app_.keyboard = window_.keyboard();
        app_.animating = false;
        takeArrivals();
        catchUp(seconds);
        if (app_.isOpen()) {
            drawSectionHandle(app_);
            steerTopView(app_);
            drawTopView(app_);
        }
        steer(app_, seconds);
        catchUp(0);
        if (app_.settings.value.panelsShown) drawSidePanel(app_);
        drawHelp(app_);
        drawStatus(app_);
        drawUnsavedDialog(app_);
        app_.browser.draw();
        catchUp(0);
        if (app_.isOpen()) {
            drawViewLabels(app_);
            drawMinimap(app_);
            drawMeasurement(app_);
        }
        paint();
        window_.endFrame();
        if (app_.isOpen()) {
            window_.setTitle(fmt::format("{} - {} - bspwalk", app_.name(), app_.pane().tree().algorithm));
        }
        tellOfOpenGlError();
    }

    // It may have spoiled one frame, which is no reason to lose what is open.
    void tellOfOpenGlError() {
        try {
            checkOpenGl("drawing the window");
        } catch (const Failure& failure) {
            if (std::exchange(toldOfOpenGl_, true)) return;
            fmt::print(stderr, "bspwalk: warning: {}\n", failure.what());
            app_.notices.failure = failure.what();
        }
    }

    void takeArrivals() {
        if (window_.takeCloseRequest()) quit(app_);
        // A model is often dropped together with its library and textures.
        const std::vector<Path> dropped = window_.takeDroppedFiles();
        const auto openable = std::ranges::find_if(dropped, isOpenable);
        if (!dropped.empty()) openPath(app_, openable != dropped.end() ? *openable : dropped.front());

        app_.bench.poll();
        app_.chores.poll();
        app_.comparison.poll(app_.bench);
        app_.companion.poll(app_.bench, app_.shading, app_.notices);
        if (!launching_ || app_.isOpening()) return;
        launching_ = false;
        if (!app_.isOpen() && !app_.notices.failure.empty() && !launch_.keepOpen) throw Failure(app_.notices.failure);
        if (!app_.settings.notice.empty()) app_.notices.failure = app_.settings.notice;
    }

    void catchUp(double seconds) {
        layOut(app_);
        if (app_.plan) playPlan(seconds);
        if (!app_.isOpen()) return;
        if (app_.inspector.tree != app_.pane().model().tree) meetNewTree();
        if (std::exchange(app_.wantsHome, false)) goHome(app_);
        if (std::exchange(justLaunched_, false)) applyLaunch();
        if (seconds == 0) return;
        advanceReplay(app_, seconds);
        if (app_.tour) {
            const Tour::Stop now = app_.tour->advance(seconds);
            app_.navigator.camera = now.camera;
            app_.cutaway.section = now.section;
        }
        app_.animating |= app_.tour.has_value();
        if (app_.tour && app_.tour->finished()) app_.tour.reset();
    }

    void playPlan(double seconds) {
        PlanPlayer& player = *app_.plan;
        double& runUntil = app_.planView.runUntil;
        if (!player.playing && seconds > 0 && player.time() < runUntil) {
            player.seek(std::min(runUntil, player.time() + seconds * player.speed));
        }
        if (player.time() >= runUntil) runUntil = -kInfinity;
        try {
            player.update(seconds);
        } catch (const Failure& failure) {
            app_.notices.failure = failure.what();
            player.choose({algorithmsOnOffer(app_).front(), player.recipe().options});
            player.update(0);
        }
        app_.animating |= player.playing || player.isFlashing() || player.time() < runUntil;
    }

    // Node and fragment numbers mean nothing in another tree.
    void meetNewTree() {
        const Vec2 chartRange = app_.plan ? app_.inspector.icicleRange : Vec2(0, 1);
        app_.inspector = {
            .tree = app_.pane().model().tree, .statistics = measure(app_.pane().tree()), .icicleRange = chartRange};
        app_.inspection.selection = {};
        app_.inspection.cutsMade.reset();
    }

    void applyLaunch() {
        const Scene& scene = app_.scene();
        for (const std::string& warning : scene.mesh->warnings) fmt::print(stderr, "bspwalk: warning: {}\n", warning);
        if (launch_.section) app_.cutaway.section = scene.frame.toScene(*launch_.section);
        Camera& camera = app_.navigator.camera;
        if (launch_.eye || launch_.target || launch_.orthographic) {
            camera = cameraAt(scene, launch_.eye, launch_.target, launch_.fieldOfView, app_.view.aspect(),
                              launch_.orthographic)
                         .value_or(camera);
        }
        if (app_.plan) {
            app_.plan->choose({launch_.algorithm, launch_.build});
            app_.plan->seek(launch_.time);
            app_.plan->playing = false;
            app_.animating = true;
        }
        if (app_.notices.news.empty()) {
            app_.notices.tell(app_.plan ? "Space plays, and N steps to the next event. F1 lists the keys."
                                        : "Drag to orbit, right-drag to look, W A S D to fly. F1 lists the keys.");
        }
    }

    bool paintPane(Pane& pane, const Area& area, const Inspection& inspection) {
        const double density = ImGui::GetIO().DisplayFramebufferScale.x;
        const glm::ivec2 pixels = glm::max(glm::round(area.size * density), 1.0);
        const bool isNew = pane.update({app_.navigator.camera,
                                        driver_.fit({pixels.x, pixels.y}),
                                        app_.shading,
                                        app_.settings.value.creases,
                                        {},
                                        app_.cutaway,
                                        inspection});
        pane.picture().copyToWindow(int(std::round(area.corner.x * density)), pixels);
        return isNew;
    }

    void paint() {
        bindWindow();
        if (!app_.isOpen() || (app_.secondView && app_.companion.pane.empty())) clearTo(glm::vec3(0.2F));
        if (!app_.isOpen()) return;
        if (paintPane(app_.pane(), app_.view, app_.inspection)) {
            ui::remember(app_.frameTimes, app_.pane().milliseconds());
            ui::remember(app_.orderTimes, app_.pane().report().milliseconds);
        }
        if (app_.secondView && !app_.companion.pane.empty()) {
            Inspection unselected = app_.inspection;
            unselected.selection = {};
            paintPane(app_.companion.pane, *app_.secondView, unselected);
        }
        if (!app_.wantsScreenshot || (!app_.pane().settled() && !app_.animating)) return;
        saveScreenshot(app_);
        bindWindow();
        app_.wantsScreenshot = false;
        app_.animating = true;
    }

    const Launch& launch_;
    Window window_;  // before the app, so that its context outlives all that the app holds in it
    App app_;
    Settings savedSettings_;
    FileWatch watch_;
    Driver driver_ = examineDriver();
    bool launching_ = true;
    bool justLaunched_ = false;
    bool toldOfOpenGl_ = false;
};

}  // namespace

void runViewer(const Launch& launch) {
    const Stored<Settings> settings = loadSettings();
    if (!settings.notice.empty()) fmt::print(stderr, "bspwalk: warning: {}\n", settings.notice);
    Viewer(launch, settings).run();
}

}  // namespace bspwalk
