#pragma once

#include <array>

#include "paint/visibility/paint_list.h"

namespace bspwalk {

// A CullingTuner finds which way of culling pays on this renderer. A graphics card starts with clusters, and a software
// renderer with the coverage mask. The picture is the same either way, but only clusters allow multisampling.
//
// While the camera rests, the same view is painted several times to smooth it. Those frames try the other way, so
// nothing is ever tried while the user moves.
class CullingTuner {
public:
    explicit CullingTuner(bool isCard) : isCard_(isCard), usesClusters_(isCard) {}

    // `frame` counts the frames of one view, from 0.
    Culling cullingFor(int frame) const;
    void record(int frame, double orderMilliseconds, double wholeMilliseconds);

private:
    bool isCard_;
    bool usesClusters_;
    bool isWorthATrial_ = false;
    std::array<double, 2> bestTimes_{};  // of the current way and of the other
};

}  // namespace bspwalk
