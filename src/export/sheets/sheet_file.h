#pragma once

#include "drawing/sheet.h"
#include "system/files.h"

namespace bspwalk {

// Whether it ends in .svg or .pdf.
bool hasSheetExtension(const Path& path);

// As SVG or PDF, by the extension, at its true size and with its text as text. Throws Failure, naming the file.
void writeSheet(const Path& path, const DrawingSheet& sheet);

}  // namespace bspwalk
