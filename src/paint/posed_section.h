#pragma once

#include "bsp/section.h"
#include "paint/shot.h"

// What a cutaway's section cuts, in two shares: only the second changes while something moves.
namespace bspwalk {

Section sectionOfWhatStands(const Tree& tree, const Pose* pose, const Cutaway& cutaway);
Section sectionOfMovers(const Tree& tree, const Pose& pose, const Cutaway& cutaway);

}  // namespace bspwalk
