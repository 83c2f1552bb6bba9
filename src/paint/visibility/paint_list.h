#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "paint/model/paint_model.h"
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

// A Cluster makes a draw item stand for several fragments, which follow on from the item's own. They are a whole
// subtree, or else some of one node's that face the same way.
struct Cluster {
    uint32_t subtree;  // or kNoNode
    uint32_t fragments;
    uint32_t maxIndices;     // that they can take
    bool facesAway = false;  // from the eye; it is not set for a subtree
    bool isTangle = false;
};

// What a frame paints, as plain data.
struct PaintList {
    std::vector<DrawItem> items;    // back to front
    std::vector<Cluster> clusters;  // for each item, or empty if each is one fragment
    std::vector<uint8_t> probeShows;
    std::vector<PixelRange> gaps;  // ranges that hold every pixel of background
};

// How hard the processor works to spare the renderer. The picture is the same whatever is chosen.
struct Culling {
    bool mask = true;       // occlusion culling; without it there is only frustum culling
    bool clusters = false;  // small fragments are culled and sorted in clusters, and hide nothing

    bool operator==(const Culling&) const = default;
};

inline const char* nameOf(const Culling& culling) { return culling.clusters ? "clusters" : "every fragment"; }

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
    bool cardSorts = false;                            // so clusters may be large

    bool isHidden(uint32_t fragment) const {
        if (fragment < hidden.size()) return hidden[fragment] != 0;
        return !hiddenInTail.empty() && hiddenInTail[fragment - hidden.size()] != 0;
    }

    bool isOpaque(const Fan& fan) const {
        return fan.coverage == Coverage::Opaque || (fan.coverage == Coverage::CutOut && !opensCutOuts(shading));
    }
};

}  // namespace bspwalk
