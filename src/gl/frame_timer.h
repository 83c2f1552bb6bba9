#pragma once

#include <deque>
#include <optional>

#include <functional>
#include "base/stopwatch.h"
#include "gl/object.h"

namespace bspwalk {

// Times frames by the driver's own clock, and never waits for it: a time comes a frame or two after its frame. Only
// the drawing counts, so a wait for vsync does not.
class FrameTimer {
public:
    void time(const std::function<void()>& draw);

    // Returns the milliseconds of the earliest frame not yet taken, or nothing until the driver has finished it.
    std::optional<double> take();

private:
    struct Frame {
        GlQuery start;
        GlQuery finish;
        Stopwatch stopwatch;
        double processorMilliseconds = 0;
    };

    // These are in frame_clock.cpp, of which the browser has its own.
    static void start(const Frame& frame);
    static void finish(const Frame& frame);
    static double millisecondsOf(const Frame& finished);

    std::deque<Frame> frames_;
};

}  // namespace bspwalk
