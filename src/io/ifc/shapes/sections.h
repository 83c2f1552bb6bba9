#pragma once

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Outlines an I, L, T, U, C or Z section or a trapezium, centred on its box. Throws UnknownEntity for any other.
Polyline outlineOfSection(const Entity& profile, const Tessellator& tessellator);

}  // namespace bspwalk::ifc
