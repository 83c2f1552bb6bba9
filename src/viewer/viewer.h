#pragma once

#include <optional>

#include "bsp/algorithms/algorithms.h"
#include "io/files.h"
#include "paint/projection.h"
#include "paint/vertex.h"

namespace bspwalk {

// How the window starts.
struct Launch {
    Path input;
    const Algorithm* algorithm;
    BuildOptions build;
    SceneOptions scene;
    std::optional<Vec3> eye;  // in the file's coordinates
    std::optional<Vec3> target;
    double fieldOfView;
    Viewport window;
    Shading shading;
};

// Returns when the user closes the window. Throws Failure if there is no display, or if the input cannot be opened.
void runViewer(const Launch& launch);

}  // namespace bspwalk
