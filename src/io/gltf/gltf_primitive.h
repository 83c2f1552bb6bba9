#pragma once

#include "io/gltf/gltf_document.h"

namespace bspwalk {

// One primitive's triangles, with only the vertices that they use. All but the first two arrays may be empty.
struct GltfTriangles {
    std::vector<uint32_t> indices;
    std::vector<Vec3> positions;
    std::vector<Vec3> normals;
    std::vector<Vec3> uvs;
    std::vector<Vec3> colours;
    std::vector<double> alphas;
    std::vector<Vec3> emissionUvs;
    std::vector<uint32_t> sources;  // each vertex's number in the primitive's accessors
    // Each set of four skin influences gives, for each vertex, the joints that it follows and their weights.
    std::vector<std::vector<glm::dvec4>> joints;
    std::vector<std::vector<glm::dvec4>> weights;
};

// Returns the triangle count that the file declares, without decoding any; 0 for points and lines.
size_t countTriangles(GltfDocument& document, const tinygltf::Primitive& primitive);

// Decodes a primitive. `uvSets` are those of its colour and its emission: each the n of a TEXCOORD_n, or negative for
// none. Throws Failure with the cause.
GltfTriangles readTriangles(GltfDocument& document, const tinygltf::Primitive& primitive, const glm::ivec2& uvSets);

}  // namespace bspwalk
