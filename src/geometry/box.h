#pragma once

#include <span>

#include "geometry/vector.h"

namespace bspwalk {

// An axis-parallel box; empty until something is added.
struct Box {
    Vec3 low{kInfinity};
    Vec3 high{-kInfinity};

    void add(const Vec3& point) { add(Box{point, point}); }
    void add(const Box& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }

    bool empty() const { return low.x > high.x || low.y > high.y || low.z > high.z; }
    Vec3 centre() const { return (low + high) / 2.0; }
    Vec3 size() const { return high - low; }
    double diagonal() const { return glm::length(size()); }
    double volume() const { return size().x * size().y * size().z; }

    // Bit k of `index` chooses the high end of axis k.
    Vec3 corner(int index) const {
        return {index & 1 ? high.x : low.x, index & 2 ? high.y : low.y, index & 4 ? high.z : low.z};
    }
    // Returns the box around this box's corners, as `map` transforms them.
    template <typename Map>
    Box mapped(const Map& map) const {
        Box box;
        for (int index = 0; index < 8 && !empty(); ++index) box.add(map(corner(index)));
        return box;
    }
    // Returns the least and greatest of dot(direction, point) over the box.
    Vec2 rangeAlong(const Vec3& direction) const {
        return glm::dot(centre(), direction) + Vec2(-0.5, 0.5) * glm::dot(size(), glm::abs(direction));
    }

    Box grown(double margin) const { return {low - margin, high + margin}; }
    Box clippedTo(const Box& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }
    bool meets(const Box& other) const { return !clippedTo(other).empty(); }
    bool contains(const Vec3& point) const { return contains(Box{point, point}); }
    bool contains(const Box& other) const {
        return glm::min(low, other.low) == low && glm::max(high, other.high) == high;
    }

    bool operator==(const Box&) const = default;
};

inline Box boxBetween(const Vec3& a, const Vec3& b) { return {glm::min(a, b), glm::max(a, b)}; }

inline Box boxAround(std::span<const Vec3> points) {
    Box box;
    for (const Vec3& point : points) box.add(point);
    return box;
}

}  // namespace bspwalk
