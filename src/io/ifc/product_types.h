#pragma once

#include <string>

#include "io/ifc/step_file.h"

namespace bspwalk::ifc {

// Every IfcProduct of the file, by rising number; and whatever else has a product's shape, as a later schema's may.
std::vector<Entity> findProducts(const StepFile& file);

// As the standard spells it, such as IfcWallStandardCase.
std::string spellingOf(std::string_view type);

// Whether its shape only marks out space, as that of a room, an opening or a grid does.
bool isAir(std::string_view type);

// Of a product or of a product's type. It is the IFC's word, or the user's own for USERDEFINED; or empty.
std::string predefinedTypeOf(const Entity& entity);

}  // namespace bspwalk::ifc
