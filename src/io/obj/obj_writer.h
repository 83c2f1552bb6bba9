#pragma once

#include <span>
#include "io/system/files.h"
#include "scene/mesh.h"

namespace bspwalk {

// A first line that spares the reader a guess.
constexpr std::string_view kYUpComment = "# Written by bspwalk; Y is up.\n";
constexpr std::string_view kZUpComment = "# Written by bspwalk; Z is up.\n";

// The second line, if the unit is known. The number follows it.
constexpr std::string_view kUnitComment = "# Metres to a unit: ";

// Y is up, unless the mesh says otherwise. Its materials go to a .mtl of the same name beside it, and its textures to
// PNG files named after that. All appear together, or none does.
// Throws Failure if one of those would replace one of `inputs`; or, unless it `overwrites`, a file that is not just as
// an earlier export left it, which some model may need.
void writeObj(const Path& path, const Mesh& mesh, std::span<const Path> inputs = {}, bool overwrites = false);

}  // namespace bspwalk
