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
    // The least that holds both, where kNoPixels adds nothing.
    PixelRange joined(const PixelRange& other) const {
        return {std::min(left, other.left), std::min(bottom, other.bottom), std::max(right, other.right),
                std::max(top, other.top)};
    }
    PixelRange movedBy(int x, int y) const { return {left + x, bottom + y, right + x, top + y}; }

    bool operator==(const PixelRange&) const = default;
};

constexpr PixelRange kNoPixels{INT16_MAX, INT16_MAX, 0, 0};
constexpr PixelRange kAllPixels{0, 0, INT16_MAX, INT16_MAX};

// The only parts of a picture that need be right, since the rest is kept from the last; or nothing, if all must be.
using Patches = std::optional<std::vector<PixelRange>>;

// A fragment to be painted.
struct DrawItem {
    uint32_t rank;  // its place among all the tree's fragments, counted from the nearest
    uint32_t fragment;
    uint32_t pixels;  // in the box around it, if known
    // Round all that nothing nearer covers, as the four sides of a PixelRange.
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
    std::vector<PixelRange> gaps;  // round all of the background that shows
};

// How hard the processor works to spare the renderer. The picture is the same whatever is chosen.
struct Culling {
    bool mask = true;               // without it, only what is off screen is left out
    uint32_t wholeSubtreeUpTo = 0;  // a subtree of this many fragments, if small on screen, is taken untested

    bool operator==(const Culling&) const = default;
};

// A polygon that hides nothing, to be tried against the mask just before the fragment of this rank.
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
    bool leavesOutBacks = false;                       // of one-sided faces
    std::span<const uint8_t> hiddenInTail;             // as `hidden`, for the dynamic nodes' fragments
};

}  // namespace bspwalk
