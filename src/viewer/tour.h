#pragma once

#include <vector>

#include "paint/camera.h"

namespace bspwalk {

// A smooth flight through cameras, which starts and ends at rest.
class Tour {
public:
    // There must be at least two stops.
    Tour(std::vector<Camera> stops, double secondsToALeg) : stops_(std::move(stops)), secondsToALeg_(secondsToALeg) {}

    Camera advance(double seconds);
    bool finished() const { return clock_ >= secondsToALeg_ * double(stops_.size() - 1); }

private:
    std::vector<Camera> stops_;
    double secondsToALeg_;
    double clock_ = 0;
};

}  // namespace bspwalk
