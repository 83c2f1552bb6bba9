#pragma once

#include <array>
#include <memory>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// A CurvedSurface has two parameters, u and v, which run the same ways as the standard's. A unit of either is as far as
// one flat facet may reach. Where the surface is straight, any face is much less than a unit long.
class CurvedSurface {
public:
    virtual ~CurvedSurface() = default;

    virtual Vec3 at(const Vec2& place) const = 0;
    // Returns the (u, v) of a point that lies on the surface, or nearly.
    virtual Vec2 placeOf(const Vec3& point) const = 0;

    Vec3 normalNear(const Vec3& point) const;
    // Returns whether parameter `axis` makes no difference at this place, as longitude makes none at a pole.
    bool isPole(const Vec2& place, int axis) const;

    Vec2 extent{0};  // each coordinate runs from 0 to this; 0 if it has no end
    std::array<bool, 2> wraps{};
    std::optional<double> apex;  // the v at which a cone comes to its point
    size_t costOfPlacing = 1;    // what placeOf() costs of the tessellator's budget, in tests
};

// Reads any surface but a plane. Revit 2020 gives a swept surface a position although its curve is in place already;
// `isInPlace` reads the surface that way.
std::unique_ptr<CurvedSurface> readSurface(const Entity& surface, Tessellator& tessellator, bool isInPlace = false);

}  // namespace bspwalk::ifc
