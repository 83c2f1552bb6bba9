#include "export/pictures/figure_svg.h"

#include <fmt/format.h>

#include "export/pictures/svg_text.h"

namespace bspwalk {
namespace {

std::string elementOf(const Figure::Shape& shape, std::span<const glm::vec2> points) {
    using Kind = Figure::Shape::Kind;
    const std::string colour = svgColour(glm::vec3(shape.colour));
    const std::string opacity = shape.colour.a < 1 ? fmt::format(R"( opacity="{:.2f}")", shape.colour.a) : "";
    const std::string paint =
        shape.kind == Kind::Fill || shape.kind == Kind::Disc
            ? fmt::format(R"(fill="{}"{})", colour, opacity)
            : fmt::format(R"(fill="none" stroke="{}" stroke-width="{:.2f}"{})", colour, shape.width, opacity);
    if (shape.kind == Kind::Disc || shape.kind == Kind::Ring) {
        return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}" {}/>)", points[0].x, points[0].y, shape.radius,
                           paint);
    }
    std::string list;
    for (const glm::vec2& point : points) {
        list += fmt::format("{}{:.2f},{:.2f}", list.empty() ? "" : " ", point.x, point.y);
    }
    // Neighbouring cells that were each smoothed would leave a hairline between them.
    if (shape.kind == Kind::Fill) {
        return fmt::format(R"(<polygon points="{}" {} shape-rendering="crispEdges"/>)", list, paint);
    }
    const std::string ends =
        shape.dash > 0 ? fmt::format(R"(stroke-dasharray="{:.2f}")", shape.dash) : R"(stroke-linecap="square")";
    return fmt::format(R"(<polyline points="{}" {} {}/>)", list, paint, ends);
}

// A font's em is less than its line.
std::string elementOf(const Figure::Text& text) {
    return fmt::format(R"(<text x="{:.2f}" y="{:.2f}" font-size="{:.2f}" fill="{}"{}>{}</text>)", text.place.x,
                       text.place.y + kBaselineShare * text.size, 0.85 * text.size, svgColour(text.colour),
                       text.anchor == Figure::Text::Anchor::Middle ? R"( text-anchor="middle")" : "",
                       escapedForXml(text.words));
}

}  // namespace

void writeSvgGroup(OutputFile& file, const Figure& figure) {
    const auto& [corner, size] = figure.area;
    file.write(R"(<g font-family="Roboto, Helvetica, Arial, sans-serif" shape-rendering="auto">)"
               "\n");
    if (figure.hasPaper) {
        file.write(fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>)"
                               "\n",
                               corner.x, corner.y, size.x, size.y, svgColour(kPaperColour)));
    }
    for (const Figure::Shape& shape : figure.shapes) {
        file.write(elementOf(shape, std::span(figure.points).subspan(shape.firstPoint, shape.pointCount)) + "\n");
    }
    for (const Figure::Text& text : figure.texts) file.write(elementOf(text) + "\n");
    file.write("</g>\n");
}

void writeSvg(const Path& path, const Figure& figure) {
    const auto& [corner, size] = figure.area;
    OutputFile file(path);
    file.write(
        fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{2}" height="{3}" viewBox="{0} {1} {2} {3}">)"
                    "\n",
                    corner.x, corner.y, size.x, size.y));
    writeSvgGroup(file, figure);
    file.write("</svg>\n");
    file.commit();
}

}  // namespace bspwalk
