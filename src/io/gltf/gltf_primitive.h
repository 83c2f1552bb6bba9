#pragma once

#include "io/gltf/gltf_document.h"

namespace bspwalk {

// One primitive's triangles, with only the vertices that they use. The last five lists may be empty.
struct GltfTriangles {
    std::vector<uint32_t> indices;
    std::vector<Vec3> positions;
    std::vector<Vec3> normals;
    std::vector<Vec3> uvs;
    std::vector<Vec3> colours;
    std::vector<double> alphas;
    std::vector<Vec3> emissionUvs;
};

// As the file declares it, without decoding any; 0 for points and lines.
size_t countTriangles(GltfDocument& document, const tinygltf::Primitive& primitive);

// Each set chooses among TEXCOORD_n; negative for none. Throws Failure with the cause alone.
GltfTriangles readTriangles(GltfDocument& document, const tinygltf::Primitive& primitive, int uvSet,
                            int emissionUvSet = -1);

}  // namespace bspwalk
