#pragma once

#include "ui/app.h"

namespace bspwalk {

// How many whole levels are built once this many cuts are made.
int levelsDone(const TreeIndex& index, uint32_t cutsMade);

void advanceReplay(App& app, double seconds);

}  // namespace bspwalk
