#include "workspace/model/notes.h"

#include "io/system/text.h"
#include "workspace/model/machinery.h"
#include "workspace/opening.h"
#include "workspace/view/flying.h"

namespace bspwalk {

Tour::Stop stopAt(const Scene& scene, const Viewpoint& viewpoint) {
    const Frame& frame = scene.frame;
    const Vec3 eye = frame.toScene(viewpoint.eye);
    const Vec3 target = frame.toScene(viewpoint.target);
    return {{eye, eye == target ? eye + unitVector(0) : target, upDirection(scene), viewpoint.fieldOfView,
             viewpoint.orthographic},
            viewpoint.section ? std::optional(frame.toScene(*viewpoint.section)) : std::nullopt};
}

std::vector<MadeDoor> madeDoorsOf(const ModelNotes& notes, const ThingKeys& keys) {
    std::vector<MadeDoor> made;
    for (const KeptDoor& door : notes.doors) {
        if (const auto part = keys.partOf(door.part)) made.push_back({*part, door.hanging % MadeDoor::kHangings});
    }
    return made;
}

void keepNotes(ModelDocument& model) { merge(model.notes, notesKeyOf(model.source)); }

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SaveViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    const Frame& frame = model.scene().frame;
    const Camera& camera = model.camera;
    saved.push_back({action.name.empty() ? "View " + std::to_string(saved.size() + 1) : printable(action.name),
                     frame.toFile(camera.eye), frame.toFile(camera.target), camera.fieldOfView, camera.orthographic});
    if (model.cutaway.section) saved.back().section = frame.toFile(*model.cutaway.section);
    keepNotes(model);
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const UseViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    if (action.index >= saved.size()) return;
    if (action.to == UseViewpoint::To::Visit) return glideTo(model, stopAt(model.scene(), saved[action.index]));
    if (action.to == UseViewpoint::To::Delete) saved.erase(saved.begin() + ptrdiff_t(action.index));
    if (action.to == UseViewpoint::To::Raise && action.index > 0) {
        std::swap(saved[action.index], saved[action.index - 1]);
    }
    keepNotes(model);
}

void apply(WorkspaceState& state, ModelDocument& model, const SetVertical& action) {
    Source source = model.source;
    source.options.up = action.up;
    apply(state, Open{.source = source, .keepsVertical = true});
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetUnits& action) {
    model.notes.value.metresToAUnit = model.metresToAUnit = action.metresToAUnit;
    model.storeys.clear();
    rigModel(model);
    keepNotes(model);
}

void tourViewpoints(ModelDocument& model) {
    constexpr double kSecondsBetweenStops = 4;
    std::vector<Tour::Stop> stops;
    stops.reserve(model.notes.value.viewpoints.size());
    for (const Viewpoint& viewpoint : model.notes.value.viewpoints) stops.push_back(stopAt(model.scene(), viewpoint));
    flyThrough(model, std::move(stops), kSecondsBetweenStops);
}

}  // namespace bspwalk
