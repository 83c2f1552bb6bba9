#include "plan/plan.h"

#include <fmt/core.h>

#include "base/assertion.h"
#include "geometry/outliers.h"
#include "geometry/polygon.h"

namespace bspwalk {

Ends endsAt(const FlightPlan& flight, double time) {
    BSPWALK_ASSERT(!flight.empty());
    const auto next = std::ranges::upper_bound(flight, time, {}, &Key::time);
    if (next == flight.begin()) return next->ends;
    const Key& last = *std::prev(next);
    if (next == flight.end()) return last.ends;
    const double share = (time - last.time) / (next->time - last.time);
    return {last.ends[0] + (next->ends[0] - last.ends[0]) * share,
            last.ends[1] + (next->ends[1] - last.ends[1]) * share};
}

Box boundsOf(const FlightPlan& flight) {
    Box box;
    for (const Key& key : flight) box.add(boundsOf(key.ends));
    return box;
}

BoxIndex indexSegments(std::span<const Segment> segments, double margin) {
    std::vector<Box> boxes;
    boxes.reserve(segments.size());
    for (const Segment& segment : segments) boxes.push_back(boundsOf(segment.keys).grown(margin));
    return BoxIndex(boxes);
}

std::string timeText(double time) {
    return std::abs(time) < 1e4 ? fmt::format("{:.6g}", time) : fmt::format("{:.2f}", time);
}

double distanceToSegment(const Vec2& point, const Ends& ends) {
    return distanceToSegment(Vec3(point, 0), Vec3(ends[0], 0), Vec3(ends[1], 0));
}

Box Plan::bounds() const {
    if (segments.empty()) return {};
    Vec3 middle(0);
    for (const int axis : {0, 1}) {
        std::vector<double> values;
        values.reserve(segments.size());
        for (const Segment& segment : segments) values.push_back(segment.keys[0].ends[0][axis]);
        middle[axis] = median(std::move(values));
    }
    std::vector<Box> boxes;
    std::vector<double> reaches;
    for (const Segment& segment : segments) {
        const Box& own = boxes.emplace_back(boundsOf(segment.keys));
        reaches.push_back(glm::length(glm::max(own.high - middle, middle - own.low)));
    }
    const std::vector<bool> outliers = findOutliers(reaches);
    Box box;
    for (size_t i = 0; i < boxes.size(); ++i) {
        // The walls of a hall are few and far beside the facets of a column in it, but they are also long.
        if (!outliers[i] || 8 * boxes[i].diagonal() > reaches[i]) box.add(boxes[i]);
    }
    return box;
}

Vec2 Plan::timeSpan() const {
    std::optional<Vec2> span;
    for (const Segment& segment : segments) {
        if (!segment.moves()) continue;
        const Vec2 own(segment.keys.front().time, segment.keys.back().time);
        span = span ? Vec2(std::min(span->x, own.x), std::max(span->y, own.y)) : own;
    }
    return span.value_or(Vec2(0));
}

// The default is 2.7 m, in whichever of metres, centimetres and millimetres the plan's size suggests.
double Plan::wallHeight() const {
    if (height) return *height;
    const double diagonal = bounds().diagonal();
    return std::clamp(diagonal < 500 ? 2.7 : (diagonal < 5000 ? 270 : 2700), 0.005 * diagonal, 0.25 * diagonal);
}

std::string Plan::labelOf(size_t segment) const {
    BSPWALK_ASSERT(segment < segments.size());
    const std::string& name = segments[segment].name;
    return name.empty() ? fmt::format("segment {}", segment) : fmt::format("segment {} ({})", segment, name);
}

}  // namespace bspwalk
