#include "viewer/viewer.h"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <ctime>

#include "gl/context.h"
#include "io/images.h"
#include "io/model_file.h"
#include "viewer/app.h"
#include "viewer/window.h"

namespace bspwalk {
namespace {

Path freshScreenshotPath() {
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "%Y%m%d-%H%M%S", std::localtime(&now));
    std::error_code ignored;
    Path path = fmt::format("bspwalk-{}.png", stamp.data());
    for (int copy = 2; std::filesystem::exists(path, ignored); ++copy)
        path = fmt::format("bspwalk-{}-{}.png", stamp.data(), copy);
    return std::filesystem::absolute(path, ignored);
}

class Viewer {
public:
    explicit Viewer(const Launch& launch) : window_(launch.window.width, launch.window.height) {
        app_.shading = launch.shading;
        app_.navigator.camera.fieldOfView = launch.fieldOfView;
        app_.browser.setFolder(launch.input.parent_path());
        app_.bench.choose({launch.algorithm, launch.build});
        app_.bench.open(sourceAt(launch.input, launch.scene), [this, launch] {
            const Scene& scene = app_.bench.scene();
            for (const std::string& warning : scene.mesh->warnings)
                fmt::print(stderr, "bspwalk: warning: {}\n", warning);
            app_.up = scene.up;
            goHome(app_);
            const double aspect = app_.view.size.x / app_.view.size.y;
            Camera& camera = app_.navigator.camera;
            camera = cameraAt(scene, launch.eye, launch.target, launch.fieldOfView, aspect).value_or(camera);
            app_.notices.tell("Drag to orbit, right-drag to look, W A S D to fly. F1 lists the keys.");
        });
    }

    void run() {
        // Dear ImGui takes a few frames to lay out what has just appeared.
        constexpr int kFramesToSettle = 3;
        int framesOwed = kFramesToSettle;
        Stopwatch sinceFrame;
        while (!app_.quitting) {
            const bool lively =
                !window_.minimised() && (framesOwed > 0 || app_.animating || !app_.bench.pane.settled());
            const double patience = lively ? 0 : secondsToNextChange();
            if (window_.waitForInput(patience) || patience > 0)
                framesOwed = std::max(framesOwed, isWorking() ? 1 : kFramesToSettle);
            if (!lively && framesOwed == 0) continue;
            // Time spent waiting moves nothing, and a stall does not throw the camera through a wall.
            const double seconds = std::min(std::exchange(sinceFrame, {}).seconds(), app_.animating ? 1.0 : 1.0 / 60);
            const bool wasBusy = isWorking();
            drawFrame(seconds);
            framesOwed = wasBusy != isWorking() ? kFramesToSettle : std::max(0, framesOwed - 1);
        }
    }

private:
    bool isWorking() const { return app_.bench.jobs().busy() || app_.comparison.running(); }

    // Negative if nothing will change by itself.
    double secondsToNextChange() const {
        if (app_.bench.jobs().busy()) return app_.bench.isOpen() ? 0.04 : 0.01;
        if (app_.comparison.running()) return 0.1;
        return app_.notices.news.empty() ? -1 : std::max(app_.notices.secondsOfNewsLeft(), 0.01);
    }

    void drawFrame(double seconds) {
        window_.beginFrame();
        app_.animating = false;
        layOut();
        takeArrivals();
        steer(app_, seconds);
        layOut();
        if (app_.panelsShown) drawSidePanel(app_);
        drawHelp(app_);
        drawStatus(app_);
        app_.browser.draw();
        paint();
        window_.endFrame();
        if (app_.bench.isOpen()) {
            window_.setTitle(
                fmt::format("{} - {} - bspwalk", app_.bench.source().name, app_.bench.pane.tree().algorithm));
        }
        checkOpenGl("drawing the window");
    }

    void layOut() {
        const ImVec2 screen = ImGui::GetIO().DisplaySize;
        const float panel = app_.panelsShown ? sidePanelWidth() : 0;
        app_.view = {{panel, 0}, glm::max(Vec2(screen.x - panel, screen.y), 1.0)};
    }

    void takeArrivals() {
        app_.quitting |= window_.takeCloseRequest();
        // A model is often dropped together with its library and textures.
        const std::vector<Path> dropped = window_.takeDroppedFiles();
        const auto model = std::ranges::find_if(dropped, hasModelExtension);
        if (!dropped.empty()) openSource(app_, sourceAt(model != dropped.end() ? *model : dropped.front()));

        app_.bench.poll();
        app_.comparison.poll(app_.bench);
        if (launching_ && !app_.bench.jobs().busy()) {
            launching_ = false;
            if (!app_.notices.failure.empty()) throw Failure(app_.notices.failure);
        }
        if (app_.bench.isOpen() && app_.measuredTree != app_.bench.pane.model().tree) {
            app_.measuredTree = app_.bench.pane.model().tree;
            app_.statistics = measure(*app_.measuredTree);
        }
    }

    void paint() {
        if (!app_.bench.isOpen()) {
            bindWindow();
            return clearToBlack();
        }
        const double density = ImGui::GetIO().DisplayFramebufferScale.x;
        const glm::ivec2 pixels = glm::max(glm::round(app_.view.size * density), 1.0);
        Pane& pane = app_.bench.pane;
        pane.update({app_.navigator.camera, {pixels.x, pixels.y, subpixelBits_}, app_.shading, app_.creases});
        if (app_.wantsScreenshot && (pane.settled() || app_.animating)) saveScreenshot();
        pane.picture().copyToWindow(int(std::round(app_.view.corner.x * density)));
    }

    void saveScreenshot() {
        app_.wantsScreenshot = false;
        app_.animating = true;
        try {
            const Path path = freshScreenshotPath();
            writePng(path, app_.bench.pane.picture().readColours());
            app_.notices.tell("Saved " + nameOf(path));
        } catch (const Failure& failure) {
            app_.notices.failure = failure.what();
        }
    }

    Window window_;  // first, so that its context outlives all that the app holds in it
    App app_;
    int subpixelBits_ = subpixelBits();
    bool launching_ = true;
};

}  // namespace

void runViewer(const Launch& launch) { Viewer(launch).run(); }

}  // namespace bspwalk
