#include "building/storeys.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/assertion.h"
#include "base/failure.h"
#include "building/floors.h"
#include "building/listing.h"
#include "scene/building_box.h"
#include "scene/slice.h"

namespace bspwalk {
namespace {

// A floor's finishes differ by a few centimetres, so each sample takes in its neighbours. Those with most come first.
std::vector<FloorSample> pooled(std::vector<FloorSample> samples, double reach) {
    std::erase_if(samples, [](const FloorSample& sample) { return sample.indoors == 0; });
    std::ranges::stable_sort(samples, std::greater(), &FloorSample::indoors);
    std::vector<FloorSample> pools;
    for (const FloorSample& sample : samples) {
        const auto pool = std::ranges::find_if(
            pools, [&](const FloorSample& other) { return std::abs(other.height - sample.height) < reach; });
        if (pool == pools.end()) {
            pools.push_back(sample);
        } else {
            pool->standing += sample.standing;
            pool->indoors += sample.indoors;
        }
    }
    std::ranges::stable_sort(pools, std::greater(), &FloorSample::indoors);
    return pools;
}

// Returns the ground's height in a model with no indoors: the widest place to stand in the model's lower half.
double groundOf(std::span<const FloorSample> samples, const Vec2& range) {
    FloorSample widest{range.x};
    for (const FloorSample& sample : samples) {
        if (sample.standing > widest.standing && sample.height < (range.x + range.y) / 2) widest = sample;
    }
    return widest.height;
}

}  // namespace

// A floor is a level with much room to stand indoors. A roof has some too, under a canopy, but far more outdoors.
std::vector<double> findStoreys(const Scene& scene, const Vec3& upward, double metresToAUnit) {
    const double metre = 1 / metresToAUnit;
    const std::vector<FloorSample> samples = sampleFloors(scene, upward, metresToAUnit);
    const std::vector<FloorSample> floors = pooled(samples, 0.12 * metre);
    size_t widest = 0;
    for (const FloorSample& sample : samples) widest = std::max(widest, sample.standing);
    std::vector<double> heights;
    for (const FloorSample& floor : floors) {
        // A landing is small beside the main floor, or beside the site; and most of a roof is under the sky.
        const bool isSmall = 16 * floor.indoors < floors[0].indoors || 50 * floor.indoors < widest;
        const bool isRoof = !heights.empty() && floor.height > heights[0] && 4 * floor.indoors < floor.standing;
        const auto isNear = [&](double height) { return std::abs(height - floor.height) < 2 * metre; };
        if (!isSmall && !isRoof && std::ranges::none_of(heights, isNear)) heights.push_back(floor.height);
    }
    if (heights.empty()) heights.push_back(groundOf(samples, scene.building.rangeAlong(upward)));
    std::ranges::sort(heights);
    return heights;
}

std::vector<Level> levelsOf(const Scene& scene, double metresToAUnit) {
    std::vector<Level> levels;
    for (const Storey& storey : scene.mesh->facts.storeys) {
        levels.push_back(
            {storey.name, storey.elevation + storey.floorRise - scene.frame.origin[int(scene.up)], int(levels.size())});
    }
    if (!levels.empty()) return levels;
    for (const double height : findStoreys(scene, upDirection(scene), metresToAUnit)) {
        levels.push_back({fmt::format("Storey {}", levels.size()), height, -1});
    }
    return levels;
}

size_t levelNamed(std::span<const Level> levels, std::string_view nameOrNumber) {
    const auto named = std::ranges::find(levels, nameOrNumber, &Level::name);
    if (named != levels.end()) return named - levels.begin();
    size_t number = 0;
    const char* const end = nameOrNumber.data() + nameOrNumber.size();
    const auto [stop, error] = std::from_chars(nameOrNumber.data(), end, number);
    if (error == std::errc() && stop == end && number < levels.size()) return number;
    std::vector<std::string> names;
    for (const Level& level : levels) names.push_back(fmt::format("{} {}", names.size(), inQuotes(level.name)));
    throw Failure(fmt::format("there is no storey {}; the storeys are {}", inQuotes(nameOrNumber), listed(names)));
}

double groundStorey(const Scene& scene, std::span<const double> storeys, const Vec3& upward, double metresToAUnit) {
    BSPWALK_ASSERT(!storeys.empty());
    Vec3 ground(0);
    for (const Storey& storey : scene.mesh->facts.storeys) {
        if (storey.isGround) ground.z = storey.elevation + storey.floorRise;
    }
    const double zero = glm::dot(scene.frame.toScene(ground), upward);
    const double nearest = std::ranges::min(storeys, {}, [&](double height) { return std::abs(height - zero); });
    return std::abs(nearest - zero) * metresToAUnit < 2 ? nearest : storeys.front();
}

Box footprintAt(const Scene& scene, const Vec3& upward, double height) {
    const Box shell = findShell(scene).grown(scene.tolerance);
    Box walls;
    for (const Slice& piece : slice(scene, {upward, height})) {
        if (shell.contains(piece.from)) walls.add(boxBetween(piece.from, piece.to));
    }
    if (walls.empty()) return scene.building;
    const int axis = greatestAxis(glm::abs(upward));
    walls.low[axis] = scene.building.low[axis];
    walls.high[axis] = scene.building.high[axis];
    return walls;
}

}  // namespace bspwalk
