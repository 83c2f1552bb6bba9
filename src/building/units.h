#pragma once

#include "scene/scene.h"

namespace bspwalk {

constexpr double kMetresToAnInch = 0.0254;
constexpr double kMetresToAFoot = 0.3048;

// The format's, unless that gives a height that no building has; or else a guess from the height: millimetres,
// centimetres, inches or metres.
double metresToAUnit(const Scene& scene);

}  // namespace bspwalk
