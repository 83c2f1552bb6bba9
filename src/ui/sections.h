#pragma once

#include "ui/app.h"

namespace bspwalk {

// The offsets at which a plane with this normal meets the building, and a little more.
Vec2 sectionRange(const Scene& scene, const Vec3& normal);

// The side that the camera is on is the one taken away.
void cutAcross(App& app, const Plane& plane);

// `floor` is a height in scene coordinates.
void showFloorPlan(App& app, double floor);

}  // namespace bspwalk
