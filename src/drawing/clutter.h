#pragma once

#include "drawing/sheet.h"

namespace bspwalk {

// Where a sheet has ink and text already, so that more can be put where there is room.
class Clutter {
public:
    explicit Clutter(const DrawingSheet& sheet);

    // Estimates how many millimetres of line are in the box. A heavy line counts several times.
    double inkIn(const Box& box) const;
    bool isTaken(const Box& box) const;
    void take(const Box& box);

private:
    glm::ivec2 cellAt(const Vec2& place) const;

    // Calls visit(square) for each grid square that the box reaches, until a call returns true.
    template <typename Visit>
    bool anySquareOf(const Box& box, const Visit& visit) const;

    glm::ivec2 counts_;
    std::vector<uint32_t> sums_;           // a summed-area table of the ink
    std::vector<std::vector<Box>> taken_;  // by the squares of a coarser grid, each with all that reach it
};

}  // namespace bspwalk
