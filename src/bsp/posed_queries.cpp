#include "bsp/posed_queries.h"

#include <algorithm>

#include "bsp/locator.h"
#include "geometry/polygon.h"

namespace bspwalk {

std::optional<Hit> shootPosedRay(const Tree& tree, const Pose* pose, const Ray& ray, QueryCost& cost,
                                 const HitFilter& counts) {
    if (pose == nullptr) return shootRay(tree, ray, cost, counts);
    const Scene& scene = *tree.scene;
    const auto isOf = [&](const Hit& hit, const Moved* with) {
        return pose->ofFace(scene, tree.fragments[hit.fragment].face) == with && (!counts || counts(hit));
    };
    std::optional<Hit> best = shootRay(tree, ray, cost, [&](const Hit& hit) { return isOf(hit, nullptr); });
    for (const Moved& with : pose->moved()) {
        if (with.isGone()) continue;
        const Stretch within =
            clipToBox(ray, {0, best ? best->distance : kInfinity}, with.box.grown(4 * scene.tolerance));
        if (within.from > within.to) continue;
        const Vec3 direction = turned(with.toRest, ray.direction);
        const double stretch = glm::length(direction);
        const auto inPose = [&](const Hit& hit) {
            return Hit{within.from + hit.distance / stretch, hit.node, hit.fragment};
        };
        const std::optional<Hit> own = shootRay(tree, {moved(with.toRest, ray.at(within.from)), direction / stretch},
                                                cost, [&](const Hit& hit) { return isOf(inPose(hit), &with); });
        if (own && (!best || inPose(*own).distance < best->distance)) best = inPose(*own);
    }
    return best;
}

std::vector<uint32_t> posedPolygonsMeeting(const Tree& tree, const Pose* pose, const Box& fileBox, QueryCost& cost) {
    std::vector<uint32_t> polygons = Locator(tree).polygonsMeeting(fileBox, cost);
    if (pose == nullptr) return polygons;
    const Scene& scene = *tree.scene;
    const std::map<uint32_t, const Moved*> away = movedPolygons(scene, pose);
    std::erase_if(polygons, [&](uint32_t polygon) { return away.contains(polygon); });
    for (const Triangle& triangle : scene.triangles) {
        const auto found = away.find(triangle.polygon);
        if (found == away.end() || found->second->isGone()) continue;
        ++cost.fragmentsChecked;
        std::array<Vec3, 3> points = pointsOf(*scene.mesh, triangle);
        for (Vec3& point : points) point = scene.frame.toFile(moved(found->second->toPose, scene.frame.toScene(point)));
        if (meetsBox(points, withTouching(fileBox, scene))) polygons.push_back(triangle.polygon);
    }
    std::ranges::sort(polygons);
    polygons.erase(std::unique(polygons.begin(), polygons.end()), polygons.end());
    return polygons;
}

}  // namespace bspwalk
