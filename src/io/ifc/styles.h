#pragma once

#include <array>
#include <optional>
#include <unordered_map>

#include "geometry/vector.h"
#include "io/ifc/faults.h"

namespace bspwalk::ifc {

// Give u and v, from a point of an item and a 1.
using TextureRows = std::array<glm::dvec4, 2>;

// How a face looks, as far as its own item says. Entities go by their numbers, and 0 is none.
struct Finish {
    uint64_t style = 0;               // an IfcSurfaceStyle
    std::optional<glm::vec4> colour;  // from a colour map, with its opacity
    std::optional<TextureRows> textureRows;
    uint64_t texture = 0;  // that those are for, if the style names none
};

// Styles name what they are for, so they are all gone through once, to be found from the other end.
class StyleIndex {
public:
    StyleIndex(const StepFile& file, Faults& faults);

    // The number of an IfcSurfaceStyle, or 0.
    uint64_t ofItem(const Entity& item) const { return styleOf(item.number()); }
    uint64_t ofMaterial(const Entity& material) const { return styleOf(material.number()); }
    std::optional<Entity> colourMapOf(const Entity& faceSet) const { return find(colourMaps_, faceSet); }
    std::optional<Entity> textureMapOf(const Entity& faceOrSet) const { return find(textureMaps_, faceOrSet); }

private:
    using Maps = std::unordered_map<uint64_t, Entity>;

    static std::optional<Entity> find(const Maps& maps, const Entity& mapped);
    uint64_t styleOf(uint64_t styled) const;
    void note(uint64_t styled, const Value& styles);

    std::unordered_map<uint64_t, uint64_t> styles_;
    Maps colourMaps_;
    Maps textureMaps_;
};

}  // namespace bspwalk::ifc
