#pragma once

#include "geometry/vector.h"
#include "io/ifc/step_file.h"

namespace bspwalk::ifc {

// What one of the file's units is in metres, square metres, cubic metres and radians.
struct Units {
    double length = 1;
    double area = 1;
    double volume = 1;
    double angle = 1;

    // In metres. Both throw BadEntity.
    Vec3 coordinates(const Value& list) const;
    Vec3 point(const Value& reference) const;
};

// Those of the file's project. Throws BadEntity.
Units readUnits(const StepFile& file);

// Of an IfcNamedUnit, in the SI unit without a prefix.
double sizeOfUnit(Entity unit);

}  // namespace bspwalk::ifc
