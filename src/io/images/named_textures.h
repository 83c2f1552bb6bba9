#pragma once

#include <functional>
#include <map>

#include "scene/mesh.h"
#include "system/files.h"
#include "system/warnings.h"

namespace bspwalk {

// Adds each of a model's images to its mesh once, by its name. One that cannot be had is a warning.
class NamedTextures {
public:
    NamedTextures(const Path& model, Mesh& mesh, Warnings& warnings)
        : model_(model), mesh_(mesh), warnings_(warnings) {}

    // Gives the material that image, or returns false. `load` throws Failure with the cause alone.
    bool apply(const std::string& name, Material& material, const std::function<Image()>& load);

private:
    struct Texture {
        int number = -1;
        bool isCutOut = false;
    };

    const Path& model_;
    Mesh& mesh_;
    Warnings& warnings_;
    std::map<std::string, Texture> textures_;
};

}  // namespace bspwalk
