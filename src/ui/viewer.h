#pragma once

#include <optional>

#include "ui/launch.h"
#include "ui/panel.h"
#include "ui/view_stage.h"
#include "ui/window.h"

namespace bspwalk {

// Joins a window to a workspace. Each frame queues the input, steps, and then only reads. It never waits: whoever runs
// it calls rest(), waits that long or until there is input, and calls turn().
class Viewer {
public:
    // The runner and the window must outlive it.
    Viewer(const Launch& launch, const Stored<Settings>& settings, JobRunner& jobs, Window& window);

    // Returns how many seconds to wait for input before the next turn(), which may be infinite.
    double rest();
    // Throws Failure if the launch's input cannot be opened, unless it is to be kept open.
    void turn(bool hasInput);
    bool isDone() const;
    // Saves the settings and the model's view.
    void save() { workspace_.saveSettings(); }
    // Call this when the OpenGL context is lost. The next turn() makes all that it needs in the new one.
    void dropGraphics() { stage_.reset(); }

    const WorkspaceState& state() const { return workspace_.state(); }
    void queue(Action action) { workspace_.queue(std::move(action)); }
    const std::vector<double>& timedFrames() const { return timedFrames_; }  // in seconds

private:
    // Dear ImGui takes a few frames to lay out what has just appeared.
    static constexpr int kFramesToSettle = 3;

    bool isResting() const;
    void step();
    void noteFrameTime(bool wasMoving);
    void keepMoving();
    void drawFrame();
    void queueWindowEvents();
    void finishLaunch();

    Launch launch_;
    Window& window_;
    Workspace workspace_;
    std::optional<ViewStage> stage_;
    PanelMemory memory_;
    Stopwatch sinceStep_;
    Stopwatch sinceFrame_;
    double frameSeconds_ = 0;
    std::vector<double> timedFrames_;
    int framesOwed_ = kFramesToSettle;
    bool wasResting_ = false;
    bool launching_ = true;
};

}  // namespace bspwalk
