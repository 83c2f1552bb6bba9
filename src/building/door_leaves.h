#pragma once

#include <optional>
#include <span>
#include <vector>

#include "scene/scene.h"

// ScoreFormula a door's leaves from its frame, by shape alone.
namespace bspwalk {

// A door's own coordinates, in metres: x along its width, y through it and z up. They are right-handed, so x runs to
// the right of one who looks along y.
struct DoorAxes {
    Vec3 along;
    Vec3 through;
    Vec3 up;
    double metresToAUnit;

    Vec3 of(const Vec3& point) const {
        return Vec3(glm::dot(point, along), glm::dot(point, through), glm::dot(point, up)) * metresToAUnit;
    }
    Vec3 inScene(const Vec3& own) const { return (along * own.x + through * own.y + up * own.z) / metresToAUnit; }
};

// At this height, in metres, a leaf is solid or has its bottom rail, and a frame has at most its threshold.
constexpr double kRailHeight = 0.075;

// Surfaces that hang together, with their box in the door's coordinates.
struct DoorPiece {
    DoorPiece(const Scene& scene, const DoorAxes& axes, std::vector<uint32_t> some);

    std::vector<uint32_t> surfaces;
    Box box;
    bool isNeighbour = false;  // it is of another object, and may only ride on a leaf, as a handle does
};

struct LeafShape {
    Box box;  // without what stands out from it
    std::vector<uint32_t> surfaces;
    std::optional<double> handle;  // its x
    bool isLight = false;          // bare glass that stands on a rail, and so is most likely fixed
};

// The least and greatest y of the faces that lie before or behind (x, z); the first is the greater if none does.
Vec2 depthAt(const Scene& scene, const DoorAxes& axes, const DoorPiece& piece, const Vec2& place);
inline bool fillsAt(const Scene& scene, const DoorAxes& axes, const DoorPiece& piece, const Vec2& place) {
    const Vec2 range = depthAt(scene, axes, piece, place);
    return range.x <= range.y;
}

// All that could be leaves, from left to right, each with its glass and handles.
std::vector<LeafShape> findLeaves(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces);

// Gives each leaf the pieces that ride on it.
void addFittings(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces,
                 std::span<LeafShape> leaves);

}  // namespace bspwalk
