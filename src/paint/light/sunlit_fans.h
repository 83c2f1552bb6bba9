#pragma once

#include "paint/light/light_space.h"
#include "paint/model/posed_model.h"

namespace bspwalk {

// Where the sun's own frames have painted each fragment. Looking shadows up is dear on a software renderer, and this
// tells the parts of the eye's frame that need not.
class SunlitFans {
public:
    void reset(const LightSpace& view, size_t stillVertices);
    // The draw items of a map of that window.
    void add(const PosedModel& model, std::span<const DrawItem> items, const Box& window, int side);
    bool isOfAMover(const Fan& fan) const { return fan.firstVertex >= numbers_.size(); }

    struct Reach {
        PixelRange pixels;  // of the eye's picture; empty if it is all in shadow
        bool isThroughGlass;
    };
    // Never less than the truth, and close to it only for a large draw item.
    Reach reachOn(const PosedModel& model, const DrawItem& item, const Projection& eye) const;

private:
    struct Sunlit {
        Box window;
        bool isThroughGlass = false;
    };

    PixelRange pixelsWithin(const Box& window, std::span<const VertexPlace> ring, const Projection& eye) const;

    LightSpace view_;
    // From 1, or 0 for none. They go by a fan's first vertex, which the dynamic nodes' copy of it shares.
    std::vector<uint32_t> numbers_;
    std::vector<Sunlit> sunlit_;
};

}  // namespace bspwalk
