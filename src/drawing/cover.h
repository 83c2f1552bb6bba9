#pragma once

#include <queue>
#include <span>
#include <tuple>
#include <vector>

#include "geometry/box.h"
#include "geometry/plane.h"

namespace bspwalk {

// Cover does exact hidden-surface removal on a sheet, from convex polygons given front to back. It clips their
// outlines, and samples nothing. Coordinates are x and y on the sheet, and z toward the reader.
class Cover {
public:
    static constexpr uint32_t kNothing = UINT32_MAX;

    struct Patch {
        Plane plane;     // faces the reader
        uint32_t turn;   // patches of earlier turns hide it; within a turn, depth decides
        uint32_t owner;  // the caller's own
        double nearest = 0;
        uint32_t firstCorner = 0;
        uint32_t cornerCount = 0;

        double depthAt(const Vec2& place) const { return -plane.signedDistance({place, 0}) / plane.normal.z; }
    };
    // A stretch of a segment, as shares of its length, and the patch that shows there.
    struct Span {
        double from;
        double to;
        uint32_t patch;
    };

    // Polygons are clipped to the window, and grown by `slack` to close the cracks between them. `expected` is about
    // how many there will be.
    Cover(const Box& window, double slack, size_t expected);

    // Keeps the polygon as a patch unless earlier turns hide all of it. Those of one turn come nearest first.
    void add(std::vector<Vec3>& corners, Patch patch);
    void endTurn();

    std::span<const Patch> patches() const { return patches_; }
    // A patch's corners wind from x toward y.
    std::span<const Vec3> cornersOf(const Patch& patch) const {
        return {&corners_[patch.firstCorner], patch.cornerCount};
    }
    // Overwrites `spans` with the whole segment, in order. It must lie in the window.
    void trace(const Vec2& from, const Vec2& to, std::vector<Span>& spans) const;
    // Overwrites `spans` with only those stretches of the segment in which this patch may be visible.
    void findWhereMayShow(uint32_t patch, const Vec2& from, const Vec2& to, std::vector<Span>& spans) const;

private:
    struct Cell {
        std::vector<uint32_t> patches;        // the patches that show in the cell, in order
        std::vector<std::vector<Vec3>> bare;  // convex pieces, which hold at least all that is not yet covered
    };

    std::span<const Plane> sidesOf(const Patch& patch) const { return {&sides_[patch.firstCorner], patch.cornerCount}; }
    glm::ivec2 cellAt(const Vec2& place) const;
    template <typename Visit>
    void forEachCellAlong(const Vec2& from, const Vec2& to, Visit visit) const;
    void subtractAllNearerThan(double depth);
    bool overlaps(std::span<const Vec3> piece, std::span<const Plane> sides);
    void subtract(uint32_t cell, std::span<const Plane> sides);
    void traceInCell(const Cell& cell, const Vec2& origin, const Vec2& way, std::vector<Span>& spans) const;

    Box window_;
    double slack_;
    double cellSide_;
    glm::ivec2 counts_;
    std::vector<Cell> cells_;
    std::vector<uint8_t> isFull_;  // for each cell
    std::vector<Patch> patches_;
    std::vector<Vec3> corners_;
    std::vector<Plane> sides_;  // one for each corner, facing inward
    // Patches of this turn that may yet be pierced: the depth of the farthest corner, a cell, and the patch.
    std::priority_queue<std::tuple<double, uint32_t, uint32_t>> waiting_;
    std::vector<Vec3> rest_;
    std::vector<Vec3> clipped_;
};

}  // namespace bspwalk
