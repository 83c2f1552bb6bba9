#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// The heights of the floors along `upward`, in scene coordinates, lowest first. There is always at least one.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit);

struct Level {
    std::string name;
    double height;  // along upDirection(), in scene coordinates
    int named;      // in Facts::storeys, or -1 if it was found
};

// The file's storeys if it names any, and otherwise those found, as "Storey 0" and so on. Lowest first; never empty.
std::vector<Level> levelsOf(const Scene& scene, double metresToAUnit);

// A name comes before a number, which counts from 0. Throws Failure, listing the names.
size_t levelNamed(std::span<const Level> levels, std::string_view nameOrNumber);

// Of the storeys' heights. It is the one that the file makes so, or else near zero; a model far from zero starts at its
// lowest.
double groundStorey(const Scene& scene, std::span<const double> storeys, const Vec3& upward, double metresToAUnit);

// The building's box, narrowed to the walls that stand at this height, if any do.
Box footprintAt(const Scene& scene, const Vec3& upward, double height);

}  // namespace bspwalk
