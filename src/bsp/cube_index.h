#pragma once

#include <optional>

#include "base/progress.h"
#include "bsp/algorithms/cube_split.h"
#include "bsp/centroid_search.h"

namespace bspwalk {

// A closed axis-parallel box in d dimensions.
using AxisBox = std::vector<Extent>;

// Section 3 of de Berg's Linear Size Binary Space Partitions for Uncluttered Scenes, in d dimensions: the first stage
// of his partition, with a list in each cell of the objects that meet it. It takes O(n) room if they are uncluttered.
class CubeIndex {
public:
    static constexpr size_t kMaxDimensions = 10;  // a box has 2^d corners

    struct Options {
        // This refines a hit on an object's bounding box. If it is empty, the objects are their boxes.
        std::function<bool(uint32_t object, const AxisBox&)> mayMeet;
        // Corollary 3.2: objects are indexed as if grown by a cube whose side is the least one's radius.
        bool forSmallRanges = false;
        double tolerance = 0;         // a corner this near to a cut is in it
        size_t maxSize = 20'000'000;  // corners, cuts and entries in the lists, together
    };

    // An object is numbered by the place of its bounding box. Throws Failure if there is none, if they differ in
    // dimension or are not finite, or past the size limit.
    CubeIndex(std::vector<AxisBox> boxes, Options options, Progress& progress);

    // Both answer in rising order, with the objects whose boxes meet the query and that `mayMeet` accepts; each that is
    // tried counts in cost.fragmentsChecked. They throw Failure for a query of another dimension.
    //
    // Theorem 3.1: O(log n) in an uncluttered scene.
    std::vector<uint32_t> objectsAt(std::span<const double> point, QueryCost& cost) const;
    // In an index for small ranges, one no wider than the least object takes at most 2^d point locations, which is
    // O(log n) in a scene of low density. Any other takes O(k log n) for the k cells that it meets (Lemma 3.4).
    std::vector<uint32_t> objectsMeeting(const AxisBox& range, QueryCost& cost) const;

    // Returns the first stage's tree, in which a cell that no object meets is not cut.
    const std::vector<AxisCut>& cuts() const { return search_->cuts(); }
    // Returns the most objects that any cell lists.
    size_t longestList() const;

private:
    struct Region;
    struct List {
        uint32_t first = 0;
        uint32_t count = 0;
    };

    Region rootRegion() const;
    Region sideOf(const Region& region, const AxisCut& cut, bool above) const;
    void partition(Progress& progress);
    void checkSize(size_t size) const;
    void addList(CentroidSearch::Exit cell, std::vector<uint32_t>& objects) const;
    std::vector<uint32_t> thoseMeeting(std::vector<uint32_t> objects, const AxisBox& range, QueryCost& cost) const;

    std::vector<AxisBox> boxes_;
    Options options_;
    size_t dimensions_;
    double margin_ = 0;  // by which each object is grown, on every side
    std::optional<CentroidSearch> search_;
    std::vector<std::array<List, 2>> lists_;  // for each cut, those of its sides that have no child
    std::vector<uint32_t> entries_;
};

}  // namespace bspwalk
