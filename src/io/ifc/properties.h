#pragma once

#include "io/ifc/units.h"
#include "scene/facts.h"

namespace bspwalk::ifc {

// Reads an IfcPropertySet, an IfcElementQuantity or a door's or window's panel or lining; any other set has no
// properties. Lengths, areas and volumes come in metres, masses in kilograms, and all else as it is stated. A property
// of several values is one text, and those of a complex property are named "outer.inner". Throws BadEntity.
PropertySet readPropertySet(const Entity& set, const Units& units);

}  // namespace bspwalk::ifc
