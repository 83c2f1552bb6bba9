#pragma once

#include <string>

#include "io/ifc/step_file.h"

namespace bspwalk::ifc {

// Returns every IfcProduct by rising number, and any entity that has a product's shape, as a later schema's may.
std::vector<Entity> findProducts(const StepFile& file);

// Returns a type's name in the standard's mixed case, such as IfcWallStandardCase.
std::string spellingOf(std::string_view type);

// Returns whether a type's shape only marks out space, as that of a room, an opening or a grid does.
bool isNonPhysical(std::string_view type);

// Returns the PredefinedType of a product or a product type, or the user's word for USERDEFINED; or empty text.
std::string predefinedTypeOf(const Entity& entity);

}  // namespace bspwalk::ifc
