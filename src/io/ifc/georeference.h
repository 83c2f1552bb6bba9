#pragma once

#include "geometry/vector.h"
#include "io/ifc/step_file.h"

// Where on the earth a file says that it is, as Facts has it. Both throw BadEntity.
namespace bspwalk::ifc {

std::optional<double> readNorth(const StepFile& file);
std::optional<Vec2> readPlace(const StepFile& file);

}  // namespace bspwalk::ifc
