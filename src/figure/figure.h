#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "figure/area.h"
#include "paint/inspect/palette.h"

namespace bspwalk {

constexpr glm::vec3 kInkColour{0.13F, 0.14F, 0.17F};
constexpr glm::vec3 kFaintInkColour{0.40F, 0.42F, 0.47F};

// How far a text's baseline is below its middle, as a share of its size.
constexpr double kBaselineShare = 0.3;

struct Pen {
    glm::vec3 colour;
    double width = 1;
    float opacity = 1;
    double dash = 0;  // the length of each, and of the gaps; 0 for none
};

// A flat drawing, as plain data: OpenGL and the SVG writer both draw from this. Lengths are in points, with y downward.
// Shapes are drawn in order, and all text over them.
struct Figure {
    struct Shape {
        enum class Kind : uint8_t { Fill, Line, Disc, Ring };

        Kind kind;
        uint32_t firstPoint;  // a convex polygon's corners, a line's ends, or a centre
        uint32_t pointCount;
        glm::vec4 colour;
        float width = 0;
        float dash = 0;
        float radius = 0;
    };
    struct Text {
        enum class Anchor : uint8_t { Start, Middle };

        std::string words;
        Vec2 place;  // halfway up the line
        double size;
        glm::vec3 colour = kInkColour;
        Anchor anchor = Anchor::Middle;
    };

    Area area;
    bool hasPaper = true;  // otherwise it lies over a picture, or over nothing
    std::vector<glm::vec2> points;
    std::vector<Shape> shapes;
    std::vector<Text> texts;

    void fill(std::span<const Vec2> corners, const glm::vec3& colour, float opacity = 1);
    void fill(const Area& box, const glm::vec3& colour, float opacity = 1);
    void line(const Vec2& from, const Vec2& to, const Pen& pen);
    void outline(std::span<const Vec2> corners, const Pen& pen);
    void arrow(const Vec2& from, const Vec2& to, const Pen& pen);
    void disc(const Vec2& centre, double radius, const glm::vec3& colour, float opacity = 1);
    void ring(const Vec2& centre, double radius, const Pen& pen);
    // Draws the symbol for the eye that the paint order is taken from.
    void eye(const Vec2& centre, double em);
    // Draws centred text, wrapped to the box's width, down from its top. Returns the text's height.
    double paragraph(const std::string& words, const Area& box, double size, const glm::vec3& colour = kInkColour);

private:
    void add(Shape shape, std::span<const Vec2> own);
};

std::array<Vec2, 4> cornersOf(const Area& box);

// Text grows with a saved picture, so that a larger one is a finer one.
inline double emOfPicture(const Area& area) { return std::max(13.0, std::min(area.size.x / 60, area.size.y / 34)); }

// A text's size is the height of its line. Fonts differ, so this is an estimate, on the wide side.
double widthOf(std::string_view words, double size);

}  // namespace bspwalk
