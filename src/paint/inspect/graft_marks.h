#pragma once

#include "paint/inspect/overlays.h"
#include "paint/model/posed_model.h"

namespace bspwalk {

// The planes of the grafted nodes, largest first, each within its cell and a little beyond the pieces below it.
void addGraftMarks(const PosedModel& model, Overlays& overlays);

}  // namespace bspwalk
