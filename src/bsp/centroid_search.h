#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "bsp/ray_query.h"

namespace bspwalk {

// A node of a tree of axis-parallel cuts, in any dimension. A point in the cut counts as above it.
struct AxisCut {
    int axis;
    double coordinate;
    std::array<uint32_t, 2> children{kNoNode, kNoNode};  // below and above
};

// Searches such a tree through its centroid decomposition, as section 3 of de Berg's paper does. However deep the tree
// is, a point takes O(log n) steps, and a range that meets k leaves O(k log n).
class CentroidSearch {
public:
    struct Exit {
        uint32_t cut;
        bool above;
    };

    // Cut 0 is the root, and each comes before its children. There must be at least one.
    CentroidSearch(std::vector<AxisCut> cuts, size_t dimensions);

    const std::vector<AxisCut>& cuts() const { return cuts_; }

    // Returns the childless side of a cut that holds the point.
    Exit locate(std::span<const double> point, QueryCost& cost) const;
    // Calls `visit` once for each side of a cut that the closed range meets, if that side has no child or the range
    // meets the cut itself. It may be called for other sides that the range meets.
    void forEachSideMeeting(std::span<const double> low, std::span<const double> high, QueryCost& cost,
                            const std::function<void(Exit)>& visit) const;

private:
    // A cut whose removal halves a connected part of the tree. The links are to the steps for what remains.
    struct Step {
        uint32_t cut;
        uint32_t outside = kNoNode;
        std::array<uint32_t, 2> sides{kNoNode, kNoNode};
    };

    // Returns the low and the high end of a step's cell, along each axis in turn.
    std::span<const double> cellOf(uint32_t step) const {
        return std::span(cells_).subspan(2 * dimensions_ * step, 2 * dimensions_);
    }

    std::vector<AxisCut> cuts_;
    size_t dimensions_;
    std::vector<Step> steps_;
    std::vector<double> cells_;
};

}  // namespace bspwalk
