#pragma once

#include <array>
#include <optional>
#include <unordered_map>

#include "geometry/vector.h"
#include "io/ifc/faults.h"

namespace bspwalk::ifc {

// TextureRows are the two rows of an affine map that takes an item's point (x, y, z, 1) to u and v.
using TextureRows = std::array<glm::dvec4, 2>;

// How a face looks, as far as its own item says. Entities go by their numbers, and 0 is none.
struct Finish {
    uint64_t style = 0;               // an IfcSurfaceStyle
    std::optional<glm::vec4> colour;  // from a colour map, with its opacity
    std::optional<TextureRows> textureRows;
    uint64_t texture = 0;  // the texture that the rows are for, if the style names none
};

// In IFC a style refers to the item that it styles. A StyleIndex inverts that, to find the style of an item.
class StyleIndex {
public:
    StyleIndex(const StepFile& file, Faults& faults);

    // Returns the number of the IfcSurfaceStyle of an item or a material, or 0 if it has none.
    uint64_t of(const Entity& styled) const;
    std::optional<Entity> colourMapOf(const Entity& faceSet) const { return find(colourMaps_, faceSet); }
    std::optional<Entity> textureMapOf(const Entity& faceOrSet) const { return find(textureMaps_, faceOrSet); }

private:
    using Maps = std::unordered_map<uint64_t, Entity>;

    static std::optional<Entity> find(const Maps& maps, const Entity& mapped);
    void note(uint64_t styled, const Value& styles);

    std::unordered_map<uint64_t, uint64_t> styles_;
    Maps colourMaps_;
    Maps textureMaps_;
};

}  // namespace bspwalk::ifc
