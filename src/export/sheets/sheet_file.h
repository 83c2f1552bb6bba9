#pragma once

#include "drawing/sheet.h"
#include "system/files.h"

namespace bspwalk {

// Returns whether the path ends in .svg or .pdf.
bool hasSheetExtension(const Path& path);

// Writes SVG or PDF, by the extension, at true size and with text as text. Throws Failure, naming the file.
void writeSheet(const Path& path, const DrawingSheet& sheet);

}  // namespace bspwalk
