#include "geometry/point_index.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "geometry/polygon.h"

namespace bspwalk {

PointIndex::PointIndex(std::vector<Vec3> points) : points_(std::move(points)) {
    std::ranges::sort(points_, {}, [](const Vec3& p) { return std::tie(p.x, p.y, p.z); });
    points_.erase(std::unique(points_.begin(), points_.end()), points_.end());
    axes_.resize(points_.size());
    divide(0, points_.size());
}

void PointIndex::divide(size_t begin, size_t end) {
    if (end - begin < 2) return;
    const std::span range = std::span(points_).subspan(begin, end - begin);
    const int axis = greatestAxis(boxAround(range).size());
    const size_t middle = (begin + end) / 2;
    std::ranges::nth_element(range, range.begin() + (middle - begin), {}, [&](const Vec3& p) { return p[axis]; });
    axes_[middle] = axis;
    divide(begin, middle);
    divide(middle + 1, end);
}

void PointIndex::findNearSegment(const Vec3& from, const Vec3& to, double tolerance, std::vector<Vec3>& found) const {
    const Box reach = Box{glm::min(from, to), glm::max(from, to)}.grown(tolerance);
    std::array<std::pair<uint32_t, uint32_t>, 64> stack;
    size_t depth = 0;
    stack[depth++] = {0, points_.size()};
    while (depth > 0) {
        const auto [begin, end] = stack[--depth];
        if (begin == end) continue;
        const uint32_t middle = begin + (end - begin) / 2;
        const Vec3& point = points_[middle];
        const int axis = axes_[middle];
        if (reach.contains(point) && distanceToSegment(point, from, to) <= tolerance) found.push_back(point);
        if (reach.low[axis] <= point[axis]) stack[depth++] = {begin, middle};
        if (reach.high[axis] >= point[axis]) stack[depth++] = {middle + 1, end};
    }
}

}  // namespace bspwalk
