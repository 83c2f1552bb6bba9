#pragma once

#include "paint/inspect/overlays.h"
#include "paint/model/posed_model.h"

namespace bspwalk {

// Adds overlays for the grafted nodes' planes, largest first, each clipped to its cell and near its pieces.
void addGraftMarks(const PosedModel& model, Overlays& overlays);

}  // namespace bspwalk
