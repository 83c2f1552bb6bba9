#pragma once

#include "bsp/section.h"
#include "paint/shot.h"

// These give the section at one cutaway plane in two halves, since only the movers' half changes as they move.
namespace bspwalk {

Section sectionOfWhatStands(const Tree& tree, const Pose* pose, const Cutaway& cutaway, const Plane& cutter);
Section sectionOfMovers(const Tree& tree, const Pose& pose, const Cutaway& cutaway, const Plane& cutter);

}  // namespace bspwalk
