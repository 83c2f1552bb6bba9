#include "generate/plan_generators.h"

#include <cmath>

#include "geometry/random.h"
#include "plan/movers.h"

namespace bspwalk {
namespace {

// The wall either side of a doorway, whose own ends are returned.
Ends addWallWithDoorway(Plan& plan, const Vec2& from, const Vec2& to, double before, double width) {
    const Vec2 along = glm::normalize(to - from);
    const Ends doorway{from + along * before, from + along * (before + width)};
    plan.addWall(from, doorway[0]);
    plan.addWall(doorway[1], to);
    return doorway;
}

}  // namespace

Plan makeFloorPlan(size_t count, size_t movers, uint64_t seed) {
    constexpr double kRoomSide = 5;
    Plan plan{.height = 2.7};
    Random random(seed);
    const double rooms = std::max(1.0, double(count - std::min(count, movers)) / 4);
    const int columns = std::max(1, int(std::round(std::sqrt(rooms))));
    const int rows = std::max(1, int(std::round(rooms / columns)));
    std::vector<Ends> doorways;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Vec2 corner = Vec2(column, row) * kRoomSide;
            for (const Vec2& side : {Vec2(kRoomSide, 0), Vec2(0, kRoomSide)}) {
                doorways.push_back(addWallWithDoorway(plan, corner, corner + side, random.between(1.6, 2.4), 1));
            }
        }
    }
    const Vec2 far = Vec2(columns, rows) * kRoomSide;
    plan.addWall({far.x, 0}, far);
    plan.addWall({0, far.y}, far);
    for (size_t i = 0; i < std::min(movers, doorways.size()); ++i) {
        std::swap(doorways[i], doorways[i + random.below(doorways.size() - i)]);
        const Ends& shut = doorways[i];
        const double start = random.between(0, 2);
        const double seconds = random.between(2, 4);
        plan.segments.push_back({i % 3 == 2 ? sliding(shut, 0.9 * (shut[1] - shut[0]), start, seconds)
                                            : swinging(shut, 1.5, start, seconds),
                                 "door"});
    }
    return plan;
}

Plan makeCrowd(size_t count, size_t movers, uint64_t seed) {
    constexpr double kRowPitch = 2;  // a row of walls and a lane
    Plan plan{.height = 1.5};
    Random random(seed);
    movers = std::min(movers, count);
    const auto rows = size_t(std::ceil(std::sqrt(double(count) / kRowPitch)));
    const size_t columns = (count + rows - 1) / rows;
    const auto stick = [](const Vec2& centre, double angle, double length) {
        const Vec2 half = 0.5 * length * Vec2(std::cos(angle), std::sin(angle));
        return Ends{centre - half, centre + half};
    };
    for (size_t i = 0; i < count - movers; ++i) {
        const size_t column = i / rows;
        const Vec2 centre = Vec2(column, kRowPitch * double(i % rows)) + Vec2(random.inside({Vec3(0.4), Vec3(0.6)}));
        const double angle = random.between(0, 6.3);
        const Ends ends = stick(centre, angle, random.between(0.3, 0.75));
        plan.addWall(ends[0], ends[1]);
    }
    // Movers that must share a lane each have a stretch of it.
    const size_t toALane = (movers + rows - 1) / rows;
    for (size_t i = 0; i < movers; ++i) {
        constexpr int kSteps = 60;
        const size_t lane = toALane > 1 ? i % rows : i * rows / movers;
        const size_t place = i / rows;
        const double stretch = double(columns) / double(toALane);
        const double firstAngle = random.between(0, 6.3);
        const double turning = random.between(-0.08, 0.08);
        const double phase = random.between(0, 2);
        Segment& mover = plan.segments.emplace_back();
        for (int step = 0; step <= kSteps; ++step) {
            const double along = std::abs(std::fmod(phase + 2.0 * step / kSteps, 2) - 1);
            const Vec2 centre(stretch * double(place) + 0.45 + along * (stretch - 0.9), kRowPitch * double(lane) + 1.5);
            mover.keys.push_back({kMoverSeconds * step / kSteps, stick(centre, firstAngle + turning * step, 0.8)});
        }
    }
    return plan;
}

std::span<const PlanGenerator> planGenerators() {
    static constexpr PlanGenerator kTable[] = {
        {"floor", "Rooms with swinging and sliding doors.", makeFloorPlan},
        {"crowd", "Scattered segments, some travelling between the rest.", makeCrowd},
    };
    return kTable;
}

Plan makeDemoPlan() {
    Plan plan{.height = 3.3};
    const auto addDoor = [&](const Ends& shut, double radians, double start) {
        plan.segments.push_back({swinging(shut, radians, start, 2.6 + 0.3 * start), "swinging door", 2.3});
    };
    const auto addGlass = [&](Segment& segment, const glm::vec3& colour) {
        segment.colour = colour;
        segment.opacity = 0.35;
    };
    plan.addWall({-15, 11}, {15, 11});
    for (const double side : {-1.0, 1.0}) {
        plan.addWall({15 * side, -11}, {15 * side, 11});
        plan.addWall({6 * side, -11}, {15 * side, -11});
        addGlass(plan.addWall({1.9 * side, -11}, {6 * side, -11}), {0.45, 0.70, 0.88});
        plan.addWall({6 * side, -11}, {6 * side, -6.4});
        plan.addWall({8.4 * side, -6.4}, {8.4 * side, -2.1});
        plan.addWall({8.4 * side, -2.1}, {15 * side, -2.1});
        plan.addWall({6.4 * side, 6.4}, {6.4 * side, 11});
        addDoor(addWallWithDoorway(plan, {6 * side, -6.4}, {15 * side, -6.4}, 0.5, 1.6), -1.5 * side, 1.3 + side);
        addDoor(addWallWithDoorway(plan, {6.4 * side, 6.4}, {15 * side, 6.4}, 3.5, 1.6), 1.5 * side, 0.9 - 0.7 * side);
        const Ends pocket = addWallWithDoorway(plan, {8.4 * side, -2.1}, {8.4 * side, 6.4}, 1.5, 2.6);
        plan.segments.push_back({sliding({pocket[0] - Vec2(0.15 * side, 0), pocket[1] - Vec2(0.15 * side, 0)}, {0, 2.5},
                                         0.5 + 0.4 * side, 3.4),
                                 "sliding door", 2.3});
    }
    addDoor(addWallWithDoorway(plan, {-6.4, 6.4}, {6.4, 6.4}, 5.6, 1.6), 1.5, 0);
    plan.segments.push_back({sliding({Vec2(-5, -2), Vec2(-4, 2.5)}, {9, 0}, 0, 9), "glass screen", 2.6});
    addGlass(plan.segments.back(), {0.9, 0.2, 0.5});
    addRevolvingDoor(plan, {0, -11}, 1.8, 3, 16);
    return plan;
}

Plan makeEmptyRoom() {
    Plan plan{.height = 2.7};
    constexpr std::array kCorners{Vec2(0, 0), Vec2(12, 0), Vec2(12, 8), Vec2(0, 8)};
    for (size_t i = 0; i < kCorners.size(); ++i) plan.addWall(kCorners[i], kCorners[(i + 1) % kCorners.size()]);
    return plan;
}

}  // namespace bspwalk
