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
    Machinery& machinery = model.machinery;
    const Vec3 heading = walkingDirection(model.camera, state.steering);
    bool anyMoves = false;
    for (size_t i = 0; i < machinery.doors.size(); ++i) {
        const Door& door = machinery.rig->doors[i];
        DoorState& own = machinery.doors[i];
        double& share = machinery.shares[i];
        own.isCalled = (model.walk || (model.tour && model.tour->followsWays())) && state.look.opensDoors &&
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
    Machinery& machinery = model.machinery;
    const Machinery before{machinery.rig, machinery.doors, machinery.shares};
    machinery.rig = std::make_shared<const Rig>(model.tree().scene, model.metresToAUnit,
                                                madeDoorsOf(model.notes.value, *model.keys));
    machinery.madeDoors = model.notes.value.doors;
    const std::vector<Door>& doors = machinery.rig->doors;
    machinery.doors.assign(doors.size(), {machinery.allDoors});
    machinery.shares.assign(doors.size(), machinery.allDoors);
    for (size_t old = 0; old < before.doors.size(); ++old) {
        if (before.shares[old] == machinery.allDoors) continue;
        const size_t same = std::ranges::find(doors, before.rig->doors[old].sill, &Door::sill) - doors.begin();
        if (same == doors.size() || doors[same].way != before.rig->doors[old].way) continue;
        machinery.doors[same] = before.doors[old];
        machinery.shares[same] = before.shares[old];
    }
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const OpenDoors& action) {
    Machinery& machinery = model.machinery;
    machinery.allDoors = std::clamp(action.share, 0.0, 1.0);
    std::ranges::fill(machinery.doors, DoorState{machinery.allDoors});
    std::ranges::fill(machinery.shares, machinery.allDoors);
}

// An open door that has faded, or slid into its wall, cannot be pointed at; so its doorway counts too.
void workDoorAtPointer(WorkspaceState& state, ModelDocument& model) {
    Machinery& machinery = model.machinery;
    const std::vector<Door>& doors = machinery.rig->doors;
    const Ray ray = rayUnderPointer(state, model);
    const std::optional<Hit> hit = model.view.displayed.pick(ray);
    std::optional<size_t> found;
    if (hit) found = machinery.rig->doorAt(model.tree().fragments[hit->fragment].face, ray.at(hit->distance));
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
    if (!found) return state.notices.tell("No door is under the pointer. Any part that you click can be made one.");
    DoorState& own = machinery.doors[*found];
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
    // It opens at once, to show how it is hung.
    if (const std::optional<size_t> door = model.machinery.rig->doorAt(*face, Vec3(kInfinity))) {
        model.machinery.doors[*door] = {1};
        model.machinery.shares[*door] = 0;
    }
    state.notices.tell(state.keys.nameOf(Command::WorkDoor) + " shuts and opens it. It is kept with the model.");
    keepNotes(model);
}

void unhangPickedPart(WorkspaceState& state, ModelDocument& model) {
    const std::optional<size_t> place = pickedMadeDoor(model);
    if (!place) return;
    const Deletion deletion{*place, model.notes.value.doors[*place]};
    model.notes.value.doors.erase(model.notes.value.doors.begin() + ptrdiff_t(*place));
    noteDeletion(state, model, deletion);
}

void playOrPauseAnimation(Machinery& machinery) {
    machinery.playing = !machinery.playing;
    machinery.playsForWalker = false;
}

void updateMachinery(WorkspaceState& state, ModelDocument& model, double seconds) {
    Machinery& machinery = model.machinery;
    if (machinery.madeDoors != model.notes.value.doors) rigModel(model);
    state.animating |= moveDoors(state, model, seconds);
    const Animation& animation = model.scene().mesh->animation;
    if (animation.isAmbient && std::exchange(machinery.sawWalker, model.walk.has_value()) != model.walk.has_value() &&
        machinery.playing == machinery.playsForWalker) {
        machinery.playing = machinery.playsForWalker = model.walk.has_value();
    }
    if (machinery.playing) {
        const Vec2 span = animation.timeSpan();
        const double since = std::max(machinery.time.value_or(span.x) - span.x, 0.0) + seconds * machinery.speed;
        machinery.time = span.x + (span.y > span.x ? std::fmod(since, span.y - span.x) : 0);
        state.animating = true;
    }
    const std::shared_ptr<const Pose> pose = machinery.rig->poseAt(machinery.shares, machinery.time);
    if (pose && model.moved ? *pose == *model.moved : pose == model.moved) return;
    moveWalkerWith(state, model, pose);
    model.moved = pose;
}

}  // namespace bspwalk
