#include "cli/named_view.h"

#include "building/rooms.h"
#include "cli/posing.h"
#include "system/terminal.h"
#include "view/framing.h"
#include "view/hiding.h"
#include "workspace/model/notes.h"
#include "workspace/model/viewpoints.h"

namespace bspwalk {

NamedView namedViewOf(const Scene& scene, const Options& options, bool showsStoreyAlone) {
    NamedView view;
    if (options.sun.when && !scene.isRaisedPlan) view.sun = sunOf(notesOfInput(options), std::nullopt);
    if (!options.viewpoint && !options.storey && !options.room) return view;
    if (scene.isRaisedPlan) throw UsageError("--viewpoint, --storey and --room are for models");
    const ModelNotes& notes = notesOfInput(options);
    const double unit = unitOfInput(scene, options).metres;
    const double fieldOfView = options.fieldOfView.value_or(Camera().fieldOfView);
    const Catalogue catalogue(scene, unit);
    Hiding hiding;
    aboutFile(options.input, [&] {
        if (options.viewpoint) {
            const Viewpoint& viewpoint = viewpointNamed(notes, *options.viewpoint);
            const Tour::Stop stop = stopAt(scene, viewpoint);
            view = {.camera = stop.camera, .cutaway = {stop.section}, .sun = sunOf(notes, viewpoint.sun)};
            printWarning(noticeOfMissing(viewpoint, scene, ThingKeys(scene), catalogue));
            if (stop.hiding) hiding = hidingOf(*stop.hiding, scene, ThingKeys(scene), catalogue);
        }
        if (options.room) {
            const Room& room = scene.mesh->facts.rooms[roomNamed(scene.mesh->facts, *options.room)];
            view = {.camera = cameraInRoom(scene, room, Settings().eyeHeight / unit, fieldOfView), .sun = view.sun};
        }
        if (options.storey) {
            hiding.storey = levelNamed(catalogue.levels, *options.storey);
            hiding.isolated = {};
            if (!showsStoreyAlone) hiding.storey.reset();
        }
    });
    view.storey = hiding.storey;
    applyHiding(hiding, scene, catalogue, unit, view.cutaway);
    if (view.camera) return view;
    if (view.storey && !options.eye) view.cutaway.section = cutUnderLid(scene, catalogue, unit, *view.storey);
    view.camera = cameraOnWhatShows(scene, view.cutaway, fieldOfView, options.viewport.aspect());
    return view;
}

}  // namespace bspwalk
