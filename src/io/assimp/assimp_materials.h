#pragma once

#include <assimp/scene.h>

#include "io/images/named_textures.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/warnings.h"

namespace bspwalk {

// Adds the materials of Assimp's scene to a mesh as they come to be used. An image that cannot be had is a warning.
class AssimpMaterials {
public:
    struct Use {
        uint32_t material = 0;  // in the mesh
        unsigned uvSet = 0;
    };

    AssimpMaterials(const aiScene& scene, const Path& path, SideFiles& files, Mesh& mesh, Warnings& warnings)
        : scene_(scene), path_(path), mesh_(mesh), warnings_(warnings), files_(files) {}

    const Use& use(unsigned index);

private:
    void applyTexture(const aiMaterial& source, Material& material, Use& use);
    Image imageNamed(const std::string& name);

    const aiScene& scene_;
    const Path& path_;
    Mesh& mesh_;
    Warnings& warnings_;
    SideFiles& files_;
    std::map<unsigned, Use> uses_;
    NamedTextures textures_{path_, mesh_, warnings_};
};

}  // namespace bspwalk
