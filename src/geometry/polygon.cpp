#include "geometry/polygon.h"

#include <algorithm>

namespace bspwalk {

Vec3 areaVector(std::span<const Vec3> corners) {
    Vec3 sum(0);
    for (size_t i = 2; i < corners.size(); ++i) {
        sum += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    }
    return sum / 2.0;
}

double area(std::span<const Vec3> corners) { return glm::length(areaVector(corners)); }

Vec3 meanCorner(std::span<const Vec3> corners) {
    Vec3 sum(0);
    for (const Vec3& corner : corners) sum += corner;
    return sum / double(corners.size());
}

Side classify(std::span<const Vec3> corners, const Plane& plane, double tolerance) {
    double least = 0;
    double greatest = 0;
    for (const Vec3& corner : corners) {
        const double distance = plane.signedDistance(corner);
        least = std::min(least, distance);
        greatest = std::max(greatest, distance);
    }
    return sideOfRange(least, greatest, tolerance);
}

void clipToFront(std::span<const Vec3> corners, const Plane& plane, std::vector<Vec3>& kept) {
    kept.clear();
    if (corners.empty()) return;
    const Vec3* from = &corners.back();
    double start = plane.signedDistance(*from);
    for (const Vec3& to : corners) {
        const double end = plane.signedDistance(to);
        if (start * end < 0) kept.push_back(*from + (to - *from) * (start / (start - end)));
        if (end >= 0) kept.push_back(to);
        from = &to;
        start = end;
    }
}

std::vector<Vec3> clipToFront(std::span<const Vec3> corners, const Plane& plane) {
    std::vector<Vec3> kept;
    clipToFront(corners, plane, kept);
    return kept;
}

std::vector<Vec3> clipToBox(std::span<const Vec3> corners, const Box& box) {
    std::vector<Vec3> kept(corners.begin(), corners.end());
    for (int axis = 0; axis < 3; ++axis) {
        kept = clipToFront(kept, Plane::atCoordinate(axis, box.low[axis]));
        kept = clipToFront(kept, Plane::atCoordinate(axis, box.high[axis]).flipped());
    }
    return kept;
}

bool covers(std::span<const Vec3> corners, const Vec3& normal, const Vec3& point, double tolerance) {
    const Vec3* from = &corners.back();
    for (const Vec3& to : corners) {
        const Vec3 edge = to - *from;
        const double inward = glm::dot(glm::cross(edge, point - *from), normal);
        if (inward < 0 && inward * inward > tolerance * tolerance * glm::dot(edge, edge)) return false;
        from = &to;
    }
    // Grown edges meet far beyond a sharp corner.
    return boxAround(corners).grown(4 * tolerance).contains(point);
}

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
    const Vec3 along = to - from;
    const double squaredLength = glm::dot(along, along);
    const double share = squaredLength > 0 ? std::clamp(glm::dot(point - from, along) / squaredLength, 0.0, 1.0) : 0;
    return glm::distance(point, from + along * share);
}

}  // namespace bspwalk
