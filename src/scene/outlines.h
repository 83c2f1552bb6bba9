#pragma once

#include <span>
#include <vector>

#include "scene/slice.h"

namespace bspwalk {

// An Outline is a set of slices that join end to end into closed loops.
struct Outline {
    static constexpr uint32_t kSeveralObjects = UINT32_MAX;

    std::vector<std::pair<Vec2, Vec2>> edges;
    Box box;  // flat, in the plane's own coordinates
    uint32_t face;
    uint32_t object;
    bool oriented = true;  // as many edges leave each corner as arrive
    double area = 0;       // signed, if oriented

    double length() const;
    int windingAbout(const Vec2& point) const;
};

// Joins slices into outlines, in the coordinates of `axes`, and drops what dangles or stays open. Slices are joined
// within each object first. What is left is then joined across objects, since some programs make each side of a wall
// its own.
std::vector<Outline> findOutlines(const Scene& scene, std::span<const Slice> slices, const PlaneAxes& axes);

}  // namespace bspwalk
