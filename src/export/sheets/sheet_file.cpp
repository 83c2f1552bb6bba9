#include "export/sheets/sheet_file.h"

#include <fmt/format.h>

#include <glm/trigonometric.hpp>
#include <utility>

#include "export/pictures/svg_text.h"
#include "export/sheets/sheet_pdf.h"

namespace bspwalk {
namespace {

// XML readers limit the length of an attribute, so a layer is parted among paths; a fill as seldom as it can be, since
// there are hairlines between those.
std::string svgOfLayer(const DrawingSheet::Layer& layer) {
    std::string text = layer.width == 0 ? fmt::format(R"(<g id="{}" fill="{}">)", layer.name, svgColour(layer.colour))
                                        : fmt::format(R"(<g id="{}" fill="none" stroke="{}" stroke-width="{}">)",
                                                      layer.name, svgColour(layer.colour), layer.width);
    const size_t maxPaths = layer.width == 0 ? 50'000 : 1000;
    for (size_t i = 0; i < layer.paths.size(); ++i) {
        if (i % maxPaths == 0) text += "\n<path d=\"";
        char command = 'M';
        for (const Vec2& point : layer.paths[i]) {
            fmt::format_to(std::back_inserter(text), "{}{:.3f},{:.3f}", std::exchange(command, ' '), point.x, point.y);
        }
        if ((i + 1) % maxPaths == 0 || i + 1 == layer.paths.size()) text += "\"/>";
    }
    return text + "\n</g>\n";
}

std::string svgOfText(const DrawingSheet::Text& text) {
    std::string style = text.anchor == DrawingSheet::Text::Anchor::Middle ? R"( text-anchor="middle")" : "";
    if (text.isBold) style += R"( font-weight="bold")";
    if (text.radians != 0) {
        style += fmt::format(R"x( transform="rotate({:.3f} {:.3f} {:.3f})")x", glm::degrees(text.radians), text.place.x,
                             text.place.y);
    }
    return fmt::format("<text x=\"{:.3f}\" y=\"{:.3f}\" font-size=\"{:.2f}\"{}>{}</text>\n", text.place.x, text.place.y,
                       text.size, style, escapedForXml(text.words));
}

std::string svgOfSheet(const DrawingSheet& sheet) {
    std::string text = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}" stroke-linecap="round" stroke-linejoin="round">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="#ffffff"/>
)",
                                   sheet.size.x, sheet.size.y, escapedForXml(sheet.title));
    for (const DrawingSheet::Layer& layer : sheet.layers) text += svgOfLayer(layer);
    text +=
        "<g id=\"text\" font-family=\"Roboto, Helvetica, Arial, sans-serif\" text-rendering=\"geometricPrecision\">\n";
    for (const DrawingSheet::Text& words : sheet.texts) text += svgOfText(words);
    return text + "</g>\n</svg>\n";
}

}  // namespace

bool hasSheetExtension(const Path& path) { return extensionOf(path) == ".svg" || extensionOf(path) == ".pdf"; }

void writeSheet(const Path& path, const DrawingSheet& sheet) {
    writeFile(path, aboutFile(path, [&] {
                  if (!hasSheetExtension(path)) throw Failure("a drawing is written as .svg or .pdf");
                  return extensionOf(path) == ".svg" ? svgOfSheet(sheet) : pdfOfSheet(sheet);
              }));
}

}  // namespace bspwalk
