#pragma once

#include "io/system/files.h"
#include "scene/mesh.h"

namespace bspwalk {

// A first line that spares the reader a guess.
constexpr std::string_view kYUpComment = "# Written by bspwalk; Y is up.\n";
constexpr std::string_view kZUpComment = "# Written by bspwalk; Z is up.\n";

// The second line, if the unit is known. The number follows it.
constexpr std::string_view kUnitComment = "# Metres to a unit: ";

// Y is up, unless the mesh says otherwise. Its materials go to a .mtl of the same name beside it, and its textures to
// PNG files named after that.
void writeObj(const Path& path, const Mesh& mesh);

// Throws Failure if writing `path` would replace a .mtl that bspwalk did not write: some model may need it.
void checkLibraryIsOurs(const Path& path);

}  // namespace bspwalk
