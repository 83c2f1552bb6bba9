#pragma once

#include <span>
#include <string>
#include <string_view>

namespace bspwalk {

// Replaces each GlobalId with its element's type and name in the text of an IFC file, such as "IFCWALL: North wall".
// Released, for what convertIfc() gives.
void nameIfcElements(std::string_view step, std::span<std::string> ids);

}  // namespace bspwalk
