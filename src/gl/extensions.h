#pragma once

#include <glad/gl.h>

#include <span>

// These are what the desktop has always had, and a browser has only as extensions. Each has its own source file.
namespace bspwalk {

struct Extensions {
    bool multiDraw = false;
    bool firstVertexProvokes = false;  // see Viewport
    // A browser checks indices on the processor, so it would have to read back any that the card had copied.
    bool copiesIndices = false;
    int largestSortTable = 0;  // see Viewport
};

// Turns on those that the current context has. Direct3D and Metal take flat values from a triangle's first vertex, so a
// driver on top of them would otherwise rewrite every index buffer.
Extensions enableExtensions(bool isCard);

// This needs Extensions::multiDraw.
void multiDrawTriangles(std::span<const GLsizei> counts, std::span<const void* const> offsets);

}  // namespace bspwalk
