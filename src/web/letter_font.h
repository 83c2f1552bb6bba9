#pragma once

#include <string>
#include <string_view>

namespace bspwalk {

// One letter as the browser has drawn it. Lengths are in its pixels.
struct DrawnLetter {
    static constexpr int kEm = 64;
    static constexpr int kSide = 2 * kEm;
    // From the left, and from the top.
    static constexpr int kOriginX = 3 * kEm / 4;
    static constexpr int kBaseline = 3 * kEm / 2;

    char32_t letter;
    int advance;
    std::string_view cover;  // a byte for each pixel of the square, from the top row down
};

// A TrueType font that has just that letter. A page cannot read the system's fonts, but can draw with them; and every
// version of Dear ImGui takes a font.
std::string fontOf(const DrawnLetter& drawn);

}  // namespace bspwalk
