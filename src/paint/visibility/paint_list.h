#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "paint/model/vertex.h"

namespace bspwalk {

// Pixels from (left, bottom) up to but not including (right, top).
struct PixelRange {
    int left;
    int bottom;
    int right;
    int top;

    bool empty() const { return left >= right || bottom >= top; }
    uint32_t area() const { return (right - left) * (top - bottom); }
    PixelRange within(const PixelRange& other) const {
        return {std::max(left, other.left), std::max(bottom, other.bottom), std::min(right, other.right),
                std::min(top, other.top)};
    }
    // Returns the smallest range that holds both. Joining kNoPixels adds nothing.
    PixelRange joined(const PixelRange& other) const {
        return {std::min(left, other.left), std::min(bottom, other.bottom), std::max(right, other.right),
                std::max(top, other.top)};
    }
    PixelRange movedBy(int x, int y) const { return {left + x, bottom + y, right + x, top + y}; }

    bool operator==(const PixelRange&) const = default;
};

constexpr PixelRange kNoPixels{INT16_MAX, INT16_MAX, 0, 0};
constexpr PixelRange kAllPixels{0, 0, INT16_MAX, INT16_MAX};

// Patches are dirty rectangles; the rest of the picture is kept from the last frame. No value means all is dirty.
using Patches = std::optional<std::vector<PixelRange>>;

// A fragment to be painted.
struct DrawItem {
    uint32_t rank;  // its place among all the tree's fragments, counted from the nearest
    uint32_t fragment;
    uint32_t pixels;  // in the box around it, if known
    // These are the four sides of a PixelRange round all of the fragment that nothing nearer covers.
    std::array<int16_t, 4> sides{0, 0, INT16_MAX, INT16_MAX};

    PixelRange shown() const { return {sides[0], sides[1], sides[2], sides[3]}; }
    void show(const PixelRange& range) {
        sides = {int16_t(range.left), int16_t(range.bottom), int16_t(range.right), int16_t(range.top)};
    }
};

// What a frame paints, as plain data.
struct PaintList {
    std::vector<DrawItem> items;  // back to front
    std::vector<uint8_t> probeShows;
    std::vector<PixelRange> gaps;  // ranges that hold every pixel of background
};

// How hard the processor works to spare the renderer. The picture is the same whatever is chosen.
struct Culling {
    bool mask = true;               // occlusion culling; without it there is only frustum culling
    uint32_t wholeSubtreeUpTo = 0;  // a subtree of this many fragments, if small on screen, is taken untested

    bool operator==(const Culling&) const = default;
};

// A Probe is an occlusion query: a polygon that is tested against the mask just before the fragment of this rank. One
// with no corners always shows.
struct Probe {
    uint32_t rank;
    std::span<const VertexPlace> corners;
};

struct WalkSettings {
    Shading shading = Shading::Lit;
    Culling culling;
    std::span<const uint8_t> hidden;                   // for each fragment; empty if none is
    std::span<const Probe> probes;                     // by rising rank
    const std::vector<PixelRange>* patches = nullptr;  // if not null, all else counts as hidden
    bool leavesOutBacks = false;                       // back-face culling, of one-sided faces only
    std::span<const uint8_t> hiddenInTail;             // as `hidden`, for the dynamic nodes' fragments
};

}  // namespace bspwalk
