#pragma once

#include "bsp/section.h"
#include "paint/shot.h"

// What one of a cutaway's planes cuts, in two shares: only the second changes while something moves.
namespace bspwalk {

Section sectionOfWhatStands(const Tree& tree, const Pose* pose, const Cutaway& cutaway, const Plane& cutter);
Section sectionOfMovers(const Tree& tree, const Pose& pose, const Cutaway& cutaway, const Plane& cutter);

}  // namespace bspwalk
