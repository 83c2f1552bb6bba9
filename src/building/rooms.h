#pragma once

#include <optional>
#include <string_view>

#include "scene/scene.h"

// The rooms that a file names. They are numbered as in Facts::rooms.
namespace bspwalk {

bool roomHolds(const Scene& scene, const Room& room, const Vec3& scenePoint);

// The smallest that holds the point.
std::optional<size_t> roomAt(const Scene& scene, const Vec3& scenePoint);

// A point on its floor, in scene coordinates: about as far from its walls as any, and of those the most central.
Vec3 middleOfRoom(const Scene& scene, const Room& room);

// By its id, its name, its number, or its number and name. Throws Failure, listing the rooms or, where several fit,
// their ids.
size_t roomNamed(const Facts& facts, std::string_view nameOrId);

}  // namespace bspwalk
