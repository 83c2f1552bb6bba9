#pragma once

#include <vector>

#include "geometry/vector.h"

namespace bspwalk {

// A kd-tree over distinct points.
class PointIndex {
public:
    explicit PointIndex(std::vector<Vec3> points);

    // Appends the points that are within `tolerance` of the segment.
    void findNearSegment(const Vec3& from, const Vec3& to, double tolerance, std::vector<Vec3>& found) const;

private:
    void divide(size_t begin, size_t end);

    std::vector<Vec3> points_;  // the middle of each range divides the rest of it
    std::vector<uint8_t> axes_;
};

}  // namespace bspwalk
