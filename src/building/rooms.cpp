#include "building/rooms.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/assertion.h"
#include "base/failure.h"
#include "building/listing.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

bool isOnFloor(const Room& room, const Vec2& point) {
    return room.floor.empty() || std::ranges::any_of(room.floor, [&](const std::array<Vec2, 3>& triangle) {
               const auto& [a, b, c] = triangle;
               const auto [least, most] = std::minmax({turn(a, b, point), turn(b, c, point), turn(c, a, point)});
               return (least >= 0) != (most <= 0);
           });
}

// Returns the room's boundary: the edges of its floor's triangles that have no floor just beyond them.
std::vector<std::pair<Vec3, Vec3>> wallsOf(const Room& room) {
    std::vector<std::pair<Vec3, Vec3>> walls;
    for (const std::array<Vec2, 3>& triangle : room.floor) {
        const double outward = std::copysign(1e-4 * room.box.diagonal(), turn(triangle[0], triangle[1], triangle[2]));
        for (size_t i = 0; i < 3; ++i) {
            const Vec2& from = triangle[i];
            const Vec2& to = triangle[(i + 1) % 3];
            if (from == to) continue;
            const Vec2 along = glm::normalize(to - from);
            if (!isOnFloor(room, (from + to) / 2.0 + Vec2(along.y, -along.x) * outward)) {
                walls.emplace_back(Vec3(from, 0), Vec3(to, 0));
            }
        }
    }
    return walls;
}

}  // namespace

bool roomHolds(const Scene& scene, const Room& room, const Vec3& scenePoint) {
    const Vec3 point = scene.frame.toFile(scenePoint);
    // A room that has only a footprint has no height, so it is given a usual one.
    constexpr double kUsualHeight = 2.5;
    Box box = room.box;
    if (!box.empty() && box.size().z < 1e-3) box.high.z += kUsualHeight;
    return box.grown(scene.tolerance).contains(point) && isOnFloor(room, point);
}

std::optional<size_t> roomAt(const Scene& scene, const Vec3& scenePoint) {
    const std::vector<Room>& rooms = scene.mesh->facts.rooms;
    std::optional<size_t> smallest;
    for (size_t i = 0; i < rooms.size(); ++i) {
        if (!roomHolds(scene, rooms[i], scenePoint)) continue;
        if (!smallest || rooms[i].area < rooms[*smallest].area) smallest = i;
    }
    return smallest;
}

Box boxOfRoom(const Scene& scene, const Room& room) {
    Box box;
    for (const std::array<Vec2, 3>& triangle : room.floor) {
        for (const Vec2& corner : triangle) {
            for (const double z : {room.box.low.z, room.box.high.z}) box.add(scene.frame.toScene(Vec3(corner, z)));
        }
    }
    return box;
}

Vec3 middleOfRoom(const Scene& scene, const Room& room) {
    if (room.box.empty()) return scene.building.centre();
    Vec2 centroid(0);
    double total = 0;
    std::vector<Vec2> places;
    for (const auto& [a, b, c] : room.floor) {
        const double weight = std::abs(turn(a, b, c));
        centroid += weight * places.emplace_back((a + b + c) / 3.0);
        total += weight;
    }
    centroid = places.emplace_back(total > 0 ? centroid / total : Vec2(room.box.centre()));
    constexpr int kSteps = 24;
    for (int x = 1; x < kSteps; ++x) {
        for (int y = 1; y < kSteps; ++y) {
            places.push_back(Vec2(room.box.low) + Vec2(room.box.size()) * Vec2(x, y) / double{kSteps});
        }
    }

    const std::vector<std::pair<Vec3, Vec3>> walls = wallsOf(room);
    Vec2 best = centroid;
    double bestScore = -kInfinity;
    const auto consider = [&](const Vec2& place) {
        if (!isOnFloor(room, place)) return;
        double clearance = room.box.diagonal();
        for (const auto& [from, to] : walls) clearance = std::min(clearance, distanceToSegment({place, 0}, from, to));
        // The pull toward the centroid only decides along a corridor, where the clearance is the same throughout.
        const double score = clearance - 0.02 * glm::distance(place, centroid);
        if (score > bestScore) {
            best = place;
            bestScore = score;
        }
    };
    for (const Vec2& place : places) consider(place);
    for (int halvings = 1; halvings <= 4; ++halvings) {
        const Vec2 step = Vec2(room.box.size()) / double(kSteps << halvings);
        for (const Vec2& way : {Vec2(1, 1), Vec2(1, -1), Vec2(-1, 1), Vec2(-1, -1)}) consider(best + way * step);
    }
    return scene.frame.toScene(Vec3(best, room.box.low.z));
}

size_t roomNamed(const Facts& facts, std::string_view nameOrId) {
    const std::vector<Room>& rooms = facts.rooms;
    if (const auto room = std::ranges::find(rooms, nameOrId, &Room::id); room != rooms.end()) {
        return room - rooms.begin();
    }
    const auto isNamed = [&](const Room& room) { return room.name == nameOrId; };
    const bool isAName = std::ranges::any_of(rooms, isNamed);
    const auto fits = [&](const Room& room) {
        return isAName ? isNamed(room) : !room.number.empty() && (room.number == nameOrId || room.label() == nameOrId);
    };
    std::vector<std::string> ids;
    std::vector<std::string> names;
    for (const Room& room : rooms) {
        names.push_back(inQuotes(room.label()));
        if (!fits(room)) continue;
        BSPWALK_ASSERT(room.storey < std::ssize(facts.storeys));
        ids.push_back(inQuotes(room.id) + (room.number.empty() ? "" : " number " + inQuotes(room.number)) +
                      (room.storey < 0 ? "" : " on " + inQuotes(facts.storeys[room.storey].name)));
    }
    if (ids.size() == 1) return std::ranges::find_if(rooms, fits) - rooms.begin();
    if (!ids.empty()) {
        throw Failure(fmt::format("{} rooms are named {}; give one's id or number: {}", ids.size(), inQuotes(nameOrId),
                                  listed(ids)));
    }
    if (rooms.empty()) throw Failure(fmt::format("there is no room {}; the file names no rooms", inQuotes(nameOrId)));
    std::ranges::sort(names);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    throw Failure(fmt::format("there is no room {}; the rooms are {}", inQuotes(nameOrId), listed(names)));
}

}  // namespace bspwalk
