#pragma once

#include <vector>

#include "paint/camera.h"

namespace bspwalk {

// A smooth flight through cameras, which starts and ends at rest.
class Tour {
public:
    struct Stop {
        Camera camera;
        std::optional<Plane> section;  // changes midway along a leg
    };

    // There must be at least two stops.
    Tour(std::vector<Stop> stops, double secondsToALeg) : stops_(std::move(stops)), secondsToALeg_(secondsToALeg) {}

    Stop advance(double seconds);
    bool finished() const { return clock_ >= secondsToALeg_ * double(stops_.size() - 1); }

private:
    std::vector<Stop> stops_;
    double secondsToALeg_;
    double clock_ = 0;
};

}  // namespace bspwalk
