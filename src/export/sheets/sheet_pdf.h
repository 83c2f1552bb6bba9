#pragma once

#include <string>

#include "drawing/sheet.h"

namespace bspwalk {

// The bytes of a PDF of one page, with its fonts embedded. Throws Failure if Cairo is not installed, or fails.
std::string pdfOfSheet(const DrawingSheet& sheet);

}  // namespace bspwalk
