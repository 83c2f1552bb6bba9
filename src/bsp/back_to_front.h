#pragma once

#include <functional>

#include "bsp/tree.h"

namespace bspwalk {

// Visits every fragment, so that none hides one that comes later from `eye`, a point in scene coordinates. Among
// coplanar fragments, those that face the eye come last.
void forEachBackToFront(const Tree& tree, const Vec3& eye, const std::function<void(const Fragment&)>& visit);
// Visits every fragment back to front for an orthographic view that looks along `direction`.
void forEachBackToFrontAlong(const Tree& tree, const Vec3& direction,
                             const std::function<void(const Fragment&)>& visit);

}  // namespace bspwalk
