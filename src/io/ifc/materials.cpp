#include "io/ifc/materials.h"

#include <algorithm>

#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/texturing.h"
#include "io/images/images.h"
#include "system/file_limits.h"

namespace bspwalk::ifc {
namespace {

struct DefaultAppearance {
    std::string_view type;  // or the start of one
    const char* name;
    glm::vec4 colour;
};

const DefaultAppearance& defaultAppearanceOf(std::string_view type) {
    static const std::vector<DefaultAppearance> kLooks{{"IFCWALL", "IfcWall", {0.88, 0.87, 0.84, 1}},
                                                       {"IFCSLAB", "IfcSlab", {0.62, 0.62, 0.6, 1}},
                                                       {"IFCROOF", "IfcRoof", {0.55, 0.36, 0.3, 1}},
                                                       {"IFCDOOR", "IfcDoor", {0.62, 0.45, 0.28, 1}},
                                                       {"IFCWINDOW", "IfcWindow", {0.62, 0.76, 0.84, 0.4}},
                                                       {"IFCBEAM", "IfcBeam", {0.66, 0.63, 0.6, 1}},
                                                       {"IFCRAILING", "IfcRailing", {0.45, 0.45, 0.48, 1}},
                                                       {"IFCSITE", "IfcSite", {0.58, 0.68, 0.48, 1}},
                                                       {"", "IfcProduct", {0.75, 0.75, 0.75, 1}}};
    return *std::ranges::find_if(kLooks, [&](const DefaultAppearance& look) { return type.starts_with(look.type); });
}

void paintWith(Material& material, const glm::vec4& colour) {
    constexpr double kMinOpacity = 0.1;  // exporters call clear glass wholly transparent
    material.colour = glm::clamp(glm::vec3(colour), 0.0F, 1.0F);
    material.opacity = std::clamp<double>(colour.a, kMinOpacity, 1);
}

// An IfcPixelTexture's rows run up the image, and each pixel is grey or a colour, with or without an alpha.
Image imageOfPixels(const Entity& texture, size_t first) {
    Image image{int(texture[first].index(kMaxImageSide) + 1), int(texture[first + 1].index(kMaxImageSide) + 1)};
    const size_t components = texture[first + 2].index(4) + 1;
    const std::vector<Value> pixels = texture[first + 3].members();
    if (pixels.size() != size_t{1} * image.width * image.height) {
        texture.refuse("has not as many pixels as its size says");
    }
    image.pixels.resize(4 * pixels.size());
    for (int i = 0; i < std::ssize(pixels); ++i) {
        std::string bytes = pixels[i].bytes();
        bytes.resize(components);
        uint8_t* pixel = image.at(i % image.width, image.height - 1 - i / image.width);
        for (int channel = 0; channel < 3; ++channel) pixel[channel] = bytes[components < 3 ? 0 : channel];
        pixel[3] = components % 2 == 0 ? uint8_t(bytes.back()) : 255;
    }
    return image;
}

// IFC4 put an attribute before each kind's own.
size_t firstOwnAttribute(const Entity& texture) { return texture[4].isGiven() && !texture[4].isList() ? 4 : 5; }

}  // namespace

const Materials::Use& Materials::use(const Finish& finish, std::string_view typeOfElement) {
    const DefaultAppearance& usual = defaultAppearanceOf(finish.style == 0 && !finish.colour ? typeOfElement : "");
    const glm::vec4 mapped = finish.colour.value_or(glm::vec4(-1));
    const auto [known, isNew] =
        uses_.try_emplace({finish.style, finish.texture, {mapped.r, mapped.g, mapped.b, mapped.a}, usual.type});
    Use& use = known->second;
    if (!isNew) return use;
    if (mesh_.materials.size() > kMaxMaterials) throw Failure(moreThan(kMaxMaterials, "materials"));
    Material material{usual.name};
    paintWith(material, usual.colour);
    uint64_t texture = finish.texture;
    faults_.attempt([&] {
        if (const std::optional<Entity> style = file_.find(finish.style); style && finish.style != 0) {
            readStyle(*style, material, texture);
        }
        if (const std::optional<Entity> entity = file_.find(texture); entity && texture != 0) {
            applyTexture(*entity, material, use);
        }
    });
    if (finish.colour) paintWith(material, *finish.colour);
    use.material = mesh_.materials.size();
    mesh_.materials.push_back(std::move(material));
    return use;
}

// The surface colour is what exporters show. Their diffuse factors are for their own renderers, and often 0.
void Materials::readStyle(const Entity& style, Material& material, uint64_t& texture) const {
    material.name = printableName(style[0].text());
    for (const Value& member : style[2]) {
        const Entity part = member.entity();
        if (part.is("IFCSURFACESTYLESHADING") || part.is("IFCSURFACESTYLERENDERING")) {
            const Entity colour = part[0].entity();
            paintWith(material, {colour[1].number(), colour[2].number(), colour[3].number(), 1 - part[1].numberOr(0)});
        } else if (part.is("IFCSURFACESTYLEWITHTEXTURES") && colourTextureOf(part[0]) != 0) {
            texture = colourTextureOf(part[0]);
        }
    }
}

void Materials::applyTexture(const Entity& texture, Material& material, Use& use) {
    const std::string address =
        texture.is("IFCIMAGETEXTURE") ? texture[firstOwnAttribute(texture)].text() : texture.label();
    if (!textures_.apply(address, material, [&] { return imageOf(texture); })) return;
    material.wraps = {texture[0].isFalse() ? Wrap::Clamp : Wrap::Repeat,
                      texture[1].isFalse() ? Wrap::Clamp : Wrap::Repeat};
    if (!texture[3].isGiven()) return;
    const Transform placing = operatorOf(texture[3], Units());
    for (int row = 0; row < 2; ++row) use.placing[row] = {placing[0][row], placing[1][row], 0, placing[3][row]};
}

Image Materials::imageOf(const Entity& texture) {
    const size_t first = firstOwnAttribute(texture);
    if (texture.is("IFCPIXELTEXTURE")) return imageOfPixels(texture, first);
    if (texture.is("IFCBLOBTEXTURE")) return decodeImage(texture[first + 1].bytes());
    return files_.readImage(files_.locate(texture[first].text(), path_.parent_path()));
}

}  // namespace bspwalk::ifc
