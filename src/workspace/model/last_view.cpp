#include "workspace/model/last_view.h"

#include "system/terminal.h"
#include "workspace/model/choosing.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/view/present_view.h"

namespace bspwalk {

std::optional<LastView> lastViewOf(const ModelDocument& model) {
    LastView now{{.view = upright(placeOf(model), model)}, model.camera == model.home.camera};
    const bool isAsNew =
        now.isHome && !model.cutaway.section && model.hiding == Hiding() && now.viewpoint.view.sun == Sun();
    return isAsNew ? std::nullopt : std::optional(std::move(now));
}

void keepLastView(ModelDocument& model) {
    if (model.path.empty() || model.notes.path.empty() || model.failedToKeepView) return;
    const ModelNotes& notes = model.notes.value;
    const bool isChanged = model.sun.place != notes.place || model.sun.north != notes.north ||
                           model.sun.zone != notes.zone || model.dimensions != notes.dimensions;
    // Another window may have stored its own since, which stays until this one moves.
    // An exported page always opens on its author's view.
    std::optional<LastView> wanted =
        model.source.kind == Source::Kind::SerialisedModel ? model.keptView : lastViewOf(model);
    if (wanted && model.keptView) wanted->viewpoint.otherFields = model.keptView->viewpoint.otherFields;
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
    View view = withCamera ? last.viewpoint.view : View{.hiding = last.viewpoint.view.hiding};
    if (view.eye == view.target) view.eye = view.target = std::nullopt;  // as in the first view of an exported page
    attempt(state, [&] { showView(state, model, view); });
    if (!withCamera || last.isHome) model.camera = model.home.camera;
    // An exported page opens on its author's view, to a visitor who needs the first hint more.
    if ((!withCamera && model.hiding == Hiding()) || model.source.kind == Source::Kind::SerialisedModel) return;
    state.notices.tell("As you left it. Home shows the whole building.");
}

}  // namespace bspwalk
