#pragma once

#include <string>
#include <string_view>

namespace bspwalk::ifc {

// Decodes the text between a STEP string's quotes into printable UTF-8. Letters that an exporter left unescaped are
// read as UTF-8, or else in the likeliest code page.
std::string decodeStepString(std::string_view text);

}  // namespace bspwalk::ifc
