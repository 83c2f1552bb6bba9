#include <fmt/core.h>
#include <glad/gl.h>

#include "base/failure.h"
#include "gl/context.h"

namespace bspwalk {

void checkOpenGl(const char* doing) {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) {
        throw Failure(fmt::format("there is not enough memory: the renderer ran out while {}", doing));
    }
    if (error != GL_NO_ERROR) throw Failure(fmt::format("OpenGL reported error {:#x} while {}", error, doing));
}

}  // namespace bspwalk
