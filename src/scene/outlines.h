#pragma once

#include <span>
#include <vector>

#include "scene/slice.h"

namespace bspwalk {

// Slices of one object that join end to end and close up.
struct Outline {
    std::vector<std::pair<Vec2, Vec2>> edges;
    Box box;  // flat, in the plane's own coordinates
    uint32_t face;
    bool oriented = true;  // as many edges leave each corner as arrive
    double area = 0;       // signed, if oriented

    int windingAbout(const Vec2& point) const;
};

// Joins slices into outlines, in the coordinates of `axes`, and drops what dangles or stays open.
std::vector<Outline> findOutlines(const Scene& scene, std::span<const Slice> slices, const PlaneAxes& axes);

}  // namespace bspwalk
