#include "workspace/model/viewpoints.h"

#include <algorithm>

#include "building/listing.h"
#include "system/text.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/view/flying.h"

namespace bspwalk {

Tour::Stop stopAt(const Scene& scene, const Viewpoint& viewpoint) {
    const Frame& frame = scene.frame;
    const Vec3 eye = frame.toScene(viewpoint.eye);
    const Vec3 target = frame.toScene(viewpoint.target);
    return {{eye, eye == target ? eye + unitVector(0) : target, upDirection(scene), viewpoint.fieldOfView,
             viewpoint.orthographic},
            viewpoint.section ? std::optional(frame.toScene(*viewpoint.section)) : std::nullopt,
            viewpoint.hiding ? std::make_shared<const KeptHiding>(*viewpoint.hiding) : nullptr,
            std::nullopt,
            viewpoint.sun};
}

Viewpoint viewpointOf(const ModelDocument& model, std::string name) {
    const Frame& frame = model.scene().frame;
    const Camera& camera = model.camera;
    return {std::move(name),
            frame.toFile(camera.eye),
            frame.toFile(camera.target),
            camera.fieldOfView,
            camera.orthographic,
            model.cutaway.section ? std::optional(frame.toFile(*model.cutaway.section)) : std::nullopt,
            keptOf(model.hiding, model.scene(), *model.keys, *model.catalogue),
            Sun{model.sun.direction, model.sun.when}};
}

const Viewpoint& viewpointNamed(const ModelNotes& notes, const std::string& name) {
    const auto found = std::ranges::find(notes.viewpoints, name, &Viewpoint::name);
    if (found != notes.viewpoints.end()) return *found;
    std::vector<std::string> names;
    names.reserve(notes.viewpoints.size());
    for (const Viewpoint& viewpoint : notes.viewpoints) names.push_back(inQuotes(viewpoint.name));
    throw Failure("it has no viewpoint " + inQuotes(name) +
                  (names.empty() ? "; the window's Views tab saves them" : ", but only " + listed(names)));
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SaveViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    saved.push_back(viewpointOf(
        model, action.name.empty() ? "View " + std::to_string(saved.size() + 1) : printableName(action.name)));
    keepNotes(model);
}

void apply(WorkspaceState& state, ModelDocument& model, const UseViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    if (action.index >= saved.size()) return;
    if (action.to == UseViewpoint::To::Visit) {
        state.notices.tell(noticeOfMissing(saved[action.index], model.scene(), *model.keys, *model.catalogue));
        return glideTo(model, stopAt(model.scene(), saved[action.index]));
    }
    if (action.to == UseViewpoint::To::Delete) {
        if (saved[action.index].isAuthors) return;
        const Deletion deletion{action.index, saved[action.index]};
        saved.erase(saved.begin() + ptrdiff_t(action.index));
        return noteDeletion(state, model, deletion);
    }
    if (action.index > 0) std::swap(saved[action.index], saved[action.index - 1]);
    keepNotes(model);
}

void tourViewpoints(WorkspaceState& state, ModelDocument& model) {
    std::vector<Tour::Stop> stops{{model.camera, model.cutaway.section}};
    for (const Viewpoint& viewpoint : model.notes.value.viewpoints) {
        stops.push_back(stopAt(model.scene(), viewpoint));
        const std::string notice = noticeOfMissing(viewpoint, model.scene(), *model.keys, *model.catalogue);
        if (!notice.empty()) state.notices.tell(notice);
    }
    model.findingWays = Job(
        state.jobs, "Planning the tour",
        FindWays{model.view.built.model->tree, model.movingParts.rig, model.metresToAUnit,
                 groundStorey(model.scene(), model.storeys, model.upward(), model.metresToAUnit), std::move(stops)});
}

void updateTour(WorkspaceState& state, ModelDocument& model) {
    if (auto found = collect<WaysFound>(state, model.findingWays)) {
        model.walk.reset();
        model.tour.emplace(std::move(found->stops), kSecondsBetweenStops, kTourMetresASecond / model.metresToAUnit);
        state.animating = true;
        if (found->missing > 0) {
            state.notices.tell("Some viewpoints have no way between them, so the tour goes through walls there.");
        }
    }
    if (std::exchange(model.hidingTakenFromTour, model.hidingOfTour) == model.hidingOfTour || !model.hidingOfTour) {
        return;
    }
    setHiding(model, hidingOf(*model.hidingOfTour, model.scene(), *model.keys, *model.catalogue));
}

}  // namespace bspwalk
