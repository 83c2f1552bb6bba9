#pragma once

#include "ui/app.h"

namespace bspwalk {

void setWalking(App& app, bool walking);
// `wish` is rightward, upward and forward, each from -1 to 1.
void walk(App& app, const Vec3& wish, bool fast, double seconds);
// Does nothing unless a floor is under the pointer.
void standAt(App& app, const Vec2& pointer);

const std::vector<double>& storeysOf(App& app);
// The floor under the camera if that is indoors, and otherwise the ground floor.
double currentStorey(App& app);

}  // namespace bspwalk
