#pragma once

#include <span>

#include "scene/mesh.h"

namespace bspwalk {

struct Generator {
    const char* name;
    const char* description;
    size_t defaultCount;
    size_t maxCount;
    Mesh (*make)(size_t count, uint64_t seed);  // about `count` faces, Y up
};

std::span<const Generator> generators();

// Disjoint axis-parallel rectangles: fat ones of many sizes, and thin ones that reach across much of the scene.
Mesh makeRectangles(size_t fat, size_t thin, uint64_t seed);
Mesh makeOffice(size_t count, uint64_t seed);
Mesh makeRodGrid(size_t count, uint64_t seed);
Mesh makeUncluttered(size_t count, uint64_t seed);
Mesh makeQuadratic(size_t count, uint64_t seed);
Mesh makeCrown(size_t count, uint64_t seed);
Mesh makePipes(size_t count, uint64_t seed);
Mesh makeSpaceFrame(size_t count, uint64_t seed);

}  // namespace bspwalk
