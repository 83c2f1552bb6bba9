#include "workspace/model/moving_parts.h"

#include <algorithm>

#include "workspace/model/notes.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

constexpr double kSecondsToOpen = 0.7;
constexpr double kRevolvingSharesASecond = 0.9;

// Whether a walker is making for the door, by where they look or go; or, once it is open for them, is still within
// the sweep of its leaves. A tour opens all that it comes near.
bool callsFor(const Door& door, const ModelDocument& model, const Vec3& heading, bool wasCalled) {
    // In metres. The eye must be on the door's own storey: over its sill, and little over its head.
    constexpr double kOverTheSill = 0.3;
    constexpr double kOverTheHead = 0.4;
    constexpr double kAllRound = 1.7;
    constexpr double kBeyondTheSweep = 0.8;
    constexpr double kAhead = 2.6;
    constexpr double kBesideTheJamb = 0.25;
    const double metre = 1 / model.metresToAUnit;
    const Vec3 up = model.upward();
    const Vec3 offset = model.camera.eye - door.sill;
    const double height = glm::dot(offset, up);
    if (height < kOverTheSill * metre || height > std::max(door.height, 2 * metre) + kOverTheHead * metre) return false;
    const Vec3 level = offset - up * height;
    if (door.way == Door::Way::Revolves || !model.walk) return glm::length(level) < door.width / 2 + kAllRound * metre;
    if (wasCalled && glm::length(level) < door.width / double(door.leaves.size()) + kBeyondTheSweep * metre) {
        return true;
    }
    const Vec3 along = glm::cross(door.through, up);
    const double before = glm::dot(level, door.through);
    return std::ranges::any_of(std::array{heading, glm::cross(up, model.camera.right())}, [&](const Vec3& way) {
        const double distance = -before / glm::dot(way, door.through);
        return distance >= 0 && distance < kAhead * metre &&
               std::abs(glm::dot(level + way * distance, along)) < door.width / 2 + kBesideTheJamb * metre;
    });
}

// Returns whether any is still moving.
bool moveDoors(const WorkspaceState& state, ModelDocument& model, double seconds) {
    MovingParts& movingParts = model.movingParts;
    const Vec3 heading = walkingDirection(model.camera, state.steering);
    bool anyMoves = false;
    for (size_t i = 0; i < movingParts.doors.size(); ++i) {
        const Door& door = movingParts.rig->doors[i];
        DoorState& own = movingParts.doors[i];
        double& share = movingParts.shares[i];
        own.isCalled = (model.walk || (model.tour && model.tour->followsWays())) && state.tools.opensDoors &&
                       callsFor(door, model, heading, own.isCalled);
        own.ignoresWalker &= own.isCalled;
        const bool revolves = door.way == Door::Way::Revolves;
        const bool obeysWalker = own.isCalled && !own.ignoresWalker;
        if (revolves && obeysWalker) own.rest = std::max(own.rest, std::floor(share + kRevolvingSharesASecond) + 1);
        const double wanted = obeysWalker && !revolves ? 1 : own.rest;
        const double step = seconds * (revolves ? kRevolvingSharesASecond : 1 / kSecondsToOpen);
        share = std::clamp(wanted, share - step, share + step);
        anyMoves |= share != wanted;
    }
    return anyMoves;
}

std::optional<ThingKey> keyOfPickedPart(const ModelDocument& model) {
    const std::optional<uint32_t> face = pickedFace(model);
    return face ? std::optional(model.keys->ofPart(model.scene().surfaceOf(*face).part)) : std::nullopt;
}

}  // namespace

void rigModel(ModelDocument& model) {
    MovingParts& movingParts = model.movingParts;
    const MovingParts before{movingParts.rig, movingParts.doors, movingParts.shares};
    movingParts.rig = std::make_shared<const Rig>(model.tree().scene, model.metresToAUnit,
                                                  madeDoorsOf(model.notes.value, *model.keys));
    movingParts.madeDoors = model.notes.value.doors;
    const std::vector<Door>& doors = movingParts.rig->doors;
    movingParts.doors.assign(doors.size(), {movingParts.allDoors});
    movingParts.shares.assign(doors.size(), movingParts.allDoors);
    for (size_t old = 0; old < before.doors.size(); ++old) {
        if (before.shares[old] == movingParts.allDoors) continue;
        const size_t same = std::ranges::find(doors, before.rig->doors[old].sill, &Door::sill) - doors.begin();
        if (same == doors.size() || doors[same].way != before.rig->doors[old].way) continue;
        movingParts.doors[same] = before.doors[old];
        movingParts.shares[same] = before.shares[old];
    }
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const OpenDoors& action) {
    MovingParts& movingParts = model.movingParts;
    movingParts.allDoors = std::clamp(action.share, 0.0, 1.0);
    std::ranges::fill(movingParts.doors, DoorState{movingParts.allDoors});
    std::ranges::fill(movingParts.shares, movingParts.allDoors);
}

// An open door that has faded, or slid into its wall, cannot be pointed at; so its doorway counts too.
void workDoorAtPointer(WorkspaceState& state, ModelDocument& model) {
    MovingParts& movingParts = model.movingParts;
    const std::vector<Door>& doors = movingParts.rig->doors;
    const Ray ray = rayUnderPointer(state, model);
    const auto hit = model.view.displayed.faceAlong(ray);
    std::optional<size_t> found;
    if (hit) found = movingParts.rig->doorAt(hit->face, ray.at(hit->distance));
    double nearest = found ? 0 : (hit ? hit->distance : kInfinity);
    for (size_t i = 0; i < doors.size(); ++i) {
        const Door& door = doors[i];
        const double distance = glm::dot(door.sill - ray.origin, door.through) / glm::dot(ray.direction, door.through);
        const Vec3 offset = ray.at(distance) - door.sill;
        const double height = glm::dot(offset, model.upward());
        if (distance > 0 && distance < nearest && height > 0 && height < door.height &&
            glm::length(offset - model.upward() * height) < door.width / 2 &&
            !model.view.displayed.isCutAway(ray.at(distance))) {
            nearest = distance;
            found = i;
        }
    }
    if (!found) return state.notices.tell("No door is under the pointer. A right click can make any part one.");
    DoorState& own = movingParts.doors[*found];
    const bool isOpening = (own.isCalled && !own.ignoresWalker) || own.rest > 0.5;
    own.rest = doors[*found].way == Door::Way::Revolves ? own.rest + 2 : (isOpening ? 0 : 1);
    own.ignoresWalker = own.isCalled;
}

std::optional<size_t> pickedMadeDoor(const ModelDocument& model) {
    const std::vector<KeptDoor>& kept = model.notes.value.doors;
    const size_t place = std::ranges::find(kept, keyOfPickedPart(model), &KeptDoor::part) - kept.begin();
    return place < kept.size() ? std::optional(place) : std::nullopt;
}

void hangPickedPart(WorkspaceState& state, ModelDocument& model) {
    const std::optional<ThingKey> key = keyOfPickedPart(model);
    const std::optional<uint32_t> face = pickedFace(model);
    if (!key || !face) return;
    const uint32_t object = model.scene().surfaceOf(*face).object;
    const std::vector<int>& joints = model.scene().mesh->animation.jointOfObject;
    if (object < joints.size() && joints[object] >= 0) throw Failure("The file's own animation moves that part.");
    std::vector<KeptDoor>& kept = model.notes.value.doors;
    if (const std::optional<size_t> place = pickedMadeDoor(model)) {
        kept[*place].hanging = (kept[*place].hanging + 1) % MadeDoor::kHangings;
    } else {
        kept.push_back({*key});
    }
    rigModel(model);
    // The new door opens at once, to show how it is hung.
    if (const std::optional<size_t> door = model.movingParts.rig->doorAt(*face, Vec3(kInfinity))) {
        model.movingParts.doors[*door] = {1};
        model.movingParts.shares[*door] = 0;
    }
    state.notices.tell(state.keys.nameOf(Command::WorkDoor) + " opens and closes it. It is kept with the model.");
    keepNotes(model);
}

void unhangPickedPart(WorkspaceState& state, ModelDocument& model) {
    const std::optional<size_t> place = pickedMadeDoor(model);
    if (!place) return;
    model.notes.value.doors.erase(model.notes.value.doors.begin() + ptrdiff_t(*place));
    keepDeletion(state, model);
}

void playOrPauseAnimation(MovingParts& movingParts) {
    movingParts.playing = !movingParts.playing;
    movingParts.playsForWalker = false;
}

void updateMovingParts(WorkspaceState& state, ModelDocument& model, double seconds) {
    MovingParts& movingParts = model.movingParts;
    if (movingParts.madeDoors != model.notes.value.doors) rigModel(model);
    state.animating |= moveDoors(state, model, seconds);
    const Animation& animation = model.scene().mesh->animation;
    if (animation.isAmbient && std::exchange(movingParts.sawWalker, model.walk.has_value()) != model.walk.has_value() &&
        movingParts.playing == movingParts.playsForWalker) {
        movingParts.playing = movingParts.playsForWalker = model.walk.has_value();
    }
    if (movingParts.playing) {
        const Vec2 span = animation.timeSpan();
        const double since = std::max(movingParts.time.value_or(span.x) - span.x, 0.0) + seconds * movingParts.speed;
        movingParts.time = span.x + (span.y > span.x ? std::fmod(since, span.y - span.x) : 0);
        state.animating = true;
    }
    const std::shared_ptr<const Pose> pose = movingParts.rig->poseAt(movingParts.shares, movingParts.time);
    if (pose && model.moved ? *pose == *model.moved : pose == model.moved) return;
    moveWalkerWith(state, model, pose);
    model.moved = pose;
}

}  // namespace bspwalk
