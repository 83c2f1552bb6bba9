#include "drawing/sheet.h"

#include <algorithm>

#include "figure/figure.h"

namespace bspwalk {

double widthOnPaper(std::string_view words, double size) {
    const auto capitals = std::ranges::count_if(words, [](char letter) { return letter >= 'A' && letter <= 'Z'; });
    return widthOf(words, 1.22 * size) + 0.15 * size * double(capitals);
}

Polyline borderOf(const Box& box) {
    return {box.corner(0), box.corner(1), box.corner(3), box.corner(2), box.corner(0)};
}

Box boxOfText(const DrawingSheet::Text& text) {
    const double width = widthOnPaper(text.words, text.size);
    const double left = text.anchor == DrawingSheet::Text::Anchor::Middle ? -width / 2 : 0;
    Box box;
    for (const Vec2& corner : borderOf(paperBox({left, -0.85 * text.size}, {left + width, 0.22 * text.size}))) {
        box.add(Vec3(text.place, 0) + rotate({corner, 0}, unitVector(2), text.radians));
    }
    return box;
}

}  // namespace bspwalk
