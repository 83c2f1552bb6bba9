#include "gl/extensions.h"

#include <emscripten/em_js.h>
#include <emscripten/html5_webgl.h>
#include <webgl/webgl1_ext.h>

// Emscripten has no binding for this extension. A browser offers it only where the first vertex is the faster.
// clang-format off
EM_JS(bool, letFirstVertexProvoke, (), {
    const extension = GLctx.getExtension("WEBGL_provoking_vertex");
    if (extension) extension["provokingVertexWEBGL"](extension["FIRST_VERTEX_CONVENTION_WEBGL"]);
    return Boolean(extension);
})
// clang-format on

namespace bspwalk {

Extensions enableExtensions(bool /*isCard*/) {
    return {emscripten_webgl_enable_WEBGL_multi_draw(emscripten_webgl_get_current_context()), letFirstVertexProvoke()};
}

void multiDrawTriangles(std::span<const GLsizei> counts, std::span<const void* const> offsets) {
    glMultiDrawElementsWEBGL(GL_TRIANGLES, counts.data(), GL_UNSIGNED_INT, offsets.data(), GLsizei(counts.size()));
}

}  // namespace bspwalk
