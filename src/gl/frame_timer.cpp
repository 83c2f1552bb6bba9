#include "gl/frame_timer.h"

#include <algorithm>

namespace bspwalk {

void FrameTimer::time(const std::function<void()>& draw) {
    Frame& frame = frames_.emplace_back();
    start(frame);
    try {
        draw();
    } catch (...) {
        finish(frame);
        frames_.pop_back();
        throw;
    }
    finish(frame);
    frame.processorMilliseconds = frame.stopwatch.milliseconds();
}

std::optional<double> FrameTimer::take() {
    if (frames_.empty()) return std::nullopt;
    GLuint finished = GL_FALSE;
    glGetQueryObjectuiv(frames_.front().finish.name(), GL_QUERY_RESULT_AVAILABLE, &finished);
    if (finished == GL_FALSE) return std::nullopt;
    // A card that is behind starts late, and a driver may have no clock at all; then the processor's part is the
    // longer.
    const double milliseconds = std::max(millisecondsOf(frames_.front()), frames_.front().processorMilliseconds);
    frames_.pop_front();
    return milliseconds;
}

}  // namespace bspwalk
