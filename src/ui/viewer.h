#pragma once

#include <optional>

#include "bsp/algorithms/algorithms.h"
#include "io/system/files.h"
#include "paint/shot.h"

namespace bspwalk {

// How the window starts. Points and planes are in the file's coordinates.
struct Launch {
    Path input;
    const Algorithm* algorithm;
    BuildOptions build;
    SceneOptions scene;
    double time;
    std::optional<Vec3> eye;
    std::optional<Vec3> target;
    double fieldOfView;
    bool orthographic;
    std::optional<Plane> section;
    std::optional<glm::ivec2> windowSize;  // in place of the one last used
    Shading shading;
    Inspection inspection;
    bool keepOpen;  // show a failure to open the input in the window, for want of a terminal
};

// Returns when the user closes the window. Throws Failure if there is no display, or if the input cannot be opened.
void runViewer(const Launch& launch);

}  // namespace bspwalk
