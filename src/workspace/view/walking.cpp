#include "workspace/view/walking.h"

#include <algorithm>

#include <fmt/core.h>
#include "building/storeys.h"
#include "building/walker.h"
#include "scene/building_box.h"
#include "workspace/model/choosing.h"
#include "workspace/model/objects.h"
#include "workspace/view/arriving.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

double eyeHeightIn(const WorkspaceState& state, const Document& document) {
    return state.settings.value.eyeHeight / document.metresToAUnit;
}

Camera standingAt(const WorkspaceState& state, const Document& document, const Vec3& floor) {
    Camera camera = document.camera;
    const Vec3 level = glm::cross(camera.up, camera.right());
    camera.orthographic = false;
    camera.eye = floor + camera.up * eyeHeightIn(state, document);
    camera.target = camera.eye + level * (3 / document.metresToAUnit);
    return camera;
}

// Seen from above, one has no heading. This gives the one with most room ahead, under the plan's cut.
Vec3 roomiestWay(const Document& document, const Vec3& floor) {
    const Vec3 up = document.upward();
    const PlaneAxes axes(up);
    const auto roomAlong = [&](const Vec3& way) {
        const std::optional<Hit> hit = document.view.displayed.pick({floor + up / document.metresToAUnit, way});
        return hit ? hit->distance : kInfinity;
    };
    return std::ranges::max(std::array{axes.u, -axes.u, axes.v, -axes.v}, {}, roomAlong);
}

Camera arrivingOnFoot(const WorkspaceState& state, const Document& document) {
    const ModelDocument* model = state.shownModel();
    const auto [feet, heading] =
        arrivalAt(document, model != nullptr ? model->movingParts.rig->doors : std::span<const Door>(),
                  currentStorey(document), eyeHeightIn(state, document));
    Camera camera = standingAt(state, document, feet);
    camera.target = camera.eye + heading * (3 / document.metresToAUnit);
    return camera;
}

Walker::Ground groundOf(const WorkspaceState& state, const Document& document) {
    const auto blocks = [&document](uint32_t face) {
        const uint32_t object = document.scene().surfaceOf(face).object;
        const bool passable = object < document.passableObjects.size() && document.passableObjects[object];
        return !passable && !document.cutaway.hides(document.scene().surfaceOf(face));
    };
    const Vec3& up = document.camera.up;
    return {document.tree(),
            up,
            1 / document.metresToAUnit,
            state.settings.value.eyeHeight,
            blocks,
            groundStorey(document.scene(), document.storeys, up, document.metresToAUnit),
            document.moved.get()};
}

// The first time that something stops the walker for a while, says how to get past it.
void noteHeadway(WorkspaceState& state, Document& document, bool blocked, double seconds) {
    constexpr double kSecondsBeforeTheHint = 0.6;
    double& waited = document.secondsBlocked;
    if (waited >= kSecondsBeforeTheHint || state.plan) return;
    waited = blocked ? waited + seconds : 0;
    if (waited >= kSecondsBeforeTheHint) {
        state.notices.tell(fmt::format("If that is a door, {} it, and choose Make it a door.",
                                       state.screen.isForTouch ? "hold a finger on" : "right-click"));
    }
}

}  // namespace

double currentStorey(const Document& document) {
    const std::vector<double>& storeys = document.storeys;
    const Vec3& eye = document.camera.eye;
    if (document.scene().building.contains(eye)) {
        return *std::prev(
            std::max(std::ranges::upper_bound(storeys, glm::dot(eye, document.upward())), storeys.begin() + 1));
    }
    return groundStorey(document.scene(), storeys, document.upward(), document.metresToAUnit);
}

void toggleWalking(WorkspaceState& state, Document& document) {
    document.tour.reset();
    if (std::exchange(document.walk, std::nullopt)) return state.notices.tell("Flying.");
    document.walk.emplace();
    Camera& camera = document.camera;
    if (camera.orthographic) document.cutaway.section.reset();
    // The building's box has room to spare, from which a walker would fall onto the roof or into a far corner.
    if (camera.orthographic || !findShell(document.scene()).contains(camera.eye)) {
        camera = arrivingOnFoot(state, document);
    }
    uncoverWalker(state, document);
    state.notices.tell(fmt::format("Walking. Double-{} a floor to stand there. {}",
                                   state.screen.isForTouch ? "tap" : "click", howToFlyAgain(state)));
}

Vec3 walkingDirection(const Camera& camera, const Steering& steering) {
    const Vec3 way = camera.right() * steering.wish.x + glm::cross(camera.up, camera.right()) * steering.wish.z;
    return way == Vec3(0) ? way : glm::normalize(way);
}

void moveWalkerWith(const WorkspaceState& state, Document& document, const std::shared_ptr<const Pose>& pose) {
    constexpr double kMaxMetresCarried = 5;  // more is a jump in time, which leaves them behind
    const Pose* before = document.moved.get();
    if (!document.walk || (before != nullptr && pose && before->movers() != pose->movers())) return;
    Camera& camera = document.camera;
    Walker::Ground ground = groundOf(state, document);
    if (const auto mover =
            Walker(ground, camera.eye, document.walk->stoop).moverUnderfoot(*(pose ? pose.get() : before)->movers())) {
        const Moved* was = before != nullptr ? before->ofMover(*mover) : nullptr;
        const Moved* is = pose ? pose->ofMover(*mover) : nullptr;
        const Transform carry =
            (is != nullptr ? is->toPose : Transform(1)) * (was != nullptr ? was->toRest : Transform(1));
        const Vec3 feet = camera.eye - camera.up * eyeHeightIn(state, document);
        const Vec3 shift = moved(carry, feet) - feet;
        const Vec3 right = turned(carry, camera.right());
        const double turn =
            std::atan2(glm::dot(glm::cross(camera.right(), right), camera.up), glm::dot(camera.right(), right));
        if (glm::length(shift) * document.metresToAUnit < kMaxMetresCarried) {
            camera.target = camera.eye + shift + rotate(camera.target - camera.eye, camera.up, turn);
            camera.eye += shift;
        }
    }
    ground.pose = pose.get();
    Walker walker(ground, camera.eye, document.walk->stoop);
    walker.giveWay();
    camera.target += walker.eye() - camera.eye;
    camera.eye = walker.eye();
}

void walkOn(WorkspaceState& state, Document& document, const Steering& steering, double seconds) {
    constexpr double kMetresASecond = 1.8;
    BSPWALK_ASSERT(document.walk.has_value());
    Camera& camera = document.camera;
    const Walker::Ground ground = groundOf(state, document);
    const Vec3 velocity =
        walkingDirection(camera, steering) * (kMetresASecond * ground.metre * state.settings.value.pace *
                                              (steering.fast ? 2.5 : 1) * std::min(1.0, glm::length(steering.wish)));
    Walker walker(ground, camera.eye, document.walk->stoop);
    state.animating |= walker.advance(velocity, seconds, document.walk->fallSpeed);
    document.walk->stoop = walker.stoop();
    if (velocity != Vec3(0)) {
        noteHeadway(state, document, glm::distance(walker.eye(), camera.eye) < 0.1 * glm::length(velocity) * seconds,
                    seconds);
    }
    camera.target += walker.eye() - camera.eye;
    camera.eye = walker.eye();
}

std::optional<Vec3> floorAtPointer(const WorkspaceState& state, const Document& document) {
    constexpr double kMinLevel = 0.7;  // the cosine of the steepest floor
    const Ray ray = rayUnderPointer(state, document);
    const std::optional<Hit> hit = document.view.displayed.pick(ray);
    if (!hit || glm::dot(ray.direction, document.upward()) >= 0) return std::nullopt;
    const Plane floor =
        posedPlaneOf(document.scene(), document.view.displayed.pose(), document.tree().fragments[hit->fragment].face);
    if (std::abs(glm::dot(floor.normal, document.upward())) < kMinLevel) return std::nullopt;
    return ray.at(hit->distance);
}

void standAtPointer(WorkspaceState& state, Document& document) {
    const std::optional<Vec3> floor = floorAtPointer(state, document);
    if (!floor) return;
    Camera camera = standingAt(state, document, *floor);
    if (document.camera.orthographic) {
        camera.target = camera.eye + roomiestWay(document, *floor) * glm::distance(camera.eye, camera.target);
        document.cutaway.section.reset();
    }
    document.camera = camera;
    document.view.selection = {};
    document.chosen = {};
    if (!document.walk) {
        state.notices.tell("Walking. " + howToFlyAgain(state));
    }
    document.walk.emplace();
    document.tour.reset();
    uncoverWalker(state, document);
}

void uncoverWalker(WorkspaceState& state, Document& document) {
    const Vec3& eye = document.camera.eye;
    if (document.cutaway.section && document.cutaway.section->signedDistance(eye) > 0) document.cutaway.section.reset();
    ModelDocument* model = state.shownModel();
    if (model == nullptr || !model->cutaway.box || model->cutaway.box->contains(eye)) return;
    Hiding hiding = model->hiding;
    hiding.box.reset();
    setHiding(*model, hiding);
}

std::string howToFlyAgain(const WorkspaceState& state) {
    return (state.screen.isForTouch ? "The Walk button" : state.keys.nameOf(Command::ToggleWalking)) + " flies again.";
}

}  // namespace bspwalk
