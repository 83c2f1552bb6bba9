#pragma once

#include <array>
#include <span>

#include "geometry/box.h"
#include "geometry/plane.h"
#include "scene/mesh.h"

namespace bspwalk {

// Scene coordinates: the file's units, about the building's centre and along its own axes. Working in them keeps
// surveyed coordinates precise, and makes the walls of a turned building axis-parallel.
struct Frame {
    Vec3 origin{0};
    std::array<Vec3, 3> axes{unitVector(0), unitVector(1), unitVector(2)};  // in file coordinates; right-handed

    Vec3 directionToScene(const Vec3& d) const {
        return {glm::dot(d, axes[0]), glm::dot(d, axes[1]), glm::dot(d, axes[2])};
    }
    Vec3 directionToFile(const Vec3& d) const { return axes[0] * d.x + axes[1] * d.y + axes[2] * d.z; }
    Vec3 toScene(const Vec3& point) const { return directionToScene(point - origin); }
    Vec3 toFile(const Vec3& point) const { return origin + directionToFile(point); }
    Transform transformToFile() const { return transformOf(axes[0], axes[1], axes[2], origin); }
    // Returns a box around the transformed corners of `box`, since the axes may be rotated.
    Box boxInScene(const Box& box) const {
        return box.mapped([this](const Vec3& corner) { return toScene(corner); });
    }
    Plane toScene(const Plane& plane) const { return {directionToScene(plane.normal), -plane.signedDistance(origin)}; }
    Plane toFile(const Plane& plane) const {
        const Vec3 normal = directionToFile(plane.normal);
        return {normal, plane.offset + glm::dot(normal, origin)};
    }
};

// A plane is this thick on either side, as a fraction of the model's diagonal.
constexpr double kRelativeTolerance = 3e-6;
// An edge may move by this fraction of the tolerance. More would open a crack beside its neighbour.
constexpr double kSeamShare = 0.06;

struct Placement {
    Frame frame;
    Box core;  // around all but far outliers, in scene coordinates
};

// Each of the building's axes is numbered as the file axis nearest to it. `triangles` must not be empty.
Placement place(const Mesh& mesh, std::span<const Triangle> triangles);

}  // namespace bspwalk
