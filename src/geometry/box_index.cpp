#include "geometry/box_index.h"

#include <algorithm>
#include <tuple>

#include "geometry/polygon.h"

namespace bspwalk {

void BoxIndex::divide(uint32_t begin, uint32_t end) {
    constexpr uint32_t kMaxInAGroup = 8;
    const std::span items = std::span(items_).subspan(begin, end - begin);
    const size_t index = groups_.size();
    Box whole;
    Box centres;
    for (const Item& item : items) {
        whole.add(item.box);
        centres.add(item.box.centre());
    }
    groups_.push_back({whole, begin, end, 0});
    if (items.size() <= kMaxInAGroup) return;
    const int axis = greatestAxis(centres.size());
    const uint32_t half = items.size() / 2;
    std::nth_element(items.begin(), items.begin() + half, items.end(), [&](const Item& a, const Item& b) {
        return a.box.low[axis] + a.box.high[axis] < b.box.low[axis] + b.box.high[axis];
    });
    divide(begin, begin + half);
    groups_[index].second = groups_.size();
    divide(begin + half, end);
}

void keepDistinct(std::vector<Vec3>& points) {
    std::ranges::sort(points, {}, [](const Vec3& p) { return std::tie(p.x, p.y, p.z); });
    points.erase(std::unique(points.begin(), points.end()), points.end());
}

PointIndex::PointIndex(std::vector<Vec3> points) {
    keepDistinct(points);
    boxes_ = BoxIndex(points, [](const Vec3& point) { return Box{point, point}; });
}

void PointIndex::findNearSegment(const Vec3& from, const Vec3& to, double tolerance, std::vector<Vec3>& found) const {
    boxes_.forEachMeeting(boxBetween(from, to).grown(tolerance), [&](uint32_t /*place*/, const Box& point) {
        if (distanceToSegment(point.low, from, to) <= tolerance) found.push_back(point.low);
    });
}

}  // namespace bspwalk
