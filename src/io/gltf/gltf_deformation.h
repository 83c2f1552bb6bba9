#pragma once

#include <functional>
#include <span>
#include <vector>

#include "geometry/polyhedron.h"
#include "io/gltf/gltf_document.h"
#include "io/gltf/gltf_primitive.h"

namespace bspwalk {

// How morph targets and skins shape a primitive at rest. All throw Failure with the cause alone.

// The node's weights, or else its mesh's.
void applyMorphTargets(GltfDocument& document, const tinygltf::Primitive& primitive, std::span<const double> weights,
                       GltfTriangles& triangles);

// For each of a skin's joints, from the mesh's coordinates to the file's. `placeOfNode` gives a node's place in the
// file.
std::vector<Transform> jointsOfSkin(GltfDocument& document, int skin, const std::function<Transform(int)>& placeOfNode);

// Leaves the triangles in the file's coordinates.
void applySkin(std::span<const Transform> joints, GltfTriangles& triangles);

}  // namespace bspwalk
