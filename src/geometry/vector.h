#pragma once

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <limits>

namespace bspwalk {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

inline Vec3 unitVector(int axis) { return {axis == 0, axis == 1, axis == 2}; }

// Returns the axis of the greatest component, or the first such axis in a tie.
inline int greatestAxis(const Vec3& v) { return v.x >= v.y && v.x >= v.z ? 0 : (v.y >= v.z ? 1 : 2); }

// Returns some unit vector at right angles to `direction`. It is an axis when `direction` is one.
inline Vec3 perpendicular(const Vec3& direction) {
    return glm::normalize(glm::cross(direction, unitVector(greatestAxis(-glm::abs(direction)))));
}

// Rotates `v` about `unitAxis`, anticlockwise as seen from the axis's tip.
inline Vec3 rotate(const Vec3& v, const Vec3& unitAxis, double radians) {
    const Vec3 along = unitAxis * glm::dot(v, unitAxis);
    return along + (v - along) * std::cos(radians) + glm::cross(unitAxis, v) * std::sin(radians);
}

// Returns twice the signed area of the triangle: positive when a, b, c turn anticlockwise.
inline double turn(const Vec2& a, const Vec2& b, const Vec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

// Coordinates within a plane. An outline that turns anticlockwise about `normal` does so in them too.
struct PlaneAxes {
    Vec3 u;
    Vec3 v;

    explicit PlaneAxes(const Vec3& normal) : u(perpendicular(normal)), v(glm::cross(normal, u)) {}
    Vec2 flatten(const Vec3& point) const { return {glm::dot(point, u), glm::dot(point, v)}; }
};

}  // namespace bspwalk
