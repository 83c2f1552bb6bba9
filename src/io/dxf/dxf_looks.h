#pragma once

#include <cstdint>
#include <tuple>

#include "io/dxf/dxf_records.h"

namespace bspwalk::dxf {

// How an entity or a layer is coloured. Each value is its own, or says whose to take.
struct EntityColour {
    static constexpr int kByLayer = -1;
    static constexpr int kByBlock = -2;
    // Colour 7 is white on a dark screen and black on paper, which is to say that it is no colour in particular.
    static constexpr int kPlain = 0xCCCCCC;
    static constexpr int kOpaque = 255;

    int colour = kByLayer;  // 0xRRGGBB
    int alpha = kByLayer;

    // Returns this colour with ByLayer and ByBlock resolved. `layer` and `block` must be resolved already.
    EntityColour within(const EntityColour& layer, const EntityColour& block) const;
    glm::vec3 rgb() const;
    bool operator<(const EntityColour& other) const {
        return std::tie(colour, alpha) < std::tie(other.colour, other.alpha);
    }
};

// Reads an entity's colour and transparency. Whatever the record leaves out is taken from `usual`.
EntityColour lookOfEntity(const Record& entity, const EntityColour& usual = {});
EntityColour lookOfLayer(const Record& layer);

}  // namespace bspwalk::dxf
