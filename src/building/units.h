#pragma once

#include "scene/scene.h"

namespace bspwalk {

// The format's, or else a guess from the building's height: millimetres, centimetres, inches or metres.
double metresToAUnit(const Scene& scene);

}  // namespace bspwalk
