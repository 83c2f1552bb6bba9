// WebGL has no timestamps. Where it cannot time a span either, a frame lasts until it is seen to be finished.
#include "gl/frame_timer.h"

#include <emscripten/html5_webgl.h>

#include <algorithm>

namespace bspwalk {
namespace {

GLenum kindOfQuery() {
    const bool canTime =
        emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), "EXT_disjoint_timer_query_webgl2");
    return canTime ? GL_TIME_ELAPSED_EXT : GL_ANY_SAMPLES_PASSED;
}

}  // namespace

void FrameTimer::begin() { glBeginQuery(kindOfQuery(), frames_.emplace_back().finish.name()); }

void FrameTimer::end() {
    glEndQuery(kindOfQuery());
    frames_.back().processorMilliseconds = frames_.back().stopwatch.milliseconds();
}

std::optional<double> FrameTimer::take() {
    if (frames_.empty()) return std::nullopt;
    const Frame& frame = frames_.front();
    GLuint finished = GL_FALSE;
    glGetQueryObjectuiv(frame.finish.name(), GL_QUERY_RESULT_AVAILABLE, &finished);
    if (finished == GL_FALSE) return std::nullopt;
    GLuint nanoseconds = 0;
    glGetQueryObjectuiv(frame.finish.name(), GL_QUERY_RESULT, &nanoseconds);
    const double milliseconds = kindOfQuery() == GL_TIME_ELAPSED_EXT
                                    ? std::max(1e-6 * nanoseconds, frame.processorMilliseconds)
                                    : frame.stopwatch.milliseconds();
    frames_.pop_front();
    return milliseconds;
}

}  // namespace bspwalk
