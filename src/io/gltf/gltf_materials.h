#pragma once

#include <set>

#include "io/gltf/gltf_document.h"
#include "scene/mesh.h"
#include "system/warnings.h"

namespace bspwalk {

// glTF's factors and vertex colours are linear light; ours are as stored in an image.
glm::vec3 toDisplayColour(const Vec3& linear);

// Adds a document's materials to a mesh as they come to be used. An image that cannot be had is a warning.
class GltfMaterials {
public:
    // A Placing is a texture's UV set and UV transform.
    struct Placing {
        int uvSet = -1;
        Vec2 offset{0};
        Vec2 scale{1};
        double rotation = 0;

        // Transforms a texture coordinate from glTF's convention, in which v runs down the image, to ours.
        glm::vec2 place(const Vec2& uv) const;
    };
    struct Use : Placing {
        uint32_t material = 0;  // in the mesh
        bool blends = false;
        double minVertexAlpha = 0;  // the alpha cutoff, if the material does not blend
        Placing emission;
    };

    GltfMaterials(GltfDocument& document, const Path& path, Mesh& mesh, Warnings& warnings)
        : document_(document), path_(path), mesh_(mesh), warnings_(warnings) {}

    // Returns how to use glTF material `index`, adding it to the mesh if it is new. A negative index means none.
    const Use& use(int index);

    // Returns the material for a triangle with this mean vertex alpha, since a face has only one opacity.
    uint32_t withVertexAlpha(const Use& use, double alpha);

private:
    // `cutoff` is what alpha must reach; 0 makes all opaque, and a negative one keeps alpha as it is.
    int addTexture(int texture, double cutoff);
    void addEmission(const tinygltf::Material& source, Material& material, Use& use);

    GltfDocument& document_;
    const Path& path_;
    Mesh& mesh_;
    Warnings& warnings_;
    std::map<int, Use> uses_;
    std::map<std::tuple<int, double, std::array<Wrap, 2>>, int> textures_;  // an image's edges are filtered as it wraps
    std::map<std::pair<uint32_t, int>, uint32_t> faded_;
    std::set<int> images_;
};

}  // namespace bspwalk
