#pragma once

#include "paint/paint_model.h"

namespace bspwalk {

// Fills in the model's fans and their vertices, one fan for each of the tree's fragments.
void addFans(const Tree& tree, PaintModel& model, Progress& progress);

}  // namespace bspwalk
