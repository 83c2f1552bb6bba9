#pragma once

#include <optional>
#include <vector>

#include "bsp/centroid_search.h"
#include "bsp/ray_query.h"

namespace bspwalk {

// Returns a query box grown a little, so that a face which only touches it is not lost to rounding.
inline Box withTouching(const Box& fileBox, const Scene& scene) { return fileBox.grown(1e-3 * scene.tolerance); }

// Point location and range search in one tree, which must outlive this.
//
// In a `de-berg` tree, the axis-parallel top is searched through a centroid decomposition, in O(log n) steps however
// deep it is. What lies below that top, and every other tree, is walked node by node, as in the experiments of
// Practical Techniques.
class Locator {
public:
    explicit Locator(const Tree& tree);

    Leaf locate(const Vec3& point, QueryCost& cost) const;
    // Returns the file's polygons that meet a box given in the file's coordinates, in rising order.
    std::vector<uint32_t> polygonsMeeting(const Box& fileBox, QueryCost& cost) const;

private:
    Leaf leafAt(CentroidSearch::Exit exit) const;
    void forEachNodeMeeting(const Box& range, QueryCost& cost, const std::function<void(const Node&)>& visit) const;

    const Tree& tree_;
    std::optional<CentroidSearch> top_;
    std::vector<uint32_t> nodeOfCut_;
};

}  // namespace bspwalk
