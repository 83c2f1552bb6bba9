#pragma once

#include <array>
#include <optional>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/axis_profile.h"

// What the algorithms for orthogonal rectangles share: each sees a cell's axis-parallel faces as their bounding
// rectangles, and nothing else of it.
namespace bspwalk {

struct Rectangle {
    Box box;  // flat along `normal`
    uint32_t face;
    int normal;
    bool fat;

    double coordinate() const { return box.low[normal]; }
    std::array<int, 2> inPlaneAxes() const { return {(normal + 1) % 3, (normal + 2) % 3}; }
};

// The rectangles of a scene's faces, and the settings of one build.
class RectangleSet {
public:
    // With `breakCrossings`, the smaller of each two rectangles that cross is broken along the larger, as in section
    // 7.3 of the paper on fat rectangles. Only the algorithm's view is broken; a face is split only by a real cut.
    RectangleSet(const Scene& scene, const BuildOptions& buildOptions, bool breakCrossings);

    std::span<const Rectangle> of(uint32_t face) const {
        return std::span(rectangles_).subspan(starts_[face], starts_[face + 1] - starts_[face]);
    }

    const BuildOptions options;
    const SplitterPointer fallback;

private:
    std::vector<Rectangle> rectangles_;
    std::vector<uint32_t> starts_;
};

// A cell as a box with rectangles in it.
class RectangleCell {
public:
    RectangleCell(const Cell& whole, const RectangleSet& set);

    const Cell& cell;
    const Box& box;
    const double tolerance;
    Reasons* const reasons;                   // the cell's
    std::vector<Rectangle> rectangles;        // clipped to the box
    std::vector<const Rectangle*> originals;  // `rectangles` before clipping

    bool isInner(int axis, double coordinate) const { return isInnerTo(box, axis, coordinate); }
    bool isInnerTo(const Box& other, int axis, double coordinate) const {
        return coordinate > other.low[axis] + tolerance && coordinate < other.high[axis] - tolerance;
    }
    // How many of the rectangle's two ends along this axis are inside the box.
    int innerEnds(const Rectangle& rectangle, int axis) const {
        return int{isInner(axis, rectangle.box.low[axis])} + int{isInner(axis, rectangle.box.high[axis])};
    }
    // A long rectangle has no corner inside the box.
    bool isLongIn(const Box& other, const Rectangle& rectangle) const;
    // Returns the axis along which a long rectangle that is not free crosses the whole box.
    int classOf(const Rectangle& rectangle) const;
    void addInnerCorners(const Rectangle& rectangle, std::vector<Vec3>& corners) const;

    // Returns a cut along the median free rectangle, or else along any other face that spans the cell, if there is one.
    // With `onBoundaryToo`, a rectangle in a wall of the box is free however small, since it has no edge inside.
    std::optional<Cut> freeCut(bool onBoundaryToo) const;
    // Records a free cut in the Reasons, if there are any.
    void tellOfFree(std::span<const Rectangle* const> free, const char* rule) const;
    Cut cutAlong(const Rectangle& rectangle, CutKind kind) const {
        return {Plane::atCoordinate(rectangle.normal, rectangle.coordinate()), kind, rectangle.face};
    }

    const AxisProfile& profile(int axis) const;
    // Returns the fraction of the box's cross-section that rectangles in this plane cover.
    double occlusion(int axis, const AxisProfile::Score& score) const;

private:
    mutable std::array<std::optional<AxisProfile>, 3> profiles_;
};

// A splitter that chooses from rectangles, and hands a cell that has none to the fallback.
class RectangleSplitter : public Splitter, public std::enable_shared_from_this<RectangleSplitter> {
public:
    using Set = std::shared_ptr<const RectangleSet>;
    using Pointer = std::shared_ptr<const RectangleSplitter>;

    explicit RectangleSplitter(Set set) : set_(std::move(set)) {}

    Cut choose(const Cell& cell) const final;
    // Chooses the cut of a cell that has at least one rectangle.
    virtual Cut chooseAmong(const RectangleCell& cell) const = 0;
    // An earlier stage calls this to record, in the cell's Reasons, which algorithm the two stages belong to.
    virtual void tellOfContext(const RectangleCell& /*cell*/) const {}

protected:
    const Set& set() const { return set_; }

private:
    Set set_;
};

// Lets another stage choose this cut, and those below it.
inline Cut handOver(const RectangleSplitter::Pointer& stage, const RectangleCell& cell) {
    return carriedOnBy(stage, stage->chooseAmong(cell));
}

// These make Paterson and Yao's algorithm, and their planar one for rectangles not perpendicular to `longAxis`.
RectangleSplitter::Pointer makePatersonYao(RectangleSplitter::Set set);
RectangleSplitter::Pointer makePlanarOpa(RectangleSplitter::Set set, int longAxis);

}  // namespace bspwalk
