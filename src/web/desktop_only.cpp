// What needs another program, or the system's fonts, and so is missing in a browser.
#include "io/assimp/assimp_reader.h"
#include "io/ifc/ifc_converter.h"
#include "io/pictures/sheet_pdf.h"
#include "ui/widgets/reading_order.h"
#include "ui/widgets/system_fonts.h"

namespace bspwalk {

// NOLINTNEXTLINE(performance-unnecessary-value-param): every reader takes its bytes so
Mesh readWithAssimp(std::string /*bytes*/, const Path& path, Progress& /*progress*/) {
    throw Failure(nameOf(path) +
                  ": this format needs the desktop program, which can also export it as a page or a GLB");
}

bool hasIfcConverter() { return false; }

Conversion convertIfcElements(std::string_view /*step*/, std::span<const std::string> /*ids*/, Progress& /*progress*/) {
    throw Failure("IfcConvert needs the desktop program");
}

std::string pdfOfSheet(const DrawingSheet& /*sheet*/) { throw Failure("a PDF needs the desktop program"); }

std::vector<std::pair<Path, int>> systemFontsWith(char32_t /*letter*/) { return {}; }

// The interface's own font has no script that runs from right to left.
std::u32string inSeenOrder(std::u32string_view letters) { return std::u32string(letters); }

}  // namespace bspwalk
