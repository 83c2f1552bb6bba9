#pragma once

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// An IfcProfileDef, in the plane z = 0.
struct Profile {
    // A Region is an anticlockwise outline followed by its clockwise holes. No loop repeats its first point.
    using Region = std::vector<Polyline>;

    std::vector<Region> regions;
    bool isOpen = false;  // its one "loop" is a line with two ends
    bool isCurved = false;
};

Profile readProfile(const Entity& profile, Tessellator& tessellator);

// Returns a disk, with a hole if `holeRadius` is between 0 and `radius`.
Profile diskOf(double radius, double holeRadius);
Polyline ellipseOf(double radiusX, double radiusY);
Polyline rectangleOf(double width, double height, double cornerRadius = 0);

}  // namespace bspwalk::ifc
