#include "workspace/view/arriving.h"

#include "bsp/ray_query.h"
#include "building/storeys.h"

namespace bspwalk {

Arrival arrivalAt(const Document& document, std::span<const Door> doors, double floor, double eyeHeight) {
    const double metre = 1 / document.metresToAUnit;
    const double away = 4 * metre;
    const Vec3 up = document.upward();
    const auto onGround = [&](const Vec3& point) { return point + up * (floor - glm::dot(point, up)); };
    const auto clearFor = [&](const Vec3& feet, const Vec3& way) {
        QueryCost cost;
        const std::optional<Hit> hit = shootRay(document.tree(), {feet + up * eyeHeight, way}, cost);
        return hit ? hit->distance : kInfinity;
    };
    const Vec3 from = onGround(document.camera.eye);

    std::optional<Arrival> best;
    for (const Door& door : doors) {
        if (std::abs(glm::dot(door.sill, up) - floor) > 1.5 * metre) continue;
        for (const Vec3& outward : {door.through, -door.through}) {
            const Vec3 feet = door.sill + outward * away;
            const bool isNearer = !best || glm::distance(feet, from) < glm::distance(best->feet, from);
            if (isNearer && clearFor(feet, up) == kInfinity && clearFor(feet, -outward) > 0.6 * away &&
                clearFor(feet, outward) > away) {
                best = {feet, -outward};
            }
        }
    }
    if (best) return *best;

    const Box walls = footprintAt(document.scene(), up, floor + eyeHeight);
    const Vec3 middle = onGround(walls.centre());
    const Vec3 heading = glm::distance(middle, from) > 0.1 * walls.diagonal() ? glm::normalize(middle - from)
                                                                              : glm::cross(up, document.camera.right());
    const Ray outward{middle, -heading};
    const Vec3 outside = outward.at(std::max(0.0, clipToBox(outward, {0, kInfinity}, walls.grown(metre)).to));
    const double toWall = clearFor(outside, heading);
    return {outside + heading * ((toWall < glm::distance(outside, middle) ? toWall : metre) - away), heading};
}

}  // namespace bspwalk
