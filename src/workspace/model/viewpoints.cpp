#include "workspace/model/viewpoints.h"

#include "building/listing.h"
#include "system/text.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/view/flying.h"
#include "workspace/view/present_view.h"

namespace bspwalk {

namespace {

// A viewpoint is asked for by its name, so no two may share one.
std::string unusedName(std::span<const Viewpoint> saved, const std::string& wanted) {
    std::string name = wanted;
    for (size_t number = wanted.empty() ? saved.size() + 1 : 2;
         name.empty() || std::ranges::count(saved, name, &Viewpoint::name) > 0; ++number) {
        name = (wanted.empty() ? "View" : wanted) + " " + std::to_string(number);
    }
    return name;
}

}  // namespace

Tour::Stop stopAt(const Scene& scene, const View& view) {
    constexpr double kAnyAspect = 16.0 / 9;  // only a view with no eye is framed
    const double fieldOfView = view.fieldOfView.value_or(Camera().fieldOfView);
    return {cameraAt(scene, view.eye, view.target, fieldOfView, kAnyAspect, view.orthographic)
                .value_or(homeView(scene, fieldOfView, kAnyAspect)),
            view.section ? std::optional(scene.frame.toScene(*view.section)) : std::nullopt,
            view.hiding ? std::make_shared<const KeptHiding>(*view.hiding) : nullptr,
            std::nullopt,
            view.sun,
            view.walking};
}

void apply(WorkspaceState& state, ModelDocument& model, const SaveViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    saved.push_back({unusedName(saved, printableName(trim(action.name))), upright(viewOf(state, model), model)});
    state.notices.tell("Saved the viewpoint " + inQuotes(saved.back().name) + ".");
    keepNotes(model);
}

void apply(WorkspaceState& state, ModelDocument& model, const UseViewpoint& action) {
    std::vector<Viewpoint>& saved = model.notes.value.viewpoints;
    if (action.index >= saved.size()) return;
    if (action.to == UseViewpoint::To::Visit) {
        const Viewpoint& viewpoint = saved[action.index];
        state.notices.tell(noticeOfMissing(viewpoint.view, viewpoint.name, contextOf(state, model)));
        takeStyleAndPose(state, viewpoint.view);
        return glideTo(model, stopAt(model.scene(), viewpoint.view));
    }
    if (action.to == UseViewpoint::To::Delete) {
        if (saved[action.index].isAuthors) return;
        saved.erase(saved.begin() + ptrdiff_t(action.index));
        return keepDeletion(state, model);
    }
    if (action.index > 0) std::swap(saved[action.index], saved[action.index - 1]);
    keepNotes(model);
}

void tourViewpoints(WorkspaceState& state, ModelDocument& model) {
    std::vector<Tour::Stop> stops;
    if (!state.recording) stops.push_back({model.camera, model.cutaway.section});
    for (const Viewpoint& viewpoint : model.notes.value.viewpoints) {
        stops.push_back(stopAt(model.scene(), viewpoint.view));
        const std::string notice = noticeOfMissing(viewpoint.view, viewpoint.name, contextOf(state, model));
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
        model.tour = walkingTour(std::move(found->stops), model.metresToAUnit, state.recording ? 0 : 1);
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
