#pragma once

#include <vector>

#include "building/rig.h"
#include "io/json/user_files.h"
#include "view/camera.h"

namespace bspwalk {

// A Tour is a smooth camera path through a list of stops, at each of which it comes to rest.
class Tour {
public:
    struct Stop {
        Camera camera;
        // The section and the hiding switch midway along a leg.
        std::optional<Plane> section;
        std::shared_ptr<const KeptHiding> hiding;  // null leaves what is hidden as it is
        // These are the waypoints to this stop, if a route was found. The camera then follows them, and looks ahead.
        std::optional<std::vector<Vec3>> way;
        std::optional<Sun> sun;  // as a viewpoint keeps it; it too changes midway
        bool isOnFoot = false;
        double secondsHeld = 0;
        bool isCircledTo = false;  // the camera goes round its target to get here, and not straight
    };

    // There must be at least two stops. A leg with a way takes longer, if that keeps it under `speed`.
    Tour(std::vector<Stop> stops, double secondsToALeg, double speed = kInfinity);

    Stop advance(double seconds);
    double seconds() const { return arrivals_.back() + stops_.back().secondsHeld; }
    bool finished() const { return clock_ >= seconds(); }
    bool followsWays() const { return speed_ < kInfinity; }

private:
    struct Aim {
        Vec3 eye;
        Vec3 angles;  // the heading, the pitch, and the logarithm of the distance to the target
    };

    std::vector<Vec3> pathOf(size_t leg) const;
    double secondsOf(size_t leg) const { return arrivals_[leg + 1] - arrivals_[leg] - stops_[leg].secondsHeld; }
    Aim onWay(size_t leg, double share) const;
    double headingOf(const Vec3& direction) const;

    std::vector<Stop> stops_;
    double speed_;
    std::vector<Aim> aims_;
    std::vector<double> arrivals_;
    double clock_ = 0;
};

// Returns a tour at a walking pace, which pauses at each stop but the first `passed`.
Tour walkingTour(std::vector<Tour::Stop> stops, double metresToAUnit, size_t passed = 0);

// A model with too few viewpoints for a tour is circled, in this time.
constexpr double kSecondsOfAnOrbit = 12;
Camera orbited(Camera camera, double shareOfATurn);

// Finds each leg's route round walls and through doorways, except for plans and sections. Returns the number of legs
// for which there is none.
size_t findWays(std::span<Tour::Stop> stops, const Tree& tree, const Rig& rig, double metresToAUnit, double groundLevel,
                Progress& progress);

}  // namespace bspwalk
