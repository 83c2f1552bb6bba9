#include "paint/snapping.h"

#include <map>
#include <set>

namespace bspwalk {

std::optional<Snap> snapToModel(const DisplayedTree& displayed, const Camera& camera, const Vec2& place, double reach) {
    constexpr size_t kMostCornersTried = 32;
    const Tree& tree = *displayed.whole()->tree;
    const Scene& scene = *tree.scene;
    // Rays round about find the surfaces, even if the place itself is just off the edge of one.
    std::optional<Snap> plain;
    std::set<uint32_t> surfaces;
    for (int i = 0; i <= 16; ++i) {
        const Ray ray =
            camera.rayAt(place + reach * std::ceil(i / 8.0) / 2 * Vec2(std::cos(0.7854 * i), std::sin(0.7854 * i)));
        const std::optional<Hit> hit = displayed.pick(ray);
        if (hit) surfaces.insert(scene.faces[tree.fragments[hit->fragment].face].surface);
        if (hit && i == 0) plain = Snap{ray.at(hit->distance), false};
    }
    std::map<double, std::pair<Vec3, Vec2>> corners;
    for (const uint32_t index : surfaces) {
        const Moved* with = movedWith(scene, displayed.pose(), scene.surfaces[index].firstFace);
        for (const Triangle& triangle : scene.trianglesOf(scene.surfaces[index])) {
            for (const Vec3& inFile : pointsOf(*scene.mesh, triangle)) {
                const Vec3 corner = moved(with != nullptr ? with->toPose : Transform(1), scene.frame.toScene(inFile));
                const std::optional<Vec2> seen = camera.placeOf(corner);
                if (seen && glm::distance(*seen, place) <= reach) {
                    corners.try_emplace(glm::distance(*seen, place), corner, *seen);
                }
            }
        }
    }
    size_t tried = 0;
    for (const auto& [away, corner] : corners) {
        const Ray ray = camera.rayAt(corner.second);
        const std::optional<Hit> hit = displayed.pick(ray);
        const bool inFront =
            !hit || hit->distance > 0.999 * glm::distance(ray.origin, corner.first) - 10 * scene.tolerance;
        if (inFront && !displayed.isCutAway(corner.first)) return Snap{corner.first, true};
        if (++tried == kMostCornersTried) break;
    }
    return plain;
}

}  // namespace bspwalk
