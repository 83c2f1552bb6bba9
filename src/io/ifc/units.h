#pragma once

#include <map>
#include "geometry/vector.h"
#include "io/ifc/step_file.h"

namespace bspwalk::ifc {

// What one of the file's units is in metres, square metres, cubic metres, radians and kilograms.
struct Units {
    double length = 1;
    double area = 1;
    double volume = 1;
    double angle = 1;
    double mass = 1;
    std::map<std::string, std::string, std::less<>> symbols;  // by a unit's type, such as POWERUNIT

    // In metres. Both throw BadEntity.
    Vec3 coordinates(const Value& list) const;
    Vec3 point(const Value& reference) const;
};

// Those of the file's project. Throws BadEntity.
Units readUnits(const StepFile& file);

// Of an IfcNamedUnit, in the SI unit without a prefix; a mass in kilograms.
double sizeOfUnit(Entity unit);
// Such as kW or W/(m²·K). Throws BadEntity.
std::string symbolOfUnit(const Entity& unit);

}  // namespace bspwalk::ifc
