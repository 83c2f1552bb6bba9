#pragma once

#include <cstdint>
#include <vector>

namespace bspwalk {

// A fragment to be painted.
struct Stroke {
    uint32_t rank;  // its place among all the tree's fragments, counted from the nearest
    uint32_t fragment;
    uint32_t pixels;  // in the box around it, if known
};

// What a frame paints, as plain data.
struct PaintList {
    std::vector<Stroke> strokes;  // back to front
    bool coversPicture = false;   // no background shows
};

// How hard the processor works to spare the renderer. The picture is the same whatever is chosen.
struct Culling {
    bool mask = true;               // without it, only what is off screen is left out
    uint32_t wholeSubtreeUpTo = 0;  // a subtree of this many fragments, if small on screen, is taken untested

    bool operator==(const Culling&) const = default;
};

}  // namespace bspwalk
