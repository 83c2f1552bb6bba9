#include "gl/extensions.h"

#include <string_view>

namespace bspwalk {

// A card provokes as a browser's does, so that the same indices are tested on both.
Extensions enableExtensions(bool isCard) {
    if (std::string_view(reinterpret_cast<const char*>(glGetString(GL_VERSION))).starts_with("OpenGL ES")) return {};
    Extensions extensions{true, isCard, true};
    if (isCard) {
        glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &extensions.largestSortTable);
    }
    return extensions;
}

void multiDrawTriangles(std::span<const GLsizei> counts, std::span<const void* const> offsets) {
    glMultiDrawElements(GL_TRIANGLES, counts.data(), GL_UNSIGNED_INT, offsets.data(), GLsizei(counts.size()));
}

}  // namespace bspwalk
