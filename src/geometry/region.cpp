#include "geometry/region.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <unordered_map>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

using IndexRing = std::vector<uint32_t>;

// How far right a point is. Right is askew, since holes mostly stand in rows and columns, and must not tie.
double rightness(const Vec2& point) { return point.x + 0.3183 * point.y; }

// Whether a segment from the ring's corner `at` to `target` starts inside the ring and meets no edge of it.
bool canBridge(std::span<const Vec2> points, const IndexRing& ring, size_t at, const Vec2& target) {
    const Vec2& corner = points[ring[at]];
    const Vec2& before = points[ring[(at + ring.size() - 1) % ring.size()]];
    const Vec2& after = points[ring[(at + 1) % ring.size()]];
    if (corner == target) return true;
    const bool leftOfIn = turn(before, corner, target) > 0;
    const bool leftOfOut = turn(corner, after, target) > 0;
    if (!(turn(before, corner, after) > 0 ? leftOfIn && leftOfOut : leftOfIn || leftOfOut)) return false;
    const Vec2* from = &points[ring.back()];
    for (const uint32_t index : ring) {
        const Vec2& to = points[index];
        if (*from != corner && to != corner && turn(corner, target, *from) * turn(corner, target, to) <= 0 &&
            turn(*from, to, corner) * turn(*from, to, target) < 0) {
            return false;
        }
        from = &to;
    }
    return true;
}

// Runs the ring out to the hole's first corner, which is its rightmost, round the hole and back. Holes come from right
// to left, so a bridge that leads rightward meets none of those still to come.
void bridgeHole(std::span<const Vec2> points, IndexRing& ring, const IndexRing& hole) {
    const Vec2& target = points[hole[0]];
    std::vector<std::pair<double, size_t>> candidates;
    for (size_t at = 0; at < ring.size(); ++at) {
        if (rightness(points[ring[at]]) >= rightness(target)) {
            candidates.emplace_back(-glm::distance(points[ring[at]], target), at);
        }
    }
    constexpr int kMaxTried = 256;
    std::ranges::make_heap(candidates);
    for (int tried = 0; tried < kMaxTried && !candidates.empty(); ++tried, candidates.pop_back()) {
        std::ranges::pop_heap(candidates);
        const size_t at = candidates.back().second;
        if (!canBridge(points, ring, at, target)) continue;
        IndexRing detour = hole;
        detour.insert(detour.end(), {hole[0], ring[at]});
        ring.insert(ring.begin() + ptrdiff_t(at) + 1, detour.begin(), detour.end());
        return;
    }
}

// The triangles of a region, anticlockwise, with the one on the left of each edge at hand.
class EdgeFlipper {
public:
    explicit EdgeFlipper(RegionMesh& mesh) : points_(mesh.points), triangles_(mesh.triangles) {
        for (uint32_t triangle = 0; triangle < triangles_.size(); ++triangle) set(triangle, triangles_[triangle]);
    }

    std::vector<std::pair<Vec3, Vec3>> boundary() const {
        std::vector<std::pair<Vec3, Vec3>> edges;
        for (const auto& [key, triangle] : owners_) {
            const auto from = uint32_t(key >> 32U);
            const auto to = uint32_t(key);
            if (!owners_.contains(keyOf(to, from))) edges.emplace_back(Vec3(points_[from], 0), Vec3(points_[to], 0));
        }
        return edges;
    }

    void insert(const Vec2& point) {
        for (uint32_t triangle = 0; triangle < triangles_.size(); ++triangle) {
            const auto [a, b, c] = triangles_[triangle];
            if (turn(points_[a], points_[b], point) < 0 || turn(points_[b], points_[c], point) < 0 ||
                turn(points_[c], points_[a], point) < 0 || turn(points_[a], points_[b], points_[c]) <= 0) {
                continue;
            }
            const auto middle = uint32_t(points_.size());
            points_.push_back(point);
            triangles_.resize(triangles_.size() + 2);
            set(triangle, {a, b, middle});
            set(triangles_.size() - 2, {b, c, middle});
            set(triangles_.size() - 1, {c, a, middle});
            return settle();
        }
    }

    // Lawson's flips. They end by themselves, but rounding is not trusted to let them.
    void settle() {
        for (size_t flipsLeft = 64 * triangles_.size(); !suspects_.empty() && flipsLeft > 0;) {
            const auto [a, b] = suspects_.back();
            suspects_.pop_back();
            flipsLeft -= flip(a, b);
        }
    }

private:
    static uint64_t keyOf(uint32_t from, uint32_t to) { return uint64_t{from} << 32U | to; }

    void set(uint32_t triangle, CornerTriple corners) {
        triangles_[triangle] = corners;
        for (int k = 0; k < 3; ++k) {
            owners_[keyOf(corners[k], corners[(k + 1) % 3])] = triangle;
            suspects_.emplace_back(corners[k], corners[(k + 1) % 3]);
        }
    }

    bool flip(uint32_t a, uint32_t b) {
        const auto left = owners_.find(keyOf(a, b));
        const auto right = owners_.find(keyOf(b, a));
        if (left == owners_.end() || right == owners_.end()) return false;
        const std::array pair{left->second, right->second};
        const auto apex = [&](uint32_t triangle) {
            const CornerTriple& corners = triangles_[triangle];
            return *std::find_if(corners.begin(), corners.end() - 1,
                                 [&](uint32_t one) { return one != a && one != b; });
        };
        const uint32_t c = apex(pair[0]);
        const uint32_t d = apex(pair[1]);
        const auto angleAt = [&](uint32_t corner) {
            return std::atan2(std::abs(turn(points_[corner], points_[a], points_[b])),
                              glm::dot(points_[a] - points_[corner], points_[b] - points_[corner]));
        };
        if (angleAt(c) + angleAt(d) < std::numbers::pi + 1e-6 || turn(points_[c], points_[a], points_[d]) <= 0 ||
            turn(points_[d], points_[b], points_[c]) <= 0) {
            return false;
        }
        owners_.erase(keyOf(a, b));
        owners_.erase(keyOf(b, a));
        set(pair[0], {c, a, d});
        set(pair[1], {d, b, c});
        return true;
    }

    std::vector<Vec2>& points_;
    std::vector<CornerTriple>& triangles_;
    std::unordered_map<uint64_t, uint32_t> owners_;
    std::vector<std::pair<uint32_t, uint32_t>> suspects_;
};

void turnOver(std::vector<CornerTriple>& triangles) {
    for (CornerTriple& corners : triangles) std::swap(corners[1], corners[2]);
}

RegionMesh clipEars(std::span<const std::vector<Vec2>> loops) {
    RegionMesh mesh;
    if (loops.empty() || loops[0].size() < 3) return mesh;
    std::vector<IndexRing> rings;
    const auto xOf = [&](uint32_t index) { return rightness(mesh.points[index]); };
    for (const std::vector<Vec2>& loop : loops) {
        IndexRing ring(loop.size());
        std::iota(ring.begin(), ring.end(), mesh.points.size());
        mesh.points.insert(mesh.points.end(), loop.begin(), loop.end());
        if (loop.size() < 3) continue;
        if ((signedArea(loop) < 0) == rings.empty()) std::ranges::reverse(ring);
        if (!rings.empty()) std::rotate(ring.begin(), std::ranges::max_element(ring, {}, xOf), ring.end());
        rings.push_back(std::move(ring));
    }
    std::stable_sort(rings.begin() + 1, rings.end(),
                     [&](const IndexRing& a, const IndexRing& b) { return xOf(a[0]) > xOf(b[0]); });
    IndexRing& outline = rings[0];
    for (size_t hole = 1; hole < rings.size(); ++hole) bridgeHole(mesh.points, outline, rings[hole]);
    std::vector<Vec3> corners;
    corners.reserve(outline.size());
    for (const uint32_t index : outline) corners.emplace_back(mesh.points[index], 0);
    for (const auto& [a, b, c] : triangulate(corners)) mesh.triangles.push_back({outline[a], outline[b], outline[c]});
    if (signedArea(loops[0]) < 0) turnOver(mesh.triangles);
    return mesh;
}

std::vector<Vec2> shrunk(const std::vector<Vec2>& loop, double margin) {
    const double inward = signedArea(loop) > 0 ? margin : -margin;
    const auto leftOf = [&](size_t edge) {
        const Vec2 along = loop[(edge + 1) % loop.size()] - loop[edge % loop.size()];
        return Vec2(-along.y, along.x) / std::max(glm::length(along), 1e-300);
    };
    std::vector<Vec2> result = loop;
    for (size_t i = 0; i < loop.size(); ++i) result[i] += (leftOf(i + loop.size() - 1) + leftOf(i)) * inward;
    return result;
}

}  // namespace

double signedArea(std::span<const Vec2> loop) {
    double sum = 0;
    for (size_t i = 2; i < loop.size(); ++i) sum += turn(loop[0], loop[i - 1], loop[i]);
    return sum / 2;
}

RegionMesh triangulateRegion(std::span<const std::vector<Vec2>> loops) {
    RegionMesh mesh = clipEars(loops);
    if (loops.size() < 2 || loops[0].size() < 3) return mesh;
    const double whole = std::abs(signedArea(loops[0]));
    double wanted = whole;
    for (const std::vector<Vec2>& hole : loops.subspan(1)) wanted -= std::abs(signedArea(hole));
    const auto errorOf = [&](std::span<const CornerTriple> triangles) {
        double covered = 0;
        for (const auto& [a, b, c] : triangles) {
            covered += std::abs(turn(mesh.points[a], mesh.points[b], mesh.points[c])) / 2;
        }
        return std::abs(covered - wanted);
    };
    // A hole may touch the outline, or cross it where both stand for arcs. The triangles round smaller holes then fit
    // better.
    for (const double margin : {1e-5, 2e-3, 1.5e-2}) {
        if (errorOf(mesh.triangles) < 1e-6 * whole) break;
        std::vector<std::vector<Vec2>> apart(loops.begin(), loops.end());
        for (std::vector<Vec2>& hole : std::span(apart).subspan(1)) hole = shrunk(hole, margin * std::sqrt(whole));
        std::vector<CornerTriple> others = clipEars(apart).triangles;
        if (errorOf(others) < errorOf(mesh.triangles)) mesh.triangles = std::move(others);
    }
    return mesh;
}

void refineOnLattice(RegionMesh& mesh) {
    constexpr double kClearance = 0.4;
    double turning = 0;
    Box box;
    for (const auto& [a, b, c] : mesh.triangles) turning += turn(mesh.points[a], mesh.points[b], mesh.points[c]);
    for (const Vec2& point : mesh.points) box.add(Vec3(point, 0));
    if (turning < 0) turnOver(mesh.triangles);
    EdgeFlipper flipper(mesh);
    flipper.settle();
    const std::vector<std::pair<Vec3, Vec3>> boundary = flipper.boundary();
    const Vec3 first = glm::ceil(box.low + kClearance);
    for (int column = 0; first.x + column < box.high.x - kClearance; ++column) {
        for (int row = 0; first.y + row < box.high.y - kClearance; ++row) {
            const Vec3 point(first.x + column, first.y + row, 0);
            const bool isClear = std::ranges::all_of(boundary, [&](const auto& edge) {
                return distanceToSegment(point, edge.first, edge.second) >= kClearance;
            });
            if (isClear) flipper.insert(point);
        }
    }
    if (turning < 0) turnOver(mesh.triangles);
}

}  // namespace bspwalk
