#pragma once

#include <optional>
#include <span>
#include <vector>

#include "scene/scene.h"

// These functions tell a door's leaves from its frame, by shape alone.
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
    Box box;  // without handles and other fittings that stand out
    std::vector<uint32_t> surfaces;
    std::optional<double> handle;  // the handle's x, if the leaf has one
    bool isLight = false;          // bare glass that stands on a rail, and so is most likely fixed
};

// Returns the range of y over which the piece's faces cover `place`, which is (x, z). If none does, its x > y.
Vec2 depthAt(const Scene& scene, const DoorAxes& axes, const DoorPiece& piece, const Vec2& place);
inline bool fillsAt(const Scene& scene, const DoorAxes& axes, const DoorPiece& piece, const Vec2& place) {
    const Vec2 range = depthAt(scene, axes, piece, place);
    return range.x <= range.y;
}

// Returns everything that could be a leaf, from left to right. Each leaf includes its glass and handles.
std::vector<LeafShape> findLeaves(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces);

// Adds to each leaf the surfaces of the pieces that move with it, such as glass and handles.
void addFittings(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces,
                 std::span<LeafShape> leaves);

}  // namespace bspwalk
