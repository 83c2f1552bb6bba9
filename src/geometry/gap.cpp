#include "geometry/gap.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Returns the shortest vector from the segment `b` to the segment `a`.
Vec3 gapBetween(const Vec3& a0, const Vec3& a1, const Vec3& b0, const Vec3& b1) {
    const Vec3 a = a1 - a0;
    const Vec3 b = b1 - b0;
    const auto shareAlong = [](const Vec3& line, const Vec3& offset) {
        return std::clamp(glm::dot(offset, line) / std::max(glm::dot(line, line), 1e-300), 0.0, 1.0);
    };
    const Vec3 normal = glm::cross(a, b);
    const double first =
        std::clamp(glm::dot(glm::cross(b0 - a0, b), normal) / std::max(glm::dot(normal, normal), 1e-300), 0.0, 1.0);
    const Vec3 onB = b0 + b * shareAlong(b, a0 + a * first - b0);
    return a0 + a * shareAlong(a, onB - a0) - onB;
}

}  // namespace

Vec3 gapToPolygon(const Vec3& from, const Vec3& to, std::span<const Vec3> corners, const Plane& plane) {
    const double start = plane.signedDistance(from);
    const double end = plane.signedDistance(to);
    if (start * end < 0 && covers(corners, plane.normal, glm::mix(from, to, start / (start - end)), 0)) return Vec3(0);
    Vec3 least(kInfinity);
    const auto offer = [&](const Vec3& gap) { least = glm::dot(gap, gap) < glm::dot(least, least) ? gap : least; };
    const double thickness = 1e-5 * boxAround(corners).diagonal();
    for (const auto& [point, distance] : {std::pair(from, start), std::pair(to, end)}) {
        if (covers(corners, plane.normal, point - plane.normal * distance, thickness)) offer(plane.normal * distance);
    }
    for (size_t i = 0; i < corners.size(); ++i) {
        offer(gapBetween(from, to, corners[i], corners[(i + 1) % corners.size()]));
    }
    return least;
}

}  // namespace bspwalk
