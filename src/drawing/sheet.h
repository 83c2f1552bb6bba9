#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "geometry/box.h"

namespace bspwalk {

using Polyline = std::vector<Vec2>;

// A finished drawing on white paper, as plain data. Lengths are millimetres from the top left corner. Layers are drawn
// in order, and all text over them.
struct DrawingSheet {
    struct Layer {
        std::string name;  // unique in the sheet, and fit to be an XML id
        Vec3 colour{0};
        double width = 0;  // of its lines, which have round ends; 0 if its paths are filled, all together
        std::vector<Polyline> paths;
    };
    struct Text {
        enum class Anchor : uint8_t { Start, Middle };

        std::string words;
        Vec2 place;   // on the baseline
        double size;  // of an em
        Anchor anchor = Anchor::Middle;
        double radians = 0;  // clockwise, about `place`
        bool isBold = false;
    };

    std::string title;
    std::string caption;  // what it is a view of
    std::string paper;    // such as A3
    Vec2 size{0};
    double scale = 1;  // 1 to this
    std::vector<Layer> layers;
    std::vector<Text> texts;
    std::vector<std::string> warnings;
};

constexpr const char* kStructureLayer = "cut-structure";
constexpr const char* kHeavyCutsLayer = "heavy-cuts";

constexpr double kHairPen = 0.1;
constexpr double kFinePen = 0.14;
constexpr double kMediumPen = 0.25;
constexpr double kHeavyPen = 0.35;

// Estimates the width of text on paper. Fonts differ, so the estimate is on the wide side.
double widthOnPaper(std::string_view words, double size);

// Rectangles of the paper are boxes with no depth.
inline Box paperBox(const Vec2& a, const Vec2& b) { return boxBetween({a, 0}, {b, 0}); }
// Returns the box's outline as a closed polyline, whose first corner is also its last.
Polyline borderOf(const Box& box);
Box boxOfText(const DrawingSheet::Text& text);

}  // namespace bspwalk
