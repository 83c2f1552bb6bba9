#include "export/sharing.h"

#include <set>
#include <utility>

#include "scene/pruning.h"

namespace bspwalk {

void keepOnlyWhatIsShared(Mesh& mesh, std::span<const Path> folders, std::vector<std::string>& warnings) {
    const std::string remedy = " is outside the model's folder; --with-files-from lets it in";
    for (const SideFile& file : std::exchange(mesh.sideFiles, {})) {
        if (file.holdsShapes && !isWithinAny(file.path, folders)) {
            throw Failure("the model's shapes cannot be exported, since " + nameOf(file.path) + remedy);
        }
    }
    dropUnused(mesh);
    std::set<std::string> withheld;
    std::vector<bool> isWithheld(mesh.textures.size());
    for (size_t texture = 0; texture < isWithheld.size(); ++texture) {
        for (const std::string& file : std::exchange(mesh.textures[texture].files, {})) {
            if (isWithinAny(file, folders)) continue;
            isWithheld[texture] = true;
            withheld.insert(file);
        }
    }
    if (withheld.empty()) return;
    for (const std::string& file : withheld) warnings.push_back("an image is left out, since " + nameOf(file) + remedy);
    for (Material& material : mesh.materials) {
        if (material.texture >= 0 && isWithheld[material.texture]) {
            material.texture = -1;
            material.cutOut = false;
        }
        if (material.emissionTexture >= 0 && isWithheld[material.emissionTexture]) {
            material.emissionTexture = -1;
            material.emission = glm::vec3(0);
        }
    }
    dropUnused(mesh);
}

}  // namespace bspwalk
