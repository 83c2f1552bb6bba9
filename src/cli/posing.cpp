#include "cli/posing.h"

#include <fmt/format.h>
#include "cli/steps.h"
#include "geometry/polygon.h"
#include "system/terminal.h"
#include "workspace/jobs/source.h"
#include "workspace/model/notes.h"

namespace bspwalk {

const ModelNotes& notesOfInput(const Options& options) { return *options.notes; }

Options uprightAsKept(Options options) {
    options.takesKeptVertical = true;
    return options;
}

Unit unitOfInput(const Scene& scene, const Options& options) {
    if (options.metresToAUnit) return scene.unit.overruledBy(*options.metresToAUnit / scene.mesh->readerScale);
    return scene.unit.overruledBy(notesOfInput(options).metresToAUnit);
}

double knownUnitOfInput(const Scene& scene, const Options& options) {
    if (const Unit unit = unitOfInput(scene, options); unit.isKnown()) return unit.metres;
    const double height = scene.building.size()[int(scene.up)] / scene.mesh->readerScale;
    std::vector<std::string> choices;
    choices.reserve(kNamedUnits.size());
    for (const NamedUnit& unit : kNamedUnits) {
        choices.push_back(fmt::format("{} ({:.4g} m high)", unit.symbol, height * unit.metres));
    }
    throw Failure(fmt::format("{}: its unit is unknown, so no length can be stated; give --units {}",
                              nameOf(options.input), fmt::join(choices, ", ")));
}

Rig rigOfInput(const std::shared_ptr<const Scene>& scene, const Options& options) {
    const ModelNotes& notes = notesOfInput(options);
    return {scene, unitOfInput(*scene, options).metres,
            notes.doors.empty() ? std::vector<MadeDoor>() : madeDoorsOf(notes, ThingKeys(*scene))};
}

std::shared_ptr<const Pose> poseOf(const Rig& rig, const Options& options) {
    // In heights of the door, from a line across it at about the height of an eye.
    constexpr double kLineUp = 0.7;
    constexpr double kOpenWithin = 0.6;
    constexpr double kShutBeyond = 1.25;
    const Vec3 up = upDirection(*rig.scene);
    std::vector shares(rig.doors.size(), options.doors);
    for (size_t i = 0; options.opensNearDoors && options.eye && i < shares.size(); ++i) {
        const Door& door = rig.doors[i];
        const Vec3 middle = door.sill + up * (kLineUp * door.height);
        const Vec3 half = glm::cross(door.through, up) * (door.width / 2);
        const double heights =
            distanceToSegment(rig.scene->frame.toScene(*options.eye), middle - half, middle + half) / door.height;
        shares[i] = std::max(shares[i], 1 - glm::smoothstep(kOpenWithin, kShutBeyond, heights));
    }
    return rig.poseAt(shares, options.timeIsGiven ? std::optional(options.time) : std::nullopt);
}

std::shared_ptr<const Pose> poseOfInput(const std::shared_ptr<const Scene>& scene, const Options& options) {
    if (scene->isRaisedPlan || (options.doors == 0 && !options.timeIsGiven)) return nullptr;
    const Rig rig = rigOfInput(scene, options);
    if (options.doors > 0 && rig.doors.empty()) printWarning(nameOf(options.input) + ": --doors finds no door in it");
    return poseOf(rig, options);
}

std::shared_ptr<const Scene> loadPosedInput(const Options& options) {
    std::shared_ptr<const Scene> scene = loadInput(options);
    const std::shared_ptr<const Pose> pose = poseOfInput(scene, options);
    if (!pose) return scene;
    return workOnInput(options, [&](Progress& progress) { return posedScene(*scene, *pose, progress); });
}

}  // namespace bspwalk
