#include "figure/figure.h"

namespace bspwalk {

void Figure::add(Shape shape, std::span<const Vec2> own) {
    shape.firstPoint = points.size();
    shape.pointCount = own.size();
    shapes.push_back(shape);
    points.insert(points.end(), own.begin(), own.end());
}

void Figure::fill(std::span<const Vec2> corners, const glm::vec3& colour, float opacity) {
    if (corners.size() >= 3) add({.kind = Shape::Kind::Fill, .colour = {colour, opacity}}, corners);
}

void Figure::fill(const Area& box, const glm::vec3& colour, float opacity) { fill(cornersOf(box), colour, opacity); }

void Figure::line(const Vec2& from, const Vec2& to, const Pen& pen) {
    if (glm::vec2(from) == glm::vec2(to)) return;
    add({.kind = Shape::Kind::Line,
         .colour = {pen.colour, pen.opacity},
         .width = float(pen.width),
         .dash = float(pen.dash)},
        std::array{from, to});
}

void Figure::outline(std::span<const Vec2> corners, const Pen& pen) {
    for (size_t i = 0; i < corners.size(); ++i) line(corners[i], corners[(i + 1) % corners.size()], pen);
}

void Figure::arrow(const Vec2& from, const Vec2& to, const Pen& pen) {
    if (from == to) return;
    const Vec2 back = glm::normalize(from - to) * (4 * pen.width);
    line(from, to, pen);
    for (const double side : {-0.55, 0.55}) line(to, to + back + side * Vec2(back.y, -back.x), pen);
}

void Figure::disc(const Vec2& centre, double radius, const glm::vec3& colour, float opacity) {
    add({.kind = Shape::Kind::Disc, .colour = {colour, opacity}, .radius = float(radius)}, {&centre, 1});
}

void Figure::ring(const Vec2& centre, double radius, const Pen& pen) {
    add({.kind = Shape::Kind::Ring,
         .colour = {pen.colour, pen.opacity},
         .width = float(pen.width),
         .radius = float(radius)},
        {&centre, 1});
}

void Figure::eye(const Vec2& centre, double em) {
    disc(centre, 0.6 * em, kPaperColour);
    ring(centre, 0.6 * em, {kBlue, 0.14 * em});
    disc(centre, 0.27 * em, kBlue);
}

double Figure::paragraph(const std::string& words, const Area& box, double size, const glm::vec3& colour) {
    double height = 0;
    for (size_t start = 0; start < words.size(); height += 1.1 * size) {
        size_t end = std::min(words.find(' ', start), words.size());
        for (size_t next = end; end < words.size(); end = next) {
            next = std::min(words.find(' ', end + 1), words.size());
            if (widthOf(std::string_view(words).substr(start, next - start), size) > box.size.x) break;
        }
        texts.push_back(
            {words.substr(start, end - start), {box.centre().x, box.corner.y + height + size / 2}, size, colour});
        start = end + 1;
    }
    return height;
}

std::array<Vec2, 4> cornersOf(const Area& box) {
    return {box.corner, box.corner + Vec2(box.size.x, 0), box.corner + box.size, box.corner + Vec2(0, box.size.y)};
}

// Letters of three bytes are mostly those of East Asia, which are square.
double widthOf(std::string_view words, double size) {
    double width = 0;
    for (const char byte : words) {
        const auto value = uint8_t(byte);
        if (value < 0x80 || value >= 0xC0) width += value >= 0xE0 ? 0.9 : (value >= '0' && value <= '9' ? 0.5 : 0.43);
    }
    return width * size;
}

}  // namespace bspwalk
