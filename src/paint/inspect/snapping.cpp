#include "paint/inspect/snapping.h"

#include <algorithm>
#include <map>
#include <set>

#include <numbers>
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

class Snapper {
public:
    Snapper(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach)
        : displayed_(displayed), scene_(displayed.whole()->scene()), camera_(camera), place_(place), reach_(reach) {}

    std::optional<Snap> snap() {
        for (const Slice& piece : displayed_.cutEdges()) addEdge(piece.from, piece.to, piece.face);
        // Rays round about find the surfaces, even if the place itself is just off the edge of one.
        std::set<uint32_t> surfaces;
        std::optional<Snap> plain;
        for (int i = 0; i <= 16; ++i) {
            const double angle = std::numbers::pi / 4 * i;
            const Vec2 aside = reach_ * std::ceil(i / 8.0) / 2 * Vec2(std::cos(angle), std::sin(angle));
            const Ray ray = camera_.rayAt(place_ + aside);
            const std::optional<Hit> hit = displayed_.pick(ray);
            if (const auto cap = displayed_.capAlong(ray); cap && (!hit || cap->distance < hit->distance)) {
                if (i == 0) plain = Snap{ray.at(cap->distance), Snap::To::Nothing};
            } else if (hit) {
                const uint32_t face = displayed_.whole()->tree->fragments[hit->fragment].face;
                surfaces.insert(scene_.faces[face].surface);
                const Vec3 normal = posedPlaneOf(scene_, displayed_.pose(), face).normal;
                if (i == 0) plain = Snap{ray.at(hit->distance), Snap::To::Face, normal};
            }
        }
        for (const uint32_t surface : surfaces) addCreases(scene_.surfaces[surface]);
        if (const std::optional<Snap> corner = firstSeen(corners())) return corner;
        const std::optional<Snap> onEdge = firstSeen(pointsOnEdges());
        return onEdge ? onEdge : plain;
    }

private:
    static constexpr size_t kMaxTried = 24;

    struct Edge {
        Vec3 from;
        Vec3 to;
        uint32_t object;
    };
    using Candidates = std::multimap<double, Snap>;  // by how far they are from the place

    void addEdge(const Vec3& from, const Vec3& to, uint32_t face) {
        constexpr size_t kMaxEdges = 2000;
        const auto seen = camera_.placesOf(from, to);
        if (!seen || edges_.size() == kMaxEdges || glm::distance(from, to) < scene_.tolerance) return;
        if (distanceToSegment(Vec3(place_, 0), Vec3(seen->first, 0), Vec3(seen->second, 0)) > reach_) return;
        edges_.push_back({from, to, scene_.surfaceOf(face).object});
    }

    void addCreases(const Surface& surface) {
        const Moved* with = movedWith(scene_, displayed_.pose(), surface.firstFace);
        const Transform toPose = with != nullptr ? with->toPose : Transform(1);
        for (uint32_t face = surface.firstFace; face < surface.firstFace + surface.faceCount; ++face) {
            const std::span<const Vec3> corners = scene_.cornersOf(face);
            for (const auto& [corner, from, to] : scene_.creasesOf(face)) {
                const Vec3 a = moved(toPose, corners[corner]);
                const Vec3 b = moved(toPose, corners[(corner + 1) % corners.size()]);
                addEdge(glm::mix(a, b, double{from}), glm::mix(a, b, double{to}), face);
            }
        }
    }

    // Returns how far from the place a point is in the picture, or infinity if it is behind the eye.
    double distanceTo(const Vec3& point) const {
        const std::optional<Vec2> seen = camera_.placeOf(point);
        return seen ? glm::distance(*seen, place_) : kInfinity;
    }

    // An end is no corner if its edge only runs on, in the next tile of the same thing.
    bool isCorner(const Vec3& end, const Edge& edge) const {
        const Vec3 way = glm::normalize((end == edge.from ? edge.to : edge.from) - end);
        bool runsOn = false;
        for (const Edge& other : edges_) {
            for (const auto& [near, far] : {std::pair(other.from, other.to), std::pair(other.to, other.from)}) {
                if (other.object != edge.object || glm::distance(near, end) > 4 * scene_.tolerance) continue;
                const double along = glm::dot(glm::normalize(far - near), way);
                if (std::abs(along) < 0.9999) return true;
                runsOn |= along < 0;
            }
        }
        return !runsOn;
    }

    Candidates corners() const {
        Candidates all;
        for (const Edge& edge : edges_) {
            for (const Vec3& end : {edge.from, edge.to}) {
                const double away = distanceTo(end);
                if (away <= reach_ && isCorner(end, edge)) all.emplace(away, Snap{end, Snap::To::Corner});
            }
        }
        return all;
    }

    Candidates pointsOnEdges() const {
        const Ray ray = camera_.rayAt(place_);
        const auto acrossTheRay = [&](const Vec3& v) { return v - ray.direction * glm::dot(v, ray.direction); };
        Candidates all;
        for (const auto& [from, to, object] : edges_) {
            const Vec3 run = acrossTheRay(to - from);
            const double share = glm::dot(acrossTheRay(ray.origin - from), run) / glm::dot(run, run);
            const Snap snap{glm::mix(from, to, share), Snap::To::Edge, glm::normalize(to - from)};
            const double away = share >= 0 && share <= 1 ? distanceTo(snap.point) : kInfinity;
            if (away <= 0.7 * reach_) all.emplace(away, snap);
        }
        return all;
    }

    // A point that has a section's cap all round it does not count as seen.
    bool isSeen(const Vec3& point) const {
        const Vec2 seen = camera_.placeOf(point).value_or(place_);
        const Ray ray = camera_.rayAt(seen);
        const double clear = 0.999 * glm::distance(ray.origin, point) - 10 * scene_.tolerance;
        const std::optional<Hit> hit = displayed_.pick(ray);
        if (displayed_.isCutAway(point) || (hit && hit->distance < clear)) return false;
        return std::ranges::any_of(
            std::array{Vec2(1, 0.8), Vec2(-0.8, 1), Vec2(-1, -0.8), Vec2(0.8, -1)}, [&](const Vec2& aside) {
                const auto cap = displayed_.capAlong(camera_.rayAt(seen + 0.02 * reach_ * aside));
                return !cap || cap->distance > 1.01 * glm::distance(ray.origin, point);
            });
    }

    std::optional<Snap> firstSeen(const Candidates& candidates) const {
        std::vector<Vec3> tried;
        for (const auto& [away, snap] : candidates) {
            if (std::ranges::count(tried, snap.point) > 0) continue;
            if (isSeen(snap.point)) return snap;
            tried.push_back(snap.point);
            if (tried.size() == kMaxTried) break;
        }
        return std::nullopt;
    }

    const DisplayedTree& displayed_;
    const Scene& scene_;
    const Camera& camera_;
    Vec2 place_;
    double reach_;
    std::vector<Edge> edges_;
};

}  // namespace

std::optional<Snap> snapToModel(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach) {
    return Snapper(displayed, camera, place, reach).snap();
}

std::array<Snap, 2> squaredUp(const Snap& first, const Snap& second, const Camera& camera) {
    constexpr double kMaxSlant = 0.42;  // the sine of 25°
    const auto flattened = [&](const Vec3& v) {
        return camera.orthographic ? v - camera.ahead() * glm::dot(v, camera.ahead()) : v;
    };
    std::array ends{first, second};
    ends[1].point = first.point + flattened(second.point - first.point);
    for (const int i : {1, 0}) {
        Snap& end = ends[i];
        if (end.to != Snap::To::Edge && end.to != Snap::To::Face) continue;
        const Vec3 run = ends[1 - i].point - end.point;
        const Vec3 direction = flattened(end.direction);
        const Vec3 along = direction * (glm::dot(run, direction) / glm::dot(direction, direction));
        const Vec3 slide = end.to == Snap::To::Edge ? along : run - along;
        // With no perspective, a face that is seen at all runs on in depth, and has no one place.
        const bool isSquare =
            glm::length(slide) < kMaxSlant * glm::length(run) && !(camera.orthographic && end.to == Snap::To::Face);
        if (isSquare) end.point += slide;
        if (!isSquare) end.to = Snap::To::Nothing;
    }
    return ends;
}

}  // namespace bspwalk
