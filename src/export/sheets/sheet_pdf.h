#pragma once

#include <string>

#include "drawing/sheet.h"

namespace bspwalk {

// Returns the bytes of a one-page PDF, with its fonts embedded. Throws Failure if Cairo fails.
std::string pdfOfSheet(const DrawingSheet& sheet);

}  // namespace bspwalk
