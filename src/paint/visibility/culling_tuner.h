#pragma once

#include <array>

#include "paint/visibility/paint_list.h"

namespace bspwalk {

// Finds how finely culling pays on this renderer. A graphics card draws so fast that the mask can cost more than it
// saves; a software renderer wants all of it. The picture is the same either way.
//
// While the camera rests, the same view is painted several times to smooth it. Those frames try the current setting
// and its neighbours, so nothing is ever tried while the user moves.
class CullingTuner {
public:
    // `frame` counts the frames of one view, from 0.
    Culling cullingFor(int frame) const;
    void record(int frame, double orderMilliseconds, double wholeMilliseconds);

    const char* name() const;

private:
    int levelFor(int frame) const;

    int level_ = 0;
    bool orderDominates_ = false;
    std::array<double, 2> bestTimes_{};  // of the current level and of the one on trial
};

}  // namespace bspwalk
