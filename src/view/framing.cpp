#include "view/framing.h"

#include <algorithm>

#include "base/failure.h"
#include "building/rooms.h"

namespace bspwalk {

Box withRoomAround(const Box& box, const Scene& scene) {
    return box.grown(0.15 * box.diagonal() + 100 * scene.tolerance);
}

Camera cameraInRoom(const Scene& scene, const Room& room, double eyeHeight, double fieldOfView) {
    if (room.floor.empty()) throw Failure("the file gives the room '" + room.name + "' no shape");
    const Vec3 up = upDirection(scene);
    const Vec3 middle =
        middleOfRoom(scene, room) + up * std::min(eyeHeight, std::max(0.8 * room.box.size().z, eyeHeight / 2));
    const auto holds = [&](const Vec3& point) { return roomHolds(scene, room, point - up * (eyeHeight / 2)); };
    const auto reach = [&](const Vec3& way) {
        const double step = room.box.diagonal() / 64;
        int steps = 0;
        while (steps < 64 && holds(middle + way * (step * (steps + 1)))) ++steps;
        return step * steps;
    };
    const PlaneAxes axes(up);
    const Vec3 way = std::ranges::max(std::array{axes.u, -axes.u, axes.v, -axes.v}, {},
                                      [&](const Vec3& one) { return 1.01 * reach(one) + reach(-one); });
    const Vec3 eye = middle - way * std::max(0.0, 0.6 * reach(-way) - 0.15 * eyeHeight);
    return {eye, eye + (2.0 * way - 0.25 * up) * eyeHeight, up, fieldOfView};
}

Box boxOfWhatShows(const Scene& scene, const Cutaway& cutaway) {
    const Box within = cutaway.box ? scene.building.clippedTo(*cutaway.box) : scene.building;
    Box box;
    for (const Surface& surface : scene.surfaces) {
        if (!cutaway.hides(surface) && surface.box.meets(within)) box.add(surface.box.clippedTo(within));
    }
    return box.empty() || box.diagonal() < 100 * scene.tolerance ? scene.building : box;
}

Camera cameraOnWhatShows(const Scene& scene, const Cutaway& cutaway, double fieldOfView, double aspect) {
    const Camera home = homeView(scene, fieldOfView, aspect);
    const Box box = boxOfWhatShows(scene, cutaway);
    return frameBox(box.grown(0.02 * box.diagonal()), glm::normalize(0.9 * home.up - home.ahead()), home, aspect);
}

}  // namespace bspwalk
