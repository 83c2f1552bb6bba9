// What needs another program or more than WebGL has, and so is missing in a browser.
#include "export/pictures/video_writer.h"
#include "export/sheets/sheet_pdf.h"
#include "gl/card_sorter.h"
#include "io/assimp/assimp_reader.h"
#include "io/ifc/ifc_converter.h"

namespace bspwalk {

// NOLINTNEXTLINE(performance-unnecessary-value-param): every reader takes its bytes so
Mesh readWithAssimp(std::string /*bytes*/, const Path& path, Progress& /*progress*/, const FileScope& /*scope*/) {
    throw Failure(nameOf(path) +
                  ": this format needs the desktop program, which can also export it as a page or a GLB");
}

bool hasIfcConverter() { return false; }

Conversion convertIfcElements(std::string_view /*step*/, std::span<const std::string> /*ids*/, Progress& /*progress*/) {
    throw Failure("IfcConvert needs the desktop program");
}

void CardSorter::sort(const FramePlan& /*plan*/, GLuint /*indices*/, size_t /*offset*/) {
    throw Failure("sorting on the graphics card needs the desktop program");
}

bool canWriteVideo() { return false; }

std::unique_ptr<AnimationWriter> startVideo(const Path& /*path*/, const AnimationFormat& /*format*/) {
    throw Failure("an MP4 or a GIF needs the desktop program");
}

std::string pdfOfSheet(const DrawingSheet& /*sheet*/) { throw Failure("a PDF needs the desktop program"); }

}  // namespace bspwalk
