#pragma once

#include <string>
#include <string_view>

#include "geometry/vector.h"

namespace bspwalk {

// Escapes any bytes as text for an XML element or attribute.
std::string escapedForXml(std::string_view words);

std::string svgColour(const Vec3& colour);

}  // namespace bspwalk
