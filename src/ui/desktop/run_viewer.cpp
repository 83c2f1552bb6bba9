#include "ui/desktop/run_viewer.h"

#include "gl/context.h"
#include "system/terminal.h"
#include "ui/desktop/glfw_window.h"
#include "ui/viewer.h"
#include "workspace/jobs/thread_runner.h"

namespace bspwalk {

std::vector<double> runViewer(const Launch& launch) {
    const Stored<Settings> settings = loadSettings();
    printWarning(settings.notice);
    const glm::ivec2 size(settings.value.windowWidth, settings.value.windowHeight);
    checkRoomToDraw(size.x, size.y);
    ThreadRunner jobs;  // first, so that the window has closed before any job is waited for
    GlfwWindow window(launch.windowSize.value_or(size));
    Viewer viewer(launch, settings, jobs, window);
    while (!viewer.isDone()) {
        const double rest = viewer.rest();
        viewer.turn(window.waitForInput(window.minimised() ? std::max(rest, 0.25) : rest));
    }
    viewer.save();
    return viewer.timedFrames();
}

}  // namespace bspwalk
