#pragma once

#include <optional>
#include <string>

#include <array>
#include "geometry/vector.h"

namespace bspwalk {

struct PaperSize {
    const char* name;
    Vec2 size;  // in millimetres
};

inline constexpr std::array<PaperSize, 5> kPaperSizes{
    {{"A4", {297, 210}}, {"A3", {420, 297}}, {"A2", {594, 420}}, {"A1", {841, 594}}, {"A0", {1189, 841}}}};

struct PaperFit {
    std::string name;
    Vec2 size;     // in millimetres; upright only if that holds more
    double scale;  // 1 to this
};

// Throws Failure, listing the names, unless `name` is one of A4 to A0, in upper or lower case.
void checkPaperName(const std::string& name);

// Fills in what is not given, for a subject of this true size with `margins` of the paper's width and height kept
// free, all in millimetres. Throws Failure, saying what would fit, if it does not.
PaperFit fitPaper(const Vec2& subject, const Vec2& margins, const std::optional<std::string>& paper,
                  std::optional<double> scale);

}  // namespace bspwalk
