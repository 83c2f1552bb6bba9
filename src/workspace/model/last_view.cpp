#include "workspace/model/last_view.h"

#include "building/rooms.h"
#include "system/terminal.h"
#include "view/framing.h"
#include "workspace/model/choosing.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/model/viewpoints.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

void takeViewpoint(ModelDocument& model, const Viewpoint& viewpoint, bool withCamera) {
    if (viewpoint.hiding) setHiding(model, hidingOf(*viewpoint.hiding, model.scene(), *model.keys, *model.catalogue));
    if (!withCamera) return;
    if (viewpoint.sun) model.sun.aimAs(*viewpoint.sun);
    const Tour::Stop stop = stopAt(model.scene(), viewpoint);
    model.camera = stop.camera;
    model.cutaway.section = stop.section;
    model.walk.reset();
}

}  // namespace

std::optional<LastView> lastViewOf(const ModelDocument& model) {
    LastView now{viewpointOf(model, ""), model.camera == model.home.camera, model.walk.has_value()};
    // A walker comes back upright, and ducks again if need be.
    const Vec3 rise = model.scene().frame.directionToFile(model.upward()) * (model.walk ? model.walk->stoop : 0);
    now.view.eye += rise;
    now.view.target += rise;
    const bool isAsNew = now.isHome && !model.cutaway.section && model.hiding == Hiding() && now.view.sun == Sun();
    return isAsNew ? std::nullopt : std::optional(std::move(now));
}

void keepLastView(ModelDocument& model) {
    if (model.path.empty() || model.notes.path.empty() || model.failedToKeepView) return;
    const ModelNotes& notes = model.notes.value;
    const bool isChanged = model.sun.place != notes.place || model.sun.north != notes.north ||
                           model.sun.zone != notes.zone || model.dimensions != notes.dimensions;
    // Another window may have stored its own since, which stays until this one moves.
    std::optional<LastView> wanted = lastViewOf(model);
    if (wanted && model.keptView) wanted->view.otherFields = model.keptView->view.otherFields;
    if (std::exchange(model.keptView, wanted) == wanted && !isChanged) return;
    model.notes.value.lastView = wanted;
    try {
        keepNotes(model);
    } catch (const Failure& failure) {
        printWarning(std::string("the view will not be kept: ") + failure.what());
        model.failedToKeepView = true;
    }
}

void restoreLastView(WorkspaceState& state, ModelDocument& model, bool withCamera) {
    model.keptView = model.notes.value.lastView;
    if (!model.keptView) return;
    const LastView& last = *model.keptView;
    takeViewpoint(model, last.view, withCamera);
    if (withCamera && last.isHome) model.camera = model.home.camera;
    if (withCamera && last.isWalking) model.walk.emplace();
    // An exported page opens on its author's view, to a visitor who needs the first hint more.
    if ((!withCamera && model.hiding == Hiding()) || model.source.kind == Source::Kind::SerialisedModel) return;
    state.notices.tell("As you left it. " + state.keys.nameOf(Command::Home) + " sees the whole building" +
                       (model.hiding == Hiding() && !model.cutaway.section
                            ? "."
                            : ", and " + state.keys.nameOf(Command::ShowAll) + " brings back what is hidden."));
}

void showNamedViews(WorkspaceState& state, ModelDocument& model, const FirstView& first) {
    if (first.viewpoint) {
        const Viewpoint& viewpoint = viewpointNamed(model.notes.value, *first.viewpoint);
        takeViewpoint(model, viewpoint, true);
        state.notices.tell(noticeOfMissing(viewpoint, model.scene(), *model.keys, *model.catalogue));
    }
    if (first.room) standInRoom(state, model, roomNamed(model.scene().mesh->facts, *first.room));
    if (!first.storey) return;
    const bool isFromAbove = !first.viewpoint && !first.room;
    showStoreyAlone(model, levelNamed(model.catalogue->levels, *first.storey), isFromAbove && !first.eye);
    if (!isFromAbove) return;
    model.camera =
        cameraOnWhatShows(model.scene(), model.cutaway, model.camera.fieldOfView, layoutOf(state).view.aspect());
}

}  // namespace bspwalk
