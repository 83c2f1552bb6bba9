#pragma once

#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// A Slice is where a face crosses a plane. Seen from the plane's front, the back of the face is on the left; so the
// slices of a solid that faces outward run anticlockwise.
struct Slice {
    Vec3 from;
    Vec3 to;
    uint32_t face;
};

// The plane is taken a few tolerances behind where it is given, so that it passes no corner and holds no face: at the
// height of a floor's top, it cuts the floor and not what stands on it.
std::vector<Slice> slice(const Scene& scene, const Plane& plane);
std::vector<Slice> slice(const Scene& scene, const Plane& plane, std::span<const uint32_t> faces);
Plane nudged(const Scene& scene, const Plane& plane);

}  // namespace bspwalk
