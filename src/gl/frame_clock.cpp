// A stamp is taken when the driver reaches it, and a driver may hold work back until it is flushed.
#include "gl/frame_timer.h"

namespace bspwalk {

void FrameTimer::start(const Frame& frame) {
    glQueryCounter(frame.start.name(), GL_TIMESTAMP);
    glFlush();
}

void FrameTimer::finish(const Frame& frame) {
    glQueryCounter(frame.finish.name(), GL_TIMESTAMP);
    glFlush();
}

double FrameTimer::millisecondsOf(const Frame& finished) {
    GLint64 first = 0;
    GLint64 last = 0;
    glGetQueryObjecti64v(finished.start.name(), GL_QUERY_RESULT, &first);
    glGetQueryObjecti64v(finished.finish.name(), GL_QUERY_RESULT, &last);
    return 1e-6 * double(last - first);
}

}  // namespace bspwalk
