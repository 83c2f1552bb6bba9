#pragma once

#include "plan/movers.h"
#include "plan/plan.h"
#include "scene/pose.h"

namespace bspwalk {

// What is set going in a sliced storey.
struct MovingThings {
    size_t doors = 0;       // up to this many of the model's own
    size_t invented = 0;    // revolving doors and partitions, in its clear spaces
    bool standsIn = false;  // one more is invented for each of `doors` that it lacks
    double seconds = kMoverSeconds;

    bool operator==(const MovingThings&) const = default;
};

// Returns the walls at a height along the file's vertical, seen from above: a plan's x and y are the file's x and y if
// Z is up, and its x and -z if Y is. Pieces in a line are joined, specks are dropped, and walls that cross are split.
// Throws Failure if nothing is there. `messages` gains a line for each door that cannot open, or not all the way.
Plan sliceStorey(const Scene& scene, double height, double metresToAUnit, const MovingThings& moving,
                 Progress& progress, std::vector<std::string>& messages);

// Slices a storey as sliceStorey() does, but leaves out the surfaces of `movers` and sets nothing in motion.
Plan sliceWhatStands(const Scene& scene, const Movers& movers, double height, double metresToAUnit, Progress& progress);

// Returns where a point in scene coordinates lies in a sliced plan.
Vec2 pointInPlan(const Scene& scene, const Vec3& point);

}  // namespace bspwalk
