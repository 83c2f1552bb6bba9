#include "io/dxf/dxf_looks.h"

#include <array>

#include "system/text.h"

namespace bspwalk::dxf {
namespace {

// DXF stores transparency as one integer, with its kind in the bits above the alpha.
int alphaOf(int64_t packed) {
    if ((packed & 0x2000000) != 0) return int(packed & 0xFF);
    return (packed & 0x1000000) != 0 ? EntityColour::kByBlock : EntityColour::kByLayer;
}

// Returns 0xRRGGBB for an AutoCAD Color Index from 1 to 255, and kPlain for any other number.
// From 10 to 249 there are 24 hues, each at five brightnesses, in full and then at half its saturation.
int colourOfIndex(int index) {
    constexpr std::array kFirst{0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, EntityColour::kPlain,
                                0x808080, 0xC0C0C0};
    constexpr std::array kGreys{0x33, 0x5B, 0x84, 0xAD, 0xD6, 0xFF};
    constexpr std::array kBrightnesses{255, 204, 153, 127, 76};
    if (index < 1 || index > 255) return EntityColour::kPlain;
    if (index < 10) return kFirst[index - 1];
    if (index >= 250) return 0x010101 * kGreys[index - 250];
    const int hue = index / 10 - 1;
    int colour = 0;
    for (const int own : {0, 8, 16}) {
        const int apart = std::min((hue - own + 24) % 24, (own - hue + 24) % 24);
        const double full = std::clamp(2 - apart / 4.0, 0.0, 1.0);
        colour = 256 * colour + int(kBrightnesses[index % 10 / 2] * (index % 2 == 0 ? full : (1 + full) / 2));
    }
    return colour;
}

}  // namespace

EntityColour EntityColour::within(const EntityColour& layer, const EntityColour& block) const {
    const auto choose = [&](int EntityColour::*member) {
        return this->*member == kByLayer ? layer.*member : (this->*member == kByBlock ? block.*member : this->*member);
    };
    return {choose(&EntityColour::colour), choose(&EntityColour::alpha)};
}

glm::vec3 EntityColour::rgb() const { return glm::vec3(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF) / 255.0F; }

EntityColour lookOfEntity(const Record& entity, const EntityColour& usual) {
    constexpr int kIndexByLayer = 256;
    EntityColour look = usual;
    if (entity.find(62) != nullptr) {
        const int own = int(std::min<int64_t>(std::abs(entity.whole(62)), kIndexByLayer));
        look.colour =
            own == 0 ? EntityColour::kByBlock : (own == kIndexByLayer ? EntityColour::kByLayer : colourOfIndex(own));
    }
    // Some exporters write 0 for "none". True black comes with an index that is nearly black, or with none.
    const int64_t index = std::abs(entity.whole(62, 7));
    const bool isUnset = entity.whole(420) == 0 && index != 7 && index != 18 && index != 250;
    if (entity.find(420) != nullptr && !isUnset) look.colour = int(entity.whole(420) & 0xFFFFFF);
    if (entity.find(440) != nullptr) look.alpha = alphaOf(entity.whole(440));
    return look;
}

// A layer's transparency is among its extended data.
EntityColour lookOfLayer(const Record& layer) {
    EntityColour look = lookOfEntity(layer);
    std::string_view application;
    for (const Group& group : layer.groups) {
        if (group.code == 1001) application = trim(group.text);
        if (group.code == 1071 && application == "AcCmTransparency") look.alpha = alphaOf(wholeOf(group.number));
    }
    const EntityColour plain{EntityColour::kPlain, EntityColour::kOpaque};
    return look.within(plain, plain);
}

}  // namespace bspwalk::dxf
