#pragma once

#include <deque>
#include <optional>

#include "base/stopwatch.h"
#include "gl/object.h"

namespace bspwalk {

// Times frames by the driver's own clock, and never waits for it: a time comes a frame or two after its frame. Only
// what lies between begin() and end() counts, so a wait for vsync does not.
class FrameTimer {
public:
    void begin();
    void end();

    // The milliseconds of the earliest frame not yet taken, once the driver has finished it.
    std::optional<double> take();

private:
    struct Frame {
        GlQuery start;
        GlQuery finish;
        Stopwatch stopwatch;
        double processorMilliseconds = 0;
    };

    std::deque<Frame> frames_;
};

}  // namespace bspwalk
