#pragma once

#include <vector>

#include "bsp/ray_query.h"

namespace bspwalk {

// An empty leaf.
struct Leaf {
    uint32_t parent;
    Side side;

    bool operator==(const Leaf&) const = default;
};

// Point location and range search in one tree, which must outlive this.
//
// In a `de-berg` tree, the axis-parallel top is searched through a centroid decomposition, in O(log n) steps however
// deep it is; a range that meets k of its cells takes O(k log n). Other trees are walked from the root, as in the
// experiments of Practical Techniques.
class Locator {
public:
    explicit Locator(const Tree& tree);

    Leaf locate(const Vec3& point, QueryCost& cost) const;
    // The file's polygons that meet a box given in the file's coordinates, in rising order.
    std::vector<uint32_t> polygonsMeeting(const Box& fileBox, QueryCost& cost) const;

private:
    // A node whose removal halves a connected part of the top. The three links are to the steps for what remains.
    struct Step {
        uint32_t node;
        Box cell;
        uint32_t outside = kNoNode;
        uint32_t below = kNoNode;
        uint32_t above = kNoNode;
    };

    void decompose();
    uint32_t childToward(const Node& node, bool above) const;
    void forEachNodeMeeting(const Box& range, QueryCost& cost, const std::function<void(const Node&)>& visit) const;

    const Tree& tree_;
    std::vector<Step> steps_;
};

}  // namespace bspwalk
