// WebGL has no timestamps. Where it cannot time a span either, a frame lasts until it is seen to be finished.
#include <emscripten/html5_webgl.h>

#include "gl/frame_timer.h"

namespace bspwalk {
namespace {

GLenum kindOfQuery() {
    const bool canTime =
        emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), "EXT_disjoint_timer_query_webgl2");
    return canTime ? GL_TIME_ELAPSED_EXT : GL_ANY_SAMPLES_PASSED;
}

}  // namespace

void FrameTimer::start(const Frame& frame) { glBeginQuery(kindOfQuery(), frame.finish.name()); }

void FrameTimer::finish(const Frame& /*frame*/) { glEndQuery(kindOfQuery()); }

double FrameTimer::millisecondsOf(const Frame& finished) {
    if (kindOfQuery() != GL_TIME_ELAPSED_EXT) return finished.stopwatch.milliseconds();
    GLuint nanoseconds = 0;
    glGetQueryObjectuiv(finished.finish.name(), GL_QUERY_RESULT, &nanoseconds);
    return 1e-6 * nanoseconds;
}

}  // namespace bspwalk
