#include "io/assimp/assimp_materials.h"

#include <algorithm>

#include "io/images/images.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

Wrap wrapOfMode(aiTextureMapMode mode) {
    if (mode == aiTextureMapMode_Mirror) return Wrap::Mirror;
    return mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal ? Wrap::Clamp : Wrap::Repeat;
}

float shareOr(float value, float fallback) { return std::isfinite(value) ? std::clamp(value, 0.0F, 1.0F) : fallback; }

}  // namespace

const AssimpMaterials::Use& AssimpMaterials::use(unsigned index) {
    const auto [known, isNew] = uses_.try_emplace(index);
    Use& use = known->second;
    if (!isNew) return use;
    const aiMaterial& source = *scene_.mMaterials[index];
    aiString name;
    source.Get(AI_MATKEY_NAME, name);
    // Assimp makes one up for a file that has none.
    const std::string extension = extensionOf(path_);
    if (extension == ".stl" || (name.length > 0 && name == aiString(AI_DEFAULT_MATERIAL_NAME))) return use;
    if (mesh_.materials.size() > kMaxMaterials) throw Failure(moreThan(kMaxMaterials, "materials"));

    Material material{printableName(name.C_Str())};
    aiColor3D colour(0.8F);
    source.Get(AI_MATKEY_COLOR_DIFFUSE, colour);
    material.colour = {shareOr(colour.r, 0), shareOr(colour.g, 0), shareOr(colour.b, 0)};
    float opacity = 1;
    source.Get(AI_MATKEY_OPACITY, opacity);
    material.opacity = shareOr(opacity, 1);
    if (material.opacity == 0) {
        // Exporters disagree on which end of the scale is clear.
        material.opacity = 1;
        warnings_.add(nameOf(path_), "materials that are said to be wholly transparent are shown opaque");
    }
    applyTexture(source, material, use);
    use.material = mesh_.materials.size();
    mesh_.materials.push_back(std::move(material));
    return use;
}

void AssimpMaterials::applyTexture(const aiMaterial& source, Material& material, Use& use) {
    const aiTextureType type =
        source.GetTextureCount(aiTextureType_DIFFUSE) > 0 ? aiTextureType_DIFFUSE : aiTextureType_BASE_COLOR;
    aiString name;
    std::array<aiTextureMapMode, 3> modes{};
    if (source.GetTexture(type, 0, &name, nullptr, &use.uvSet, nullptr, nullptr, modes.data()) != aiReturn_SUCCESS) {
        return;
    }
    if (!textures_.apply(name.C_Str(), material, [&] { return imageNamed(name.C_Str()); })) return;
    material.wraps = {wrapOfMode(modes[0]), wrapOfMode(modes[1])};
}

Image AssimpMaterials::imageNamed(const std::string& name) {
    const aiTexture* held = scene_.GetEmbeddedTexture(name.c_str());
    if (held == nullptr) return files_.readImage(files_.locate(name, path_.parent_path()));
    // With no height it is a file's bytes, and its width is their number.
    if (held->mHeight == 0) return decodeImage({reinterpret_cast<const char*>(held->pcData), held->mWidth});
    Image image{int(held->mWidth), int(held->mHeight)};
    for (const aiTexel& texel : std::span(held->pcData, size_t{held->mWidth} * held->mHeight)) {
        image.pixels.insert(image.pixels.end(), {texel.r, texel.g, texel.b, texel.a});
    }
    return image;
}

}  // namespace bspwalk
