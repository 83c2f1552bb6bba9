#include "plan/slicer.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/failure.h"
#include "geometry/box_index.h"
#include "plan/doors.h"
#include "plan/movers.h"
#include "plan/settle.h"
#include "scene/slice.h"

namespace bspwalk {
namespace {

const Ends& endsOf(const Segment& wall) { return wall.keys[0].ends; }
double wallLength(const Segment& wall) { return glm::distance(endsOf(wall)[0], endsOf(wall)[1]); }

// The longest piece of each line takes in all that touch it and lie along it, and then all that touch those.
void joinCollinear(std::vector<Segment>& walls, double slack) {
    std::ranges::stable_sort(walls, std::greater(), wallLength);
    const BoxIndex index = indexSegments(walls, slack);
    std::vector<bool> taken(walls.size());
    std::vector<Segment> joined;
    for (size_t first = 0; first < walls.size(); ++first) {
        if (taken[first]) continue;
        taken[first] = true;
        Segment wall = walls[first];
        const Vec2 origin = endsOf(wall)[0];
        const Vec2 along = glm::normalize(endsOf(wall)[1] - origin);
        Vec2 span(0, wallLength(wall));
        for (Vec2 before(0); span != before;) {
            before = span;
            index.forEachMeeting(boundsOf(wall.keys), [&](uint32_t other, const Box& /*box*/) {
                const auto [a, b] = endsOf(walls[other]);
                const auto [low, high] = std::minmax({glm::dot(a - origin, along), glm::dot(b - origin, along)});
                const double astray =
                    std::max(std::abs(turn(Vec2(0), along, a - origin)), std::abs(turn(Vec2(0), along, b - origin)));
                if (taken[other] || astray > slack || low > span.y + slack || high < span.x - slack ||
                    walls[other].opacity != wall.opacity) {
                    return;
                }
                taken[other] = true;
                span = {std::min(span.x, low), std::max(span.y, high)};
            });
            wall.keys[0].ends = {origin + along * span.x, origin + along * span.y};
        }
        joined.push_back(std::move(wall));
    }
    walls = std::move(joined);
}

// A speck is a group of touching pieces that is small as a whole: a chair leg, a baluster.
void dropSpecks(std::vector<Segment>& walls, double slack, double minSize) {
    const BoxIndex index = indexSegments(walls, slack);
    std::vector<bool> seen(walls.size());
    std::vector<Segment> kept;
    for (uint32_t first = 0; first < walls.size(); ++first) {
        if (seen[first]) continue;
        seen[first] = true;
        std::vector<uint32_t> group{first};
        Box box;
        for (size_t i = 0; i < group.size(); ++i) {
            const Box own = boundsOf(walls[group[i]].keys);
            box.add(own);
            index.forEachMeeting(own, [&](uint32_t other, const Box& /*box*/) {
                if (!seen[other]) group.push_back(other);
                seen[other] = true;
            });
        }
        for (size_t i = 0; i < group.size() && box.diagonal() >= minSize; ++i) kept.push_back(walls[group[i]]);
    }
    walls = std::move(kept);
}

// A model that is small for its units, a toy or a test, has its specks scaled down with it.
double metreForSpecks(const Scene& scene, double metresToAUnit) {
    return std::min(1 / metresToAUnit, scene.building.diagonal() / 12);
}

// What stands at that very height is wanted, rather than what ends there.
std::vector<Slice> piecesAt(const Scene& scene, double height) {
    const Plane level = scene.frame.toScene(Plane::atCoordinate(int(scene.up), height));
    std::vector<Slice> pieces = slice(scene, level.flipped());
    return pieces.empty() ? slice(scene, level) : pieces;
}

Plan wallsOf(const Scene& scene, std::span<const Slice> pieces, double height, double metre, Progress& progress) {
    Plan plan{.height = 2.7 * metre};
    for (const Slice& piece : pieces) {
        if (!scene.core.grown(metre).contains(piece.from) || glm::distance(piece.from, piece.to) < 1e-4 * metre) {
            continue;
        }
        Segment& wall = plan.addWall(pointInPlan(scene, piece.from), pointInPlan(scene, piece.to));
        if (!scene.materialOf(piece.face).translucent()) continue;
        wall.colour = glm::vec3(0.45, 0.70, 0.88);
        wall.opacity = 0.3;
    }
    const auto dropShorterThan = [&](double least) {
        std::erase_if(plan.segments, [&](const Segment& wall) { return wallLength(wall) < least; });
    };
    joinCollinear(plan.segments, 0.004 * metre);
    dropSpecks(plan.segments, 0.004 * metre, 0.22 * metre);
    dropShorterThan(0.03 * metre);
    if (plan.segments.empty()) {
        const Box box = scene.core.mapped([&](const Vec3& corner) { return scene.frame.toFile(corner); });
        throw Failure(fmt::format("there are no walls at height {:g}; along {}, the model runs from {:.4g} to {:.4g}",
                                  height, "xyz"[int(scene.up)], box.low[int(scene.up)], box.high[int(scene.up)]));
    }
    // Splitting leaves stubs where a wall pokes through another.
    settle(plan, progress);
    dropShorterThan(0.01 * metre);
    return plan;
}

}  // namespace

Vec2 pointInPlan(const Scene& scene, const Vec3& point) {
    const Vec3 inFile = scene.frame.toFile(point);
    return {inFile.x, scene.up == UpAxis::Z ? inFile.y : -inFile.z};
}

Plan sliceWhatStands(const Scene& scene, const Movers& movers, double height, double metresToAUnit,
                     Progress& progress) {
    progress.begin("Slicing");
    std::vector<Slice> pieces = piecesAt(scene, height);
    std::erase_if(pieces,
                  [&](const Slice& piece) { return movers.ofSurface[scene.faces[piece.face].surface] != Mesh::kNone; });
    return wallsOf(scene, pieces, height, metreForSpecks(scene, metresToAUnit), progress);
}

Plan sliceStorey(const Scene& scene, double height, double metresToAUnit, const MovingThings& moving,
                 Progress& progress, std::vector<std::string>& messages) {
    progress.begin("Slicing");
    const double metre = metreForSpecks(scene, metresToAUnit);
    std::vector<Slice> pieces = piecesAt(scene, height);
    const std::vector<Slice> doors = takeDoors(scene, pieces, moving.doors, metre);
    Plan plan = wallsOf(scene, pieces, height, metre, progress);
    const size_t invented = moving.invented + (moving.standsIn ? moving.doors - doors.size() : 0);
    if (doors.size() + invented == 0) return plan;

    for (size_t i = 0; i < doors.size(); ++i) {
        const Ends frame{pointInPlan(scene, doors[i].from), pointInPlan(scene, doors[i].to)};
        const double start = 0.37 * double(i % 8);  // so that neighbours do not swing in step
        if (tryToHangDoor(plan, frame, start, moving.seconds)) continue;
        messages.push_back(fmt::format("the door at ({:g}, {:g}) is left out, because walls run through its doorway",
                                       frame[0].x, frame[0].y));
    }
    addSampleMovers(plan, int(invented), moving.seconds);
    for (std::string& message : settleChange(plan, progress).messages) messages.push_back(std::move(message));
    return plan;
}

}  // namespace bspwalk
