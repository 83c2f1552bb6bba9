#include "cli/posing.h"

#include "building/units.h"
#include "cli/steps.h"
#include "io/system/terminal.h"
#include "workspace/jobs/source.h"
#include "workspace/model/notes.h"

namespace bspwalk {

ModelNotes notesOfInput(const Options& options) {
    const Stored<ModelNotes> notes = loadNotes(notesKeyOf(sourceAt(options.input)));
    printWarning(notes.notice);
    return notes.value;
}

Rig rigOfInput(const std::shared_ptr<const Scene>& scene, const Options& options) {
    const ModelNotes notes = notesOfInput(options);
    return {scene, notes.metresToAUnit.value_or(metresToAUnit(*scene)),
            notes.doors.empty() ? std::vector<MadeDoor>() : madeDoorsOf(notes, ThingKeys(*scene))};
}

std::shared_ptr<const Pose> poseOf(const Rig& rig, const Options& options) {
    return rig.poseAt(std::vector(rig.doors.size(), options.doors),
                      options.timeIsGiven ? std::optional(options.time) : std::nullopt);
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
