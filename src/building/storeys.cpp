#include "building/storeys.h"

#include <algorithm>
#include <map>

#include "scene/slice.h"

namespace bspwalk {

// A floor is a level with much flat area, and with walls standing at head height above it, as a roof has not.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit) {
    const double metre = 1 / metresToAUnit;
    std::map<int64_t, Vec2> levels;  // the height and area in each band
    for (const Surface& surface : scene.surfaces) {
        if (std::abs(glm::dot(surface.plane.normal, upward)) < 0.999 || !surface.box.meets(scene.building)) continue;
        const double height = surface.box.rangeAlong(upward).y;
        Vec2& level = levels[std::llround(height / (0.01 * metre))];
        level = {height, level.y + surface.area};
    }
    std::vector<Vec2> candidates;
    candidates.reserve(levels.size());
    for (const auto& [band, level] : levels) candidates.push_back(level);
    std::ranges::stable_sort(candidates, std::greater(), [](const Vec2& level) { return level.y; });
    candidates.resize(std::min<size_t>(candidates.size(), 400));

    std::vector<Vec2> floors;  // the height, and the length of wall above
    for (const Vec2& level : candidates) {
        if (level.y < 0.08 * candidates[0].y) break;
        // The top of a slab, or of the screed on it, and not its underside or a ceiling hung below.
        double height = level.x;
        for (const Vec2& other : candidates) {
            if (other.y > 0.4 * level.y && other.x < level.x + 1.4 * metre) height = std::max(height, other.x);
        }
        if (std::ranges::any_of(floors, [&](const Vec2& floor) { return std::abs(floor.x - height) < 2 * metre; })) {
            continue;
        }
        double walls = 0;
        for (const Surface& surface : scene.surfaces) {
            const Vec2 range = surface.box.rangeAlong(upward);
            if (range.x < height + 1.5 * metre && height + 1.5 * metre < range.y &&
                std::abs(glm::dot(surface.plane.normal, upward)) < 0.1) {
                walls += surface.area / (range.y - range.x);
            }
        }
        floors.emplace_back(height, walls);
    }
    double mostWalls = 0;
    for (const Vec2& floor : floors) mostWalls = std::max(mostWalls, floor.y);
    std::vector<double> heights;
    for (const Vec2& floor : floors) {
        if (floor.y > 0.15 * mostWalls) heights.push_back(floor.x);
    }
    if (heights.empty()) heights.push_back(scene.building.rangeAlong(upward).x);
    std::ranges::sort(heights);
    return heights;
}

double groundStorey(const Scene& scene, std::span<const double> storeys, const Vec3& upward, double metresToAUnit) {
    const double zero = glm::dot(scene.frame.toScene(Vec3(0)), upward);
    const double nearest = std::ranges::min(storeys, {}, [&](double height) { return std::abs(height - zero); });
    return std::abs(nearest - zero) * metresToAUnit < 2 ? nearest : storeys.front();
}

Box footprintAt(const Scene& scene, const Vec3& upward, double height) {
    Box walls;
    for (const Slice& piece : slice(scene, {upward, height})) {
        if (scene.building.contains(piece.from)) walls.add(boxBetween(piece.from, piece.to));
    }
    if (walls.empty()) return scene.building;
    const int axis = greatestAxis(glm::abs(upward));
    walls.low[axis] = scene.building.low[axis];
    walls.high[axis] = scene.building.high[axis];
    return walls;
}

}  // namespace bspwalk
