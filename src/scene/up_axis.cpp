#include "scene/up_axis.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

// Modellers put the ground at zero, or a cellar's depth above the lowest point.
bool standsOnZero(const Scene& scene, int axis) {
    const double extent = scene.core.size()[axis] + 1e-3 * scene.core.diagonal();
    const double lowest = scene.frame.origin[axis] + scene.core.low[axis];
    return lowest > -0.3 * extent && lowest < 0.02 * extent;
}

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

    // Buildings are turned about the vertical, and about nothing else.
    const bool tilted = scene.frame.axes[axis][axis] < 0.99999;
    // Floors are the largest surfaces and much of the area, and most buildings are wider than they are tall.
    return 0.5 * std::log(facing) + 0.5 * std::log(largest) - std::log(extent) + (standsOnZero(scene, axis) ? 1 : 0) -
           (tilted ? 5 : 0);
}

bool mayStandAlongZ(const Scene& scene) {
    // A lone wall or a facade looks like a floor, so there must be room to stand along z.
    constexpr double kMinHeight = 2;
    const Vec3 size = scene.core.size();
    if (size.z < std::max(kMinHeight, 0.02 * size.x) || size.z >= size.y) return false;
    // A tower is tall and narrow too, but its floors outweigh its fronts.
    double excess = 0;
    for (const Surface& surface : scene.surfaces) {
        excess += surface.area * (std::abs(surface.plane.normal.z) - std::abs(surface.plane.normal.y));
    }
    return excess > 0;
}

}  // namespace

UpAxis believedVertical(const Scene& scene, Mesh& mesh) {
    constexpr double kHeadStartOfY = 0.2;  // since Y is usual in OBJ
    if (!mesh.up) return evidenceFor(scene, 2) > evidenceFor(scene, 1) + kHeadStartOfY ? UpAxis::Z : UpAxis::Y;
    if (!mesh.untrustedFile || mesh.up != UpAxis::Y || !mayStandAlongZ(scene)) return *mesh.up;
    const double lead = evidenceFor(scene, 2) - evidenceFor(scene, 1);
    if (lead > 1.5 && standsOnZero(scene, 2) && !standsOnZero(scene, 1)) {
        mesh.warnings.push_back(*mesh.untrustedFile +
                                ": it lies on its side, so z is taken as its vertical; --up y keeps the format's");
        return UpAxis::Z;
    }
    if (lead > 1) {
        mesh.warnings.push_back(*mesh.untrustedFile + ": it may be lying on its side; if so, --up z stands it up");
    }
    return UpAxis::Y;
}

}  // namespace bspwalk
