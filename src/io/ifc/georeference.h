#pragma once

#include "geometry/vector.h"
#include "io/ifc/step_file.h"

// These read a file's georeference, in the form of Facts::north and Facts::place. Both throw BadEntity.
namespace bspwalk::ifc {

std::optional<double> readNorth(const StepFile& file);
std::optional<Vec2> readPlace(const StepFile& file);

}  // namespace bspwalk::ifc
