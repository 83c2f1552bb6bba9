#include "view/placed_view.h"

#include "building/listing.h"
#include "building/rooms.h"
#include "building/storeys.h"
#include "view/framing.h"

namespace bspwalk {

PlacedView placeView(const View& view, const ViewContext& context, Hiding hidden) {
    const Scene& scene = context.scene;
    const double unit = context.metresToAUnit;
    const double fieldOfView = view.fieldOfView.value_or(context.fieldOfView);
    PlacedView placed{.hiding = std::move(hidden)};
    Hiding& hiding = placed.hiding;
    if (view.hiding) hiding = hidingOf(*view.hiding, scene, ThingKeys(scene), context.catalogue());
    if (view.section) placed.cutaway.section = scene.frame.toScene(*view.section);
    if (view.room || view.storey) hiding.isolated = {};
    if (view.room) {
        const size_t room = roomNamed(scene.mesh->facts, *view.room);
        placed.camera = cameraInRoom(scene, scene.mesh->facts.rooms[room], context.eyeHeight / unit, fieldOfView);
        if (hiding.storey != context.catalogue().levelsOfRooms[room]) hiding.storey.reset();
        if (hiding.box && !hiding.box->contains(placed.camera->eye)) hiding.box.reset();
    }
    if (view.storey) {
        hiding.storey = levelNamed(context.catalogue().levels, *view.storey);
        const bool isFromAbove = !view.room && !view.eye && !view.section;
        if (isFromAbove) placed.cutaway.section = cutUnderLid(scene, context.catalogue(), unit, *hiding.storey);
    }
    if (hiding != Hiding()) applyHiding(hiding, scene, context.catalogue(), unit, placed.cutaway);
    const bool showsLittle = view.storey || (view.hiding && (!hiding.isolated.empty() || hiding.box));
    if (showsLittle && !placed.camera) {
        placed.camera = cameraOnWhatShows(scene, placed.cutaway, fieldOfView, context.aspect);
    }
    if (!placed.camera && !view.eye && !view.target && !view.orthographic) return placed;
    placed.camera =
        cameraAt(scene, placed.camera, view.eye, view.target, fieldOfView, context.aspect, view.orthographic);
    if (!placed.camera) throw Failure("its eye and its target are the same point");
    return placed;
}

std::string noticeOfMissing(const View& view, const std::optional<std::string>& viewpoint, const ViewContext& context) {
    if (!view.hiding) return "";
    const std::string missing = missingFrom(*view.hiding, context.scene, ThingKeys(context.scene), context.catalogue());
    if (missing.empty()) return "";
    if (!viewpoint) return "The view is not as it was asked for: the model does not have " + missing + ".";
    return "The viewpoint " + inQuotes(*viewpoint) + " is not as it was saved: the model no longer has " + missing +
           ".";
}

}  // namespace bspwalk
