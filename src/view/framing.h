#pragma once

#include "view/camera.h"
#include "view/cutaway.h"

// Where to put a camera to see a thing.
namespace bspwalk {

// What to frame so that the box is seen among its neighbours, even if it is a point.
Box withRoomAround(const Box& box, const Scene& scene);

// Standing in it, looking along its length. `eyeHeight` is in the model's units.
Camera cameraInRoom(const Scene& scene, const Room& room, double eyeHeight, double fieldOfView);
// Around what a cutaway leaves of the building.
Box boxOfWhatShows(const Scene& scene, const Cutaway& cutaway);
// From above, at a slant.
Camera cameraOnWhatShows(const Scene& scene, const Cutaway& cutaway, double fieldOfView, double aspect);

}  // namespace bspwalk
