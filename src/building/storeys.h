#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// Returns the floors' heights along `upward`, in scene coordinates, lowest first. There is always at least one.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit);

struct Level {
    std::string name;
    double height;  // along upDirection(), in scene coordinates
    int named;      // in Facts::storeys, or -1 if it was found
};

// Returns the file's storeys or, if it has none, those found, as "Storey 0" and so on. Lowest is first; never empty.
std::vector<Level> levelsOf(const Scene& scene, double metresToAUnit);

// Finds a level by its name, or else by its number from 0. Throws Failure, listing the names, if there is none.
size_t levelNamed(std::span<const Level> levels, std::string_view nameOrNumber);

// Returns the height, among `storeys`, of the ground storey: the one that the file marks, or else the one near zero. A
// model far from zero gets its lowest. `storeys` must not be empty.
double groundStorey(const Scene& scene, std::span<const double> storeys, const Vec3& upward, double metresToAUnit);

// Returns the building's box, narrowed to the walls that stand at this height, if any do.
Box footprintAt(const Scene& scene, const Vec3& upward, double height);

}  // namespace bspwalk
