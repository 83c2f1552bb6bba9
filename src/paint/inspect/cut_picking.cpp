#include "paint/inspect/cut_picking.h"

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Returns the point of the stroke that is nearest to the ray's line.
Vec3 pointNearest(const Stroke& stroke, const Ray& ray) {
    const auto aside = [&](const Vec3& way) { return way - ray.direction * glm::dot(way, ray.direction); };
    const Vec3 start = aside(Vec3(stroke.from) - ray.origin);
    const Vec3 run = aside(Vec3(stroke.to) - Vec3(stroke.from));
    return glm::mix(Vec3(stroke.from), Vec3(stroke.to),
                    std::clamp(-glm::dot(start, run) / (glm::dot(run, run) + 1e-300), 0.0, 1.0));
}

bool isInSight(const DisplayedTree& tree, const Camera& camera, const Vec3& point) {
    const Ray ray = camera.rayAt(camera.placeOf(point).value_or(Vec2(0)));
    const std::optional<Hit> hit = tree.pick(ray, true);
    return !hit || hit->distance > 0.995 * glm::distance(ray.origin, point);
}

}  // namespace

uint32_t cutAt(const DisplayedTree& tree, const Camera& camera, const Vec2& point, double reach) {
    const Ray ray = camera.rayAt(point);
    const Overlays& overlays = *tree.overlays();
    uint32_t found = kNoNode;
    double nearestLine = kInfinity;
    double nearestSheet = kInfinity;
    uint32_t sheet = kNoNode;
    for (const Overlay& overlay : overlays.all) {
        if (!overlay.isOfItsCut) continue;
        const auto shows = [&](const Vec3& place) {
            return !tree.isCutAway(place) && (overlay.layer == Overlay::Layer::XRay || isInSight(tree, camera, place));
        };
        for (const Stroke& stroke : overlays.strokesOf(overlay)) {
            const Vec3 nearest = pointNearest(stroke, ray);
            const std::optional<Vec2> place = camera.placeOf(nearest);
            const bool isFaded =
                !camera.orthographic && glm::distance(nearest, camera.eye) < 1.3 * stroke.style.fadesAt;
            if (!place || isFaded || glm::distance(*place, point) >= reach) continue;
            // The rims of later cuts lie on an earlier one's line, which is that one's.
            const double distance = glm::distance(*place, point);
            const bool isTie = std::abs(distance - nearestLine) < 0.1 * reach;
            if ((isTie ? overlay.node >= found : distance > nearestLine) || !shows(nearest)) continue;
            nearestLine = distance;
            found = overlay.node;
        }
        std::vector<Vec3> corners;
        for (const VertexPlace& corner : overlays.ringOf(overlay)) corners.emplace_back(corner.position);
        if (corners.empty()) continue;
        const Plane plane = Plane::through(corners[0], glm::normalize(areaVector(corners)));
        const double distance = -plane.signedDistance(ray.origin) / glm::dot(plane.normal, ray.direction);
        if (distance > 0 && distance < nearestSheet && covers(corners, plane.normal, ray.at(distance), 0) &&
            shows(ray.at(distance))) {
            nearestSheet = distance;
            sheet = overlay.node;
        }
    }
    return found != kNoNode ? found : sheet;
}

}  // namespace bspwalk
