#pragma once

#include <string>
#include <string_view>

#include "scene/mesh.h"

// A serialised mesh carries a model between processes, or into an exported page. The format is private to one build of
// the program: it follows the layout in memory, and must not be used for storage.
namespace bspwalk {

// Every serialised mesh starts with this mark. Its number must change whenever a mesh's members do.
constexpr std::string_view kSerialisedMeshMark = "bspwalk-packed 5\n";

std::string serialiseMesh(const Mesh& mesh);

// Throws Failure if the bytes are of another build, or are not a sound mesh.
Mesh deserialiseMesh(std::string_view bytes);

}  // namespace bspwalk
