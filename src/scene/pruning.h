#pragma once

#include "scene/mesh.h"

namespace bspwalk {

// Drops every vertex, material, texture, object, joint and property set that no polygon uses, and numbers the rest
// afresh in their order. The first material and the first object stay, though the object is left with no facts.
void dropUnused(Mesh& mesh);

}  // namespace bspwalk
