#pragma once

#include "geometry/crossings.h"
#include "scene/scene.h"

namespace bspwalk {

// How well a scene's merged faces fit the papers' assumptions.
struct Survey {
    double axisParallelShare = 0;  // by count
    double rectangleShare = 0;     // axis-parallel rectangles, by count
    double rectangleAreaShare = 0;
    // These four describe the rectangles, and are 0 if there are none.
    double medianAspectRatio = 0;
    double aspectRatioAt90Percent = 0;
    double greatestAspectRatio = 0;
    double fatShare = 0;
    // De Berg's clutter factor is the most faces that meet a cube with no corner of any face's bounding box inside it.
    // Only a sample of cubes is tried, so the true factor is at least this.
    int clutterFactor = 0;
    double meanClutter = 0;  // over the cubes that meet a face
};

Survey survey(const Scene& scene, double fatness);

Crossings crossingsOfFaces(const Scene& scene);
// Returns a sentence that counts the faces that cross and names two of them, or empty text if none do.
std::string remarkOnCrossings(const Scene& scene);

}  // namespace bspwalk
