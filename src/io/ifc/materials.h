#pragma once

#include <map>
#include <tuple>

#include "io/ifc/styles.h"
#include "io/images/named_textures.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/warnings.h"

namespace bspwalk::ifc {

// Adds a file's surface styles to a mesh as they come to be used. An image that cannot be had is a warning.
class Materials {
public:
    struct Use {
        uint32_t material;
        TextureRows placing{glm::dvec4(1, 0, 0, 0), glm::dvec4(0, 1, 0, 0)};  // of texture coordinates, with z = 0
    };

    Materials(const StepFile& file, const Path& path, SideFiles& files, Mesh& mesh, Faults& faults, Warnings& warnings)
        : file_(file), path_(path), mesh_(mesh), faults_(faults), files_(files), textures_(path, mesh, warnings) {}

    // Returns the material for a finish. One with neither a style nor a colour gets the element type's default.
    const Use& use(const Finish& finish, std::string_view typeOfElement);

private:
    void readStyle(const Entity& style, Material& material, uint64_t& texture) const;
    void applyTexture(const Entity& texture, Material& material, Use& use);
    Image imageOf(const Entity& texture);

    const StepFile& file_;
    const Path& path_;
    Mesh& mesh_;
    Faults& faults_;
    SideFiles& files_;
    std::map<std::tuple<uint64_t, uint64_t, std::array<float, 4>, std::string_view>, Use> uses_;
    NamedTextures textures_;  // by an image's address, or else its entity's number
};

}  // namespace bspwalk::ifc
