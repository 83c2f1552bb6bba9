#include "io/gltf/gltf_materials.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/images/images.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

using tinygltf::Value;

const Value& member(const Value& object, const char* key) {
    static const Value kNothing;
    return object.Has(key) ? object.Get(key) : kNothing;
}

const Value& findExtension(const tinygltf::ExtensionMap& extensions, const char* name) {
    const auto found = extensions.find(name);
    return found != extensions.end() ? found->second : member({}, "");
}

double numberOr(const Value& value, double fallback) {
    return value.IsNumber() ? std::clamp(value.GetNumberAsDouble(), -1e9, 1e9) : fallback;
}

template <typename Vector>
Vector vectorOr(const Value& value, Vector vector) {
    for (int i = 0; i < Vector::length() && size_t(i) < value.ArrayLen(); ++i) {
        vector[i] = numberOr(value.Get(i), vector[i]);
    }
    return vector;
}

std::array<Wrap, 2> wrapsOf(const tinygltf::Model& model, int texture) {
    const auto sampler = size_t(model.textures[texture].sampler);
    if (sampler >= model.samplers.size()) return {};
    const auto wrapOf = [](int mode) {
        if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE) return Wrap::Clamp;
        return mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? Wrap::Mirror : Wrap::Repeat;
    };
    return {wrapOf(model.samplers[sampler].wrapS), wrapOf(model.samplers[sampler].wrapT)};
}

GltfMaterials::Placing placingOf(int uvSet, const Value& transform) {
    return {int(numberOr(member(transform, "texCoord"), uvSet)), vectorOr(member(transform, "offset"), Vec2(0)),
            vectorOr(member(transform, "scale"), Vec2(1)), numberOr(member(transform, "rotation"), 0)};
}

GltfMaterials::Placing placingOf(const tinygltf::TextureInfo& texture) {
    return placingOf(texture.texCoord, findExtension(texture.extensions, "KHR_texture_transform"));
}

// An extension's image serves where there is no plain one. If we cannot decode it, the warning then says what it is.
int imageOfTexture(const tinygltf::Texture& texture) {
    if (texture.source >= 0) return texture.source;
    int source = -1;
    for (const auto& [name, extension] : texture.extensions) {
        if (source < 0 || name == "EXT_texture_webp") source = int(numberOr(member(extension, "source"), source));
    }
    return source;
}

}  // namespace

glm::vec3 toDisplayColour(const Vec3& linear) {
    const auto encode = [](double c) {
        return !(c > 0) ? 0 : (c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(std::min(c, 1.0), 1 / 2.4) - 0.055);
    };
    return {encode(linear.r), encode(linear.g), encode(linear.b)};
}

glm::vec2 GltfMaterials::Placing::place(const Vec2& uv) const {
    const Vec2 scaled = std::abs(uv.x) + std::abs(uv.y) < kMaxCoordinate ? uv * scale : Vec2(0);
    const Vec2 moved = offset + Vec2(rotate(Vec3(scaled, 0), {0, 0, 1}, -rotation));
    return {moved.x, 1 - moved.y};
}

const GltfMaterials::Use& GltfMaterials::use(int index) {
    const auto [entry, isNew] = uses_.try_emplace(index);
    Use& use = entry->second;
    if (!isNew || index < 0) return use;
    const tinygltf::Material& source = GltfDocument::at(document_.model().materials, index, "material");
    const tinygltf::PbrMetallicRoughness& base = source.pbrMetallicRoughness;
    glm::dvec4 factor(1);
    std::copy_n(base.baseColorFactor.begin(), std::min<size_t>(4, base.baseColorFactor.size()), &factor.x);
    int texture = base.baseColorTexture.index;
    Placing& placing = use;
    placing = placingOf(base.baseColorTexture);
    // Older exports keep their colours in this extension, and leave the base ones white.
    if (const Value& older = findExtension(source.extensions, "KHR_materials_pbrSpecularGlossiness");
        texture < 0 && factor == glm::dvec4(1)) {
        factor = vectorOr(member(older, "diffuseFactor"), factor);
        const Value& diffuse = member(older, "diffuseTexture");
        texture = int(numberOr(member(diffuse, "index"), -1));
        placing = placingOf(int(numberOr(member(diffuse, "texCoord"), 0)),
                            member(member(diffuse, "extensions"), "KHR_texture_transform"));
    }

    const double alpha = std::clamp(factor.a, 0.0, 1.0);
    const bool masks = source.alphaMode == "MASK";
    const bool blends = source.alphaMode == "BLEND";
    Material material{printableName(source.name), toDisplayColour(factor),
                      blends ? alpha : (masks && alpha < source.alphaCutoff ? 0 : 1)};
    // Glass that refracts is shown as glass that does not, and never so clear that it vanishes.
    constexpr double kClearestGlass = 0.7;
    const Value& transmission = findExtension(source.extensions, "KHR_materials_transmission");
    material.opacity *=
        1 - kClearestGlass * std::clamp(numberOr(member(transmission, "transmissionFactor"), 0), 0.0, 1.0);
    if (texture >= 0) {
        material.texture =
            addTexture(texture, blends ? -1 : (masks ? std::max(0.0, source.alphaCutoff) / std::max(alpha, 1e-9) : 0));
    }
    material.cutOut = material.texture >= 0 && hasTransparency(mesh_.textures[material.texture]);
    material.textureTint = material.colour;
    if (material.texture >= 0) material.wraps = wrapsOf(document_.model(), texture);
    use.blends = blends;
    if (masks) use.minVertexAlpha = source.alphaCutoff / std::max(alpha, 1e-9);
    if (material.texture < 0) use.uvSet = -1;
    material.isOneSided = !source.doubleSided;
    addEmission(source, material, use);
    material.isUnlit = source.extensions.contains("KHR_materials_unlit");
    use.material = mesh_.materials.size();
    mesh_.materials.push_back(std::move(material));
    return use;
}

void GltfMaterials::addEmission(const tinygltf::Material& source, Material& material, Use& use) {
    Vec3 factor(0);
    std::copy_n(source.emissiveFactor.begin(), std::min<size_t>(3, source.emissiveFactor.size()), &factor.x);
    factor *=
        numberOr(member(findExtension(source.extensions, "KHR_materials_emissive_strength"), "emissiveStrength"), 1);
    // Light too bright for the screen keeps its hue.
    material.emission = toDisplayColour(factor / std::max({1.0, factor.r, factor.g, factor.b}));
    const int texture = source.emissiveTexture.index;
    if (texture < 0 || material.emission == glm::vec3(0)) return;
    material.emissionTexture = addTexture(texture, 0);
    if (material.emissionTexture < 0) {
        material.emission = glm::vec3(0);  // most of such an image is black, and the factor alone is white
        return;
    }
    material.emissionWraps = wrapsOf(document_.model(), texture);
    use.emission = placingOf(source.emissiveTexture);
}

uint32_t GltfMaterials::withVertexAlpha(const Use& use, double alpha) {
    if (!use.blends) alpha = alpha < use.minVertexAlpha ? 0 : 1;
    if (!(255 * alpha < 254.5)) return use.material;
    const auto level = int(std::round(255 * std::max(alpha, 0.0)));
    const auto [known, isNew] = faded_.try_emplace({use.material, level}, mesh_.materials.size());
    if (!isNew) return known->second;
    if (mesh_.materials.size() > kMaxMaterials) throw Failure(moreThan(kMaxMaterials, "materials"));
    mesh_.materials.push_back(Material(mesh_.materials[use.material]));
    mesh_.materials.back().opacity *= level / 255.0;
    return known->second;
}

int GltfMaterials::addTexture(int texture, double cutoff) {
    std::string name = fmt::format("of texture {}", texture);
    try {
        const int source = imageOfTexture(GltfDocument::at(document_.model().textures, texture, "texture"));
        const auto [known, isNew] = textures_.try_emplace({source, cutoff, wrapsOf(document_.model(), texture)}, -1);
        if (!isNew) return known->second;
        if (source < 0) throw Failure("the texture names no image");
        name = document_.imageName(source);
        Image image = document_.image(source);
        for (size_t alpha = 3; alpha < image.pixels.size() && cutoff >= 0; alpha += 4) {
            image.pixels[alpha] = image.pixels[alpha] >= 255 * cutoff ? 255 : 0;
        }
        known->second = bspwalk::addTexture(mesh_, std::move(image));
        mesh_.imageFiles += images_.insert(source).second;
        return known->second;
    } catch (const Failure& failure) {
        warnings_.add(nameOf(path_), fmt::format("image {} was skipped: {}", name, failure.what()));
        return -1;
    }
}

}  // namespace bspwalk
