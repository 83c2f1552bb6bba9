#pragma once

#include <string>
#include <string_view>

#include "scene/mesh.h"

// A read model as one run of bytes, to carry it between processes, or into an exported page. The form is private to one
// build of the program: it is laid out as memory is, and is not for keeping.
namespace bspwalk {

// With which it starts. The number must change whenever a mesh's members do.
constexpr std::string_view kSerialisedMeshMark = "bspwalk-packed 5\n";

std::string serialiseMesh(const Mesh& mesh);

// Throws Failure if the bytes are of another build, or are not a sound mesh.
Mesh deserialiseMesh(std::string_view bytes);

}  // namespace bspwalk
