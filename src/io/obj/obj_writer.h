#pragma once

#include "io/system/files.h"
#include "scene/mesh.h"

namespace bspwalk {

// A first line that spares the reader a guess.
constexpr std::string_view kYUpComment = "# Written by bspwalk; Y is up.\n";

// The mesh must have Y up. Writes the polygons and object names, and the colours and opacities to a .mtl of the same
// name beside it.
void writeObj(const Path& path, const Mesh& mesh);

}  // namespace bspwalk
