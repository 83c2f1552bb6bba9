#include "scene/building_box.h"

#include <algorithm>
#include <cctype>

namespace bspwalk {
namespace {

bool isSteep(const Scene& scene, const Surface& surface) {
    constexpr double kCosineOfAPitchedRoof = 0.7;
    return std::abs(surface.plane.normal[int(scene.up)]) <= kCosineOfAPitchedRoof;
}

// The building is where nearly all the area of the walls is. Terrain has little that is steep.
Box boxOfWalls(const Scene& scene, const std::vector<bool>& isGround) {
    constexpr int kBins = 256;
    constexpr double kShareLeftOut = 0.005;
    const Vec3 step = glm::max(scene.core.size(), scene.tolerance) / double{kBins};
    std::array<std::array<Vec2, kBins>, 3> ends{};  // the area that starts and that ends in each bin
    double total = 0;
    for (const Surface& surface : scene.surfaces) {
        if (!isSteep(scene, surface) || isGround[surface.part] || !scene.core.grown(step.x).contains(surface.box)) {
            continue;
        }
        total += surface.area;
        for (int axis = 0; axis < 3; ++axis) {
            const auto bin = [&](const Vec3& p) {
                return int(std::clamp((p[axis] - scene.core.low[axis]) / step[axis], 0.0, kBins - 1.0));
            };
            ends[axis][bin(surface.box.low)].x += surface.area;
            ends[axis][bin(surface.box.high)].y += surface.area;
        }
    }
    Box walls = scene.core;
    for (int axis = 0; axis < 3 && total > 0; ++axis) {
        Vec2 passed(0);
        for (int bin = 0; bin < kBins; ++bin) {
            passed += Vec2(ends[axis][bin].x, ends[axis][kBins - 1 - bin].y);
            walls.low[axis] += passed.x < kShareLeftOut * total ? step[axis] : 0;
            walls.high[axis] -= passed.y < kShareLeftOut * total ? step[axis] : 0;
        }
    }
    // The margin takes in eaves and steps, and gives a lone post on a large site a box worth framing.
    const double margin = std::max(0.1 * walls.diagonal(), 0.02 * scene.core.diagonal());
    return walls.grown(margin).clippedTo(scene.core);
}

// A block of terrain is a part that spans the model, is low for its width, and has no walls but its rim. Something
// else must stand on it, or it is a hall.
std::vector<bool> findGroundBlocks(const Scene& scene) {
    constexpr double kMinSpan = 0.6;
    constexpr double kMaxHeightToWidth = 0.5;
    constexpr double kMaxRimToHeight = 1.2;
    struct Part {
        Box box;
        double steepArea = 0;
    };
    std::vector<Part> parts(scene.partCount);
    for (const Surface& surface : scene.surfaces) {
        parts[surface.part].box.add(surface.box);
        parts[surface.part].steepArea += isSteep(scene, surface) ? surface.area : 0;
    }
    const int up = int(scene.up);
    const auto planOf = [&](const Box& box) { return Vec2(box.size().x, box.size()[3 - up]); };
    std::vector<bool> isGround(parts.size());
    double groundLevel = -kInfinity;  // the mean height of the highest rim's top
    double top = -kInfinity;
    for (size_t i = 0; i < parts.size(); ++i) {
        const auto& [box, steepArea] = parts[i];
        const Vec2 plan = planOf(box);
        const double rimHeight = steepArea / (2 * (plan.x + plan.y));
        const Vec2 spare = plan - kMinSpan * planOf(scene.core);
        isGround[i] = steepArea > 0 && std::min(spare.x, spare.y) > 0 &&
                      box.size()[up] < kMaxHeightToWidth * std::min(plan.x, plan.y) &&
                      rimHeight < kMaxRimToHeight * box.size()[up];
        if (isGround[i]) groundLevel = std::max(groundLevel, box.low[up] + std::min(rimHeight, box.size()[up]));
        if (!isGround[i] && steepArea > 0) top = std::max(top, box.high[up]);
    }
    if (top <= groundLevel + scene.tolerance) isGround.assign(parts.size(), false);
    return isGround;
}

bool namesAWall(std::string name) {
    for (char& letter : name) letter = char(std::tolower(uint8_t(letter)));
    return std::ranges::any_of(std::array{"wall", "window", "door", "ifcplate", "column"},
                               [&](const char* word) { return name.find(word) != std::string::npos; });
}

// Where the file's types or names show the walls, whatever else is upright may be a tree or a car.
std::vector<const Surface*> uprightsOf(const Scene& scene) {
    constexpr double kMinShare = 0.3;
    const Mesh& mesh = *scene.mesh;
    std::vector<bool> isWall(mesh.objects.size());
    for (size_t i = 0; i < isWall.size(); ++i) {
        isWall[i] = namesAWall(mesh.facts.elements.empty() ? mesh.objects[i] : mesh.facts.elements[i].type);
    }
    const std::vector<bool> isGround = findGroundBlocks(scene);
    const Box within = scene.building.grown(scene.tolerance);
    std::vector<const Surface*> uprights;
    double area = 0;
    double namedArea = 0;
    double steepArea = 0;
    for (const Surface& surface : scene.surfaces) {
        if (!within.contains(surface.box) || (isGround[surface.part] && !isWall[surface.object])) continue;
        steepArea += isSteep(scene, surface) ? surface.area : 0;
        if (std::abs(surface.plane.normal[int(scene.up)]) > 0.02) continue;
        uprights.push_back(&surface);
        area += surface.area;
        namedArea += isWall[surface.object] ? surface.area : 0;
    }
    if (area < kMinShare * steepArea) return {};  // it is a dome, say, or no building at all
    if (namedArea > kMinShare * area) std::erase_if(uprights, [&](const Surface* one) { return !isWall[one->object]; });
    return uprights;
}

}  // namespace

// A kerb or a garden wall is far lower than the building's walls mostly are, and stands apart from them.
Box findShell(const Scene& scene) {
    constexpr double kMetresOfALowWall = 1.8;
    constexpr double kEavesToDiagonal = 0.06;
    const int up = int(scene.up);
    const std::vector<const Surface*> uprights = uprightsOf(scene);
    double area = 0;
    double meanHeight = 0;
    for (const Surface* surface : uprights) area += surface->area;
    for (const Surface* surface : uprights) meanHeight += surface->box.size()[up] * surface->area / area;
    const double lowest =
        scene.unit.isKnown() ? std::min(0.4 * meanHeight, kMetresOfALowWall / scene.unit.metres) : 0.2 * meanHeight;
    Box walls;
    double wallArea = 0;
    for (const Surface* surface : uprights) {
        if (surface->box.size()[up] < lowest) continue;
        walls.add(surface->box);
        wallArea += surface->area;
    }
    if (wallArea <= area / 2) return scene.building;
    Box shell = walls.grown(kEavesToDiagonal * walls.diagonal());
    shell.high[up] = scene.building.high[up];
    Box held = walls;
    for (const Surface& surface : scene.surfaces) {
        if (shell.contains(surface.box)) held.add(surface.box);
    }
    return held.clippedTo(scene.building);
}

// A building's own slabs are blocks too, but leaving them out changes little.
Box findBuilding(const Scene& scene) {
    constexpr double kShrinkageThatTellsOfGround = 0.6;
    const Box withAll = boxOfWalls(scene, std::vector<bool>(scene.partCount));
    const Box withoutGround = boxOfWalls(scene, findGroundBlocks(scene));
    return withoutGround.diagonal() < kShrinkageThatTellsOfGround * withAll.diagonal() ? withoutGround : withAll;
}

}  // namespace bspwalk
