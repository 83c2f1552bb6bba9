#pragma once

#include <optional>
#include <string_view>

#include "scene/scene.h"

// These functions find the rooms that a file names, which are numbered as in Facts::rooms.
namespace bspwalk {

bool roomHolds(const Scene& scene, const Room& room, const Vec3& scenePoint);

// Returns the smallest room that holds the point, if any does.
std::optional<size_t> roomAt(const Scene& scene, const Vec3& scenePoint);

// Returns a point on the room's floor, in scene coordinates, that is as far from its walls as any, and central.
Vec3 middleOfRoom(const Scene& scene, const Room& room);
// Returns its box in the scene, whose axes may be turned from those of the file.
Box boxOfRoom(const Scene& scene, const Room& room);

// Finds a room by its id, its name, its number, or its number and name. Throws Failure if none fits, listing the rooms,
// or if several do, listing their ids.
size_t roomNamed(const Facts& facts, std::string_view nameOrId);

}  // namespace bspwalk
