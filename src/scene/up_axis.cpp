#include "scene/up_axis.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

// How much an axis looks like a building's vertical, in natural logarithms of the odds.
double evidenceFor(const Scene& scene, int axis) {
    const double floor = 1e-3 * scene.core.diagonal();
    double facing = floor * floor;
    double largest = floor * floor;
    for (const Surface& surface : scene.surfaces) {
        if (std::abs(surface.plane.normal[axis]) < 0.999 || !scene.core.grown(floor).meets(surface.box)) continue;
        facing += surface.area;
        largest = std::max(largest, surface.area);
    }
    const double extent = scene.core.size()[axis] + floor;
    // Modellers put the ground at zero, or a cellar's depth above the lowest point.
    const double lowest = scene.frame.origin[axis] + scene.core.low[axis];
    const bool standsOnZero = lowest > -0.3 * extent && lowest < 0.02 * extent;
    // Buildings are turned about the vertical, and about nothing else.
    const bool tilted = scene.frame.axes[axis][axis] < 0.99999;
    // Floors are the largest surfaces and much of the area, and most buildings are wider than they are tall.
    return 0.5 * std::log(facing) + 0.5 * std::log(largest) - std::log(extent) + (standsOnZero ? 1 : 0) -
           (tilted ? 5 : 0);
}

}  // namespace

UpAxis guessUp(const Scene& scene) {
    constexpr double kHeadStartOfY = 0.2;
    return evidenceFor(scene, 2) > evidenceFor(scene, 1) + kHeadStartOfY ? UpAxis::Z : UpAxis::Y;
}

}  // namespace bspwalk
