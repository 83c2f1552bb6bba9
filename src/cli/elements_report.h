#pragma once

#include "cli/report.h"
#include "scene/scene.h"

namespace bspwalk {

// The keys that `info --elements` adds: elements, storeys, rooms, north and place.
Report reportOfElements(const Scene& scene, double metresToAUnit);

// The same for a terminal: tables, without the properties.
void printElements(Report report);

}  // namespace bspwalk
