#include "bsp/tangle_order.h"

#include <algorithm>

#include "bsp/coplanar_order.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Gives a plane and its flip one orientation. The reference is askew, so that no usual plane is near a tie.
Plane unsided(const Plane& plane) {
    return glm::dot(plane.normal, Vec3(0.5377, 0.3129, 0.7829)) < 0 ? plane.flipped() : plane;
}

bool liesIn(const Plane& plane, const Plane& own, const Vec3& point, double tolerance) {
    return std::abs(glm::dot(plane.normal, own.normal)) > 1 - 1e-8 &&
           std::abs(plane.signedDistance(point)) <= tolerance;
}

// Whether some edge of the first has all of the second outside it, or on it.
bool hasEdgeParting(std::span<const Vec3> first, const Vec3& normal, std::span<const Vec3> second, double tolerance) {
    const Vec3* from = &first.back();
    for (const Vec3& to : first) {
        const Vec3 inward = glm::cross(normal, to - *from);
        const double slack = 2 * tolerance * glm::length(inward);
        if (slack > 0 &&
            std::ranges::all_of(second, [&](const Vec3& point) { return glm::dot(point - *from, inward) <= slack; })) {
            return true;
        }
        from = &to;
    }
    return false;
}

}  // namespace

void orderTangle(const Scene& scene, std::vector<Piece>& pieces) {
    struct Entry {
        std::array<int, 3> direction;
        double offset;
        Piece piece;
    };
    std::vector<Entry> entries;
    entries.reserve(pieces.size());
    for (const Piece& piece : pieces) {
        const Vec3 normal = glm::round(unsided(scene.planeOf(piece.face)).normal * 500.0);
        entries.push_back({{int(normal.x), int(normal.y), int(normal.z)}, 0, piece});
    }
    std::ranges::stable_sort(entries, {}, &Entry::direction);
    // Offsets are measured along one normal for all of a direction, since the slightest tilt changes a plane's own.
    Vec3 normal(0);
    for (size_t i = 0; i < entries.size(); ++i) {
        if (i == 0 || entries[i].direction != entries[i - 1].direction) {
            normal = scene.planeOf(entries[i].piece.face).normal;
        }
        entries[i].offset = glm::dot(normal, entries[i].piece.firstCorner->point);
    }
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) { return std::pair(entry.direction, entry.offset); });
    std::ranges::transform(entries, pieces.begin(), &Entry::piece);
    for (size_t first = 0, last = 0; first < pieces.size(); first = last) {
        const Plane& plane = scene.planeOf(pieces[first].face);
        for (++last; last < pieces.size() && liesIn(plane, scene.planeOf(pieces[last].face),
                                                    pieces[last].firstCorner->point, scene.tolerance);) {
            ++last;
        }
        orderCoplanar(scene, plane, std::span(pieces).subspan(first, last - first));
    }
}

std::vector<Stacking> stackingsOfTangle(const Tree& tree, const Node& tangle, uint8_t most) {
    constexpr size_t kMaxLookedBack = 256;  // so that a tiled floor costs linear time
    const Scene& scene = *tree.scene;
    const std::span<const Fragment> fragments = tree.fragmentsOf(tangle);
    const auto planeAt = [&](size_t i) -> const Plane& { return scene.planeOf(fragments[i].face); };
    const auto overlap = [&](size_t i, size_t j) {
        const std::span<const Vec3> one = tree.cornersOf(fragments[i]);
        const std::span<const Vec3> other = tree.cornersOf(fragments[j]);
        return scene.faces[fragments[i].face].surface != scene.faces[fragments[j].face].surface &&
               scene.surfaceOf(fragments[i].face)
                   .box.grown(2 * scene.tolerance)
                   .meets(scene.surfaceOf(fragments[j].face).box) &&
               !hasEdgeParting(one, planeAt(i).normal, other, scene.tolerance) &&
               !hasEdgeParting(other, planeAt(j).normal, one, scene.tolerance);
    };
    std::vector<Stacking> stackings(fragments.size());
    std::vector<std::pair<size_t, size_t>> alike;
    std::vector<std::pair<size_t, size_t>> opposed;
    for (size_t i = 1; i < fragments.size(); ++i) {
        for (size_t j = i; j-- > i - std::min(i, kMaxLookedBack) &&
                           liesIn(planeAt(j), planeAt(i), tree.cornersOf(fragments[i])[0], 2 * scene.tolerance);) {
            if (overlap(i, j)) {
                (glm::dot(planeAt(i).normal, planeAt(j).normal) > 0 ? alike : opposed).emplace_back(i, j);
            }
        }
    }
    // Faces that look at the eye are over those that look away; and among either, later ones are over earlier.
    const auto raise = [&](uint8_t& upper, uint8_t lower) {
        upper = std::min<uint8_t>(most, std::max<uint8_t>(upper, lower + 1));
    };
    for (const auto& [later, earlier] : alike) raise(stackings[later].fromBack, stackings[earlier].fromBack);
    for (const auto& [one, other] : opposed) {
        raise(stackings[one].fromFront, stackings[other].fromBack);
        raise(stackings[other].fromFront, stackings[one].fromBack);
    }
    for (const auto& [later, earlier] : alike) raise(stackings[later].fromFront, stackings[earlier].fromFront);
    return stackings;
}

}  // namespace bspwalk
