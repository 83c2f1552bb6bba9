#pragma once

#include <array>
#include <memory>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// A surface by two coordinates, u and v, which run the same ways as the standard's. A unit of either is as far as one
// flat facet may reach. Where the surface is straight, any face is much less than a unit long.
class CurvedSurface {
public:
    virtual ~CurvedSurface() = default;

    virtual Vec3 at(const Vec2& place) const = 0;
    // Of a point that is on it, or nearly.
    virtual Vec2 placeOf(const Vec3& point) const = 0;

    Vec3 normalNear(const Vec3& point) const;
    // Whether that coordinate makes no difference there, as longitude makes none at a pole.
    bool isPole(const Vec2& place, int axis) const;

    Vec2 extent{0};  // each coordinate runs from 0 to this; 0 if it has no end
    std::array<bool, 2> wraps{};
    std::optional<double> apex;  // the v at which a cone comes to its point
    size_t costOfPlacing = 1;    // in the workshop's tests
};

// Any but a plane. Revit 2020 gives a swept surface a position although its curve is in place already; `isInPlace`
// reads it so.
std::unique_ptr<CurvedSurface> readSurface(const Entity& surface, Tessellator& tessellator, bool isInPlace = false);

}  // namespace bspwalk::ifc
