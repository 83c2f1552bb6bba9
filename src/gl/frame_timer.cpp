#include "gl/frame_timer.h"

#include <algorithm>

namespace bspwalk {

// A stamp is taken when the driver reaches it, and a driver may hold work back until it is flushed.
void FrameTimer::begin() {
    glQueryCounter(frames_.emplace_back().start.name(), GL_TIMESTAMP);
    glFlush();
}

void FrameTimer::end() {
    glQueryCounter(frames_.back().finish.name(), GL_TIMESTAMP);
    glFlush();
    frames_.back().processorMilliseconds = frames_.back().stopwatch.milliseconds();
}

// A card that is behind starts late, and a driver may have no clock at all; then the processor's part is the longer.
std::optional<double> FrameTimer::take() {
    if (frames_.empty()) return std::nullopt;
    const Frame& frame = frames_.front();
    GLuint finished = GL_FALSE;
    glGetQueryObjectuiv(frame.finish.name(), GL_QUERY_RESULT_AVAILABLE, &finished);
    if (finished == GL_FALSE) return std::nullopt;
    GLint64 start = 0;
    GLint64 finish = 0;
    glGetQueryObjecti64v(frame.start.name(), GL_QUERY_RESULT, &start);
    glGetQueryObjecti64v(frame.finish.name(), GL_QUERY_RESULT, &finish);
    const double milliseconds = std::max(1e-6 * double(finish - start), frame.processorMilliseconds);
    frames_.pop_front();
    return milliseconds;
}

}  // namespace bspwalk
