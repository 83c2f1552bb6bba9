#include "io/images/named_textures.h"

#include <fmt/core.h>

#include "io/images/images.h"
#include "system/text.h"

namespace bspwalk {

bool NamedTextures::apply(const std::string& name, Material& material, const std::function<Image()>& load) {
    const auto [known, isNew] = textures_.try_emplace(name);
    Texture& texture = known->second;
    try {
        if (isNew) {
            texture.number = addTexture(mesh_, load());
            texture.isCutOut = hasTransparency(mesh_.textures[texture.number]);
            ++mesh_.imageFiles;
        }
    } catch (const Failure& failure) {
        warnings_.add(nameOf(model_), fmt::format("image {} was skipped: {}", printable(name), failure.what()));
    }
    if (texture.number < 0) return false;
    material.texture = texture.number;
    material.cutOut = texture.isCutOut;
    return true;
}

}  // namespace bspwalk
