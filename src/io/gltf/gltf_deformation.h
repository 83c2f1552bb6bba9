#pragma once

#include <functional>
#include <span>
#include <vector>

#include "geometry/polyhedron.h"
#include "io/gltf/gltf_document.h"
#include "io/gltf/gltf_primitive.h"

namespace bspwalk {

// These functions apply morph targets and skins to a primitive at rest. All throw Failure with the cause alone.

// `weights` are the node's morph weights or, if it has none, its mesh's.
void applyMorphTargets(GltfDocument& document, const tinygltf::Primitive& primitive, std::span<const double> weights,
                       GltfTriangles& triangles);

// Returns a skin's joint matrices, from the mesh's coordinates to the file's. `placeOfNode` gives a node's world
// transform.
std::vector<Transform> jointsOfSkin(GltfDocument& document, int skin, const std::function<Transform(int)>& placeOfNode);

// Skins the triangles by these joint matrices, which leaves them in the file's coordinates.
void applySkin(std::span<const Transform> joints, GltfTriangles& triangles);

}  // namespace bspwalk
