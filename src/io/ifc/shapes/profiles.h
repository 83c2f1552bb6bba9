#pragma once

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// An IfcProfileDef, in the plane z = 0.
struct Profile {
    // The outline, anticlockwise, and then its holes, clockwise. No loop repeats its first point.
    using Region = std::vector<Polyline>;

    std::vector<Region> regions;
    bool isOpen = false;  // its one "loop" is a line with two ends
    bool isCurved = false;
};

Profile readProfile(const Entity& profile, Tessellator& tessellator);

// With a hole, if that radius is between 0 and the other.
Profile diskOf(double radius, double holeRadius);
Polyline ellipseOf(double radiusX, double radiusY);
Polyline rectangleOf(double width, double height, double cornerRadius = 0);

}  // namespace bspwalk::ifc
