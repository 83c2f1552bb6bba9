#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "paint/vertex.h"

namespace bspwalk {

// Pixels from (left, bottom) up to but not including (right, top).
struct PixelRange {
    int left;
    int bottom;
    int right;
    int top;

    bool empty() const { return left >= right || bottom >= top; }
    uint32_t area() const { return (right - left) * (top - bottom); }
};

// The only parts of a picture that need be right, since the rest is kept from the last; or nothing, if all must be.
using Patches = std::optional<std::vector<PixelRange>>;

// A fragment to be painted.
struct Stroke {
    uint32_t rank;  // its place among all the tree's fragments, counted from the nearest
    uint32_t fragment;
    uint32_t pixels;  // in the box around it, if known
};

// What a frame paints, as plain data.
struct PaintList {
    std::vector<Stroke> strokes;  // back to front
    std::vector<uint8_t> probeShows;
    bool coversPicture = false;  // no background shows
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
    Shading shading = Shading::Lit;  // in any other, cut-outs have no holes
    Culling culling;
    std::span<const uint8_t> hidden;                   // for each fragment; empty if none is
    std::span<const Probe> probes;                     // by rising rank
    const std::vector<PixelRange>* patches = nullptr;  // if not null, all else counts as hidden
    bool leavesOutBacks = false;                       // of one-sided faces
    std::span<const uint8_t> hiddenInTail;             // the same for an outgrowth's, which come after all of those
};

}  // namespace bspwalk
