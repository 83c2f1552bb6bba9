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

    // These read a list of coordinates, or a reference to a point, in metres. Both throw BadEntity.
    Vec3 coordinates(const Value& list) const;
    Vec3 point(const Value& reference) const;
};

// Reads the units that the file's IfcProject assigns. Throws BadEntity.
Units readUnits(const StepFile& file);

// Returns the size of an IfcNamedUnit in the SI unit without a prefix, or in kilograms for a mass.
double sizeOfUnit(Entity unit);
// Returns a unit's symbol, such as kW or W/(m²·K). Throws BadEntity.
std::string symbolOfUnit(const Entity& unit);

}  // namespace bspwalk::ifc
