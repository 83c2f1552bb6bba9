#pragma once

#include "paint/light/light_space.h"
#include "paint/model/posed_model.h"

namespace bspwalk {

// SunlitFans records where the shadow maps painted each fragment. Shadow lookups are slow on a software renderer, and
// this tells which parts of the eye's frame can skip them.
class SunlitFans {
public:
    void reset(const LightSpace& view, size_t stillVertices);
    // Records the draw items that were painted into a shadow map of this window.
    void add(const PosedModel& model, std::span<const DrawItem> items, const Box& window, int side);
    bool isOfAMover(const Fan& fan) const { return fan.firstVertex >= numbers_.size(); }

    struct Reach {
        PixelRange pixels;  // of the eye's picture; empty if it is all in shadow
        bool isThroughGlass;
    };
    // Returns a conservative bound on the item's sunlit pixels. It is tight only for a large draw item.
    Reach reachOn(const PosedModel& model, const DrawItem& item, const Projection& eye) const;

private:
    struct Sunlit {
        Box window;
        bool isThroughGlass = false;
    };

    PixelRange pixelsWithin(const Box& window, std::span<const VertexPlace> ring, const Projection& eye) const;

    LightSpace view_;
    // These index `sunlit_` from 1, with 0 for none. They go by a fan's first vertex, which its dynamic copy shares.
    std::vector<uint32_t> numbers_;
    std::vector<Sunlit> sunlit_;
};

}  // namespace bspwalk
