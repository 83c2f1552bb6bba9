#pragma once

#include <vector>

#include "bsp/splitter.h"

// The papers' terms for rectangles in a box, worked out the slow and plain way, to judge the algorithms' cuts by.
// Coordinates are compared exactly, so scenes must be on a grid.
namespace bspwalk {

struct Sheet {
    Box box;  // clipped to the cell
    int normal;
    uint32_t face;

    double at() const { return box.low[normal]; }
    bool isCrossedBy(int axis, double coordinate) const {
        return box.low[axis] < coordinate && coordinate < box.high[axis];
    }
};

struct GridPlane {
    int axis;
    double at;

    bool operator==(const GridPlane&) const = default;
};

struct PlaneCounts {
    int below = 0;
    int above = 0;
    int crossed = 0;
    double cover = 0;
};

struct BoxCell {
    explicit BoxCell(const Cell& cell);

    Box box;
    std::vector<Sheet> sheets;

    bool isInner(int axis, double at) const { return box.low[axis] < at && at < box.high[axis]; }
    // The sheet's ends along an axis that are inside the box; none along its normal.
    std::vector<double> innerEnds(const Sheet& sheet, int axis) const;
    std::vector<Vec3> innerCorners(const Sheet& sheet) const;
    bool isFree(const Sheet& sheet) const;
    bool isOnWall(const Sheet& sheet) const { return !isInner(sheet.normal, sheet.at()); }
    // The axis along which a long sheet that is not free crosses the box.
    int classOf(const Sheet& sheet) const;

    PlaneCounts count(GridPlane plane) const;
    // Every plane inside the box that holds a sheet or an edge of one.
    std::vector<GridPlane> innerPlanes() const;
};

inline GridPlane gridPlaneOf(const Cut& cut) { return {cut.plane.axis(), cut.plane.coordinate()}; }

// With FloorToCeiling the sheets are segments in plan. With WallToWall each is long, of any class, and the cube is
// stretched along one axis.
enum class Reach { Any, FloorToCeiling, WallToWall };

// Up to `count` rectangles with whole coordinates, in a cube of side `side`, which often touch each other and its walls
// but never cross or overlap.
Mesh touchingSheets(uint64_t seed, int count, int side, Reach kind = Reach::Any);

}  // namespace bspwalk
