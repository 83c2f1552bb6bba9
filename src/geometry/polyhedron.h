#pragma once

#include <cstdint>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <span>
#include <vector>

#include "geometry/box.h"

namespace bspwalk {

using Transform = glm::dmat4;

inline Vec3 moved(const Transform& transform, const Vec3& point) { return transform * glm::dvec4(point, 1); }
inline Vec3 turned(const Transform& transform, const Vec3& direction) { return transform * glm::dvec4(direction, 0); }
inline Transform transformOf(const Vec3& x, const Vec3& y, const Vec3& z, const Vec3& origin) {
    return {glm::dvec4(x, 0), glm::dvec4(y, 0), glm::dvec4(z, 0), glm::dvec4(origin, 1)};
}
bool mirrors(const Transform& transform);
// Transforms a normal to unit length, or to zero if it is degenerate. A mirroring transform reverses it.
Vec3 turnedNormal(const Transform& transform, const Vec3& normal);

// Convex faces that mostly bound a solid, and are then wound anticlockwise as seen from outside.
struct Polyhedron {
    // A Mark stays with a facet and its pieces through every operation.
    struct Mark {
        uint32_t label = 0;
        bool isCurved = false;  // it stands for part of a smooth surface
    };
    struct Facet {
        uint32_t firstCorner;
        uint32_t cornerCount;
        Mark mark;
    };

    std::vector<Vec3> corners;
    std::vector<Facet> facets;

    std::span<const Vec3> cornersOf(const Facet& facet) const {
        return {&corners[facet.firstCorner], facet.cornerCount};
    }
    size_t triangleCount() const { return corners.size() - 2 * facets.size(); }

    void addConvex(std::span<const Vec3> outline, Mark mark);
    // Adds a face of any shape, as convex facets. It may be concave or warped, or repeat corners.
    void addFace(std::span<const Vec3> outline, Mark mark);
    // The loop of greatest area is the outline, and the rest are holes.
    void addFaceWithHoles(std::span<const std::vector<Vec3>> loops, Mark mark);
    void append(const Polyhedron& other);

    // Transforms the corners, and reverses the winding under a mirroring transform so that faces still face out.
    void move(const Transform& transform);
    void turnInsideOut();
    // Returns the signed volume, which is negative if the solid is inside out.
    double volume() const;
    void faceOutward();

    // Makes corners within `tolerance` equal, and gives each edge the corners that lie along it. Then neighbours share
    // whole edges, as merging needs.
    void closeSeams(double tolerance);
};

}  // namespace bspwalk
