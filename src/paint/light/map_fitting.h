#pragma once

#include "paint/displayed_tree.h"
#include "paint/light/ground.h"
#include "paint/light/light_space.h"

namespace bspwalk {

// Finds where shadow maps would sharpen a picture most, from a grid of the eye's rays through the tree.
class MapFitter {
public:
    // `whole` is the window of a map that there is already, and all maps have `side` texels each way. There are about
    // `rays` rays. `ground` may be null.
    MapFitter(const DisplayedTree& tree, const Shot& shot, const LightSpace& sun, const Ground* ground,
              const Box& whole, int side, int rays);

    // Returns the mean width of a texel in pixels if a map of this window is added. A narrower texel counts as 1.
    double blurWith(const Box& window) const;
    // Returns the window of the shadow map that would reduce that blur most, or an empty box if none would.
    Box bestWindow() const;
    void add(const Box& window);

    // Returns the harmonic mean of the distances at which the rays ended, or 0 if none did.
    double usualDistance() const { return nearness_ > 0 ? double(samples_.size()) / nearness_ : 0; }

private:
    struct Sample {
        Vec3 place;
        double pixel;   // the width of a texel that would look one pixel wide
        double reach;   // the distance to the next sample
        double weight;  // these sum to 1
        double blur;

        double blurIn(const Box& window, int side) const;
    };

    Box whole_;
    int side_;
    std::vector<Sample> samples_;
    double nearness_ = 0;  // the sum of the distances' reciprocals
};

}  // namespace bspwalk
