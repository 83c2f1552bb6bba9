#include "workspace/view/present_view.h"

#include "workspace/model/moving_parts.h"
#include "workspace/model/objects.h"
#include "workspace/model/trees.h"
#include "workspace/view/layout.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

View cameraAndSunOf(const Document& document) {
    const Frame& frame = document.scene().frame;
    const Camera& camera = document.camera;
    const std::optional<Plane>& section = document.cutaway.section;
    // The place and north belong to the model, and not to a view of it.
    return {.eye = frame.toFile(camera.eye),
            .target = frame.toFile(camera.target),
            .fieldOfView = camera.fieldOfView,
            .orthographic = camera.orthographic,
            .section = section ? std::optional(frame.toFile(*section)) : std::nullopt,
            .sun = Sun{document.sun.direction, document.sun.when},
            .walking = document.walk.has_value()};
}

}  // namespace

View placeOf(const ModelDocument& model) {
    View view = cameraAndSunOf(model);
    view.hiding = keptOf(model.hiding, model.scene(), *model.keys, *model.catalogue);
    return view;
}

View viewOf(const WorkspaceState& state, const Document& document) {
    const ModelDocument* model = state.shownModel();
    View view = model != nullptr ? placeOf(*model) : cameraAndSunOf(document);
    view.time = model != nullptr ? model->movingParts.time : state.plan.value().pose.moment.time;
    if (model != nullptr) view.doors = model->movingParts.allDoors;
    view.style = state.style;
    if (!view.style.cuts.shown) view.style.cuts = {};
    view.style.showsDifference = showsDifference(state);
    if (view.style.explosion.spread == 0) view.style.explosion = {};
    return view;
}

View upright(View view, const Document& document) {
    const Vec3 rise = document.scene().frame.directionToFile(document.upward()) * document.walk.value_or(Walk()).stoop;
    view.eye.value() += rise;
    view.target.value() += rise;
    return view;
}

ViewContext contextOf(const WorkspaceState& state, const Document& document) {
    const auto catalogue = [model = state.shownModel()]() -> const Catalogue& {
        if (model == nullptr) throw Failure("A plan has no storeys, rooms or objects to show or hide.");
        return *model->catalogue;
    };
    return {document.scene(),
            catalogue,
            document.metresToAUnit,
            state.settings.value.eyeHeight,
            layoutOf(state).view.aspect(),
            document.camera.fieldOfView};
}

void takeStyleAndPose(WorkspaceState& state, const View& view) {
    applyOptions(optionsOf(state.style), valuesOf(view.style));
    ModelDocument* model = state.shownModel();
    if (model == nullptr) return;
    if (view.doors > 0) apply(state, *model, OpenDoors{view.doors});
    if (view.time) model->movingParts.time = view.time;
}

void showView(WorkspaceState& state, Document& document, const View& view) {
    takeStyleAndPose(state, view);
    // A view that has a sun, but with neither a direction nor a time, asks for the usual one.
    const bool isOnlyASite = view.sun && !view.sun->direction && !view.sun->when && *view.sun != Sun();
    if (view.sun && !isOnlyASite) document.sun.aimAs(*view.sun);
    if (view.sun) document.sun = document.sun.with(*view.sun);

    ModelDocument* model = state.shownModel();
    const PlacedView placed = placeView(view, contextOf(state, document), model != nullptr ? model->hiding : Hiding());
    document.camera.fieldOfView = view.fieldOfView.value_or(document.camera.fieldOfView);
    if (placed.camera) {
        document.camera = *placed.camera;
        document.walk = view.room || view.walking ? std::optional(Walk()) : std::nullopt;
    } else if (view.walking && !document.walk) {
        toggleWalking(state, document);
    }
    if (placed.camera || placed.cutaway.section) document.cutaway.section = placed.cutaway.section;
    if (model == nullptr) return;
    setHiding(*model, placed.hiding);
    // The drawing of a storey that is cut under its ceiling is still its plan, at the usual height.
    if (view.storey && !view.section && placed.cutaway.section) {
        model->floorPlan = {placed.hiding.storey.value(), *placed.cutaway.section};
    }
}

}  // namespace bspwalk
