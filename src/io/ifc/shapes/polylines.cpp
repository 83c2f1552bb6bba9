#include "io/ifc/shapes/polylines.h"

#include <algorithm>

#include "base/assertion.h"
#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

int chordsFor(double radius, double radians) {
    constexpr double kMaxToAQuarter = 90;
    const double step = std::min(kMaxTurn, std::sqrt(8 * kMaxSag / std::max(radius, kMaxSag)));
    const double toAQuarter = std::min(kMaxToAQuarter, std::ceil(kFullTurn / 4 / step - 1e-6));
    const double chords = std::ceil(std::abs(radians) / kFullTurn * 4 * toAQuarter - 1e-3);
    return chords >= 1 ? int(std::min(chords, 4 * kMaxToAQuarter)) : 1;
}

Polyline arcThrough(const Vec3& from, const Vec3& through, const Vec3& to) {
    const Vec3 a = through - from;
    const Vec3 b = to - from;
    const Vec3 normal = glm::cross(a, b);
    if (!(glm::length(normal) > kPrecision * glm::length(b))) return {from, through, to};
    const Vec3 centre =
        from + glm::cross(b * glm::dot(a, a) - a * glm::dot(b, b), normal) / (2 * glm::dot(normal, normal));
    const Vec3 axis = glm::normalize(normal);
    double sweep =
        std::atan2(glm::dot(glm::cross(from - centre, to - centre), axis), glm::dot(from - centre, to - centre));
    if (sweep < 0) sweep += kFullTurn;
    const int chords = std::max(2, chordsFor(glm::distance(from, centre), sweep));
    Polyline arc{from};
    for (int i = 1; i < chords; ++i) arc.push_back(centre + rotate(from - centre, axis, sweep * i / chords));
    arc.push_back(to);
    return arc;
}

Polyline roundCorners(std::span<const RoundedCorner> corners, bool isClosed) {
    constexpr double kSmallFillet = 0.03;  // a section's, which is not worth more than two chords
    Polyline line;
    for (size_t i = 0; i < corners.size(); ++i) {
        const auto& [point, radius] = corners[i];
        const RoundedCorner& before = corners[(i + corners.size() - 1) % corners.size()];
        const RoundedCorner& after = corners[(i + 1) % corners.size()];
        const Vec3 back = glm::normalize(before.point - point);
        const Vec3 on = glm::normalize(after.point - point);
        const double sine = glm::length(glm::cross(back, on));
        if (!(radius > kPrecision && sine > 1e-6) || (!isClosed && (i == 0 || i + 1 == corners.size()))) {
            line.push_back(point);
            continue;
        }
        const double sweep = std::atan2(sine, -glm::dot(back, on));
        const auto room = [&](const RoundedCorner& other) {
            return glm::distance(corners[i].point, other.point) * corners[i].radius /
                   (corners[i].radius + std::max(other.radius, 0.0));
        };
        const double reach = std::min({radius * std::tan(sweep / 2), room(before), room(after)});
        const Vec3 axis = glm::cross(on, back) / sine;
        const Vec3 spoke = glm::cross(axis, back) * (reach / std::tan(sweep / 2));
        const Vec3 centre = point + back * reach - spoke;
        const int chords = radius < kSmallFillet && isClosed ? 2 : chordsFor(radius, sweep);
        for (int k = 0; k <= chords; ++k) line.push_back(centre + rotate(spoke, axis, sweep * k / chords));
    }
    dropRepeats(line, isClosed);
    return line;
}

Polyline offsetInPlan(Polyline line, double distance) {
    const bool isLoop = endsMeet(line);
    dropRepeats(line, isLoop);
    if (line.size() < 2) return line;
    const auto leftOf = [&](size_t segment) {
        const Vec3 left = glm::cross(unitVector(2), line[(segment + 1) % line.size()] - line[segment]);
        return left / std::max(glm::length(left), 1e-300);
    };
    const size_t last = line.size() - (isLoop ? 1 : 2);
    Polyline result;
    for (size_t i = 0; i < line.size(); ++i) {
        const Vec3 in = leftOf(i > 0 ? i - 1 : (isLoop ? last : 0));
        const Vec3 out = leftOf(std::min(i, last));
        result.push_back(line[i] + (in + out) * (distance / std::max(1 + glm::dot(in, out), 0.02)));
    }
    if (isLoop) result.push_back(result.front());
    return result;
}

void dropRepeats(Polyline& line, bool isLoop) {
    const auto isSame = [](const Vec3& a, const Vec3& b) { return glm::dot(a - b, a - b) < kPrecision * kPrecision; };
    line.erase(std::unique(line.begin(), line.end(), isSame), line.end());
    while (isLoop && line.size() > 1 && isSame(line.front(), line.back())) line.pop_back();
}

bool endsMeet(const Polyline& line) { return line.size() > 2 && glm::distance(line.front(), line.back()) < kPrecision; }

Vec3 pointAlong(const Polyline& line, double place) {
    BSPWALK_ASSERT(!line.empty());
    if (line.size() < 2) return line.front();
    const size_t segment = place > 0 ? size_t(std::min(place, double(line.size() - 2))) : 0;
    return glm::mix(line[segment], line[segment + 1], place - double(segment));
}

double nearestPlace(const Polyline& line, const Vec3& point) {
    double best = 0;
    double nearest = kInfinity;
    for (size_t i = 0; i + 1 < line.size(); ++i) {
        const Vec3 along = line[i + 1] - line[i];
        double share = glm::dot(point - line[i], along) / glm::dot(along, along);
        if (line.size() > 2) share = std::clamp(share, 0.0, 1.0);
        const double distance = glm::distance(line[i] + along * share, point);
        if (!(distance < nearest)) continue;
        nearest = distance;
        best = double(i) + share;
    }
    return best;
}

}  // namespace bspwalk::ifc
