#include "workspace/arrival.h"

#include "building/units.h"
#include "workspace/model/machinery.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/model/trees.h"
#include "workspace/view/flying.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

// By the file's coordinates, since the scene's move when the model does.
void carryOverView(const ModelDocument& from, ModelDocument& to) {
    const auto moved = [&](const auto& place) { return to.scene().frame.toScene(from.scene().frame.toFile(place)); };
    to.camera = from.camera;
    to.camera.eye = moved(from.camera.eye);
    to.camera.target = moved(from.camera.target);
    to.camera.up = to.upward();
    to.walk = from.walk;
    if (from.cutaway.section) to.cutaway.section = moved(*from.cutaway.section);
    to.measured = from.measured;
    if (!to.measured) return;
    for (Vec3& point : *to.measured) point = moved(point);
}

ModelDocument& showModel(WorkspaceState& state, Opening& opening) {
    BSPWALK_ASSERT(opening.read && opening.whole);
    const std::optional<ModelDocument> before = std::exchange(state.model, std::nullopt);
    ModelDocument& model = state.model.emplace(opening.request.source, std::get<BuiltTree>(*opening.whole));
    state.plan.reset();
    model.cache.add(model.view.built);
    if (opening.givenUp) model.givenUp.push_back(*opening.givenUp);
    model.watch = FileWatch(opening.read->stamp);
    // They may have gained a viewpoint since the opening began.
    model.notes = before && opening.isReload ? before->notes : loadNotes(notesKeyOf(model.source));
    if (opening.request.keepsVertical) model.notes.value.up = model.scene().up;
    model.metresToAUnit = model.notes.value.metresToAUnit.value_or(metresToAUnit(model.scene()));
    if (before && opening.isReload) model.machinery.allDoors = before->machinery.allDoors;
    if (const std::optional<FirstView>& first = opening.request.firstView) {
        model.machinery.allDoors = first->doors;
        model.machinery.time = first->time;
    }
    rigModel(model);
    apply(state, model, FilterObjects{opening.isReload && before ? before->objectFilter : ""});
    if (!before) return model;
    // Whoever is comparing models goes on with the next.
    model.tab = before->tab;
    if (before->split) apply(state, model, ChooseSplit{before->split->choice});
    if (opening.isReload) {
        carryOverView(*before, model);
        carryOverObjects(*before, model);
    }
    return model;
}

PlanDocument& showPlan(WorkspaceState& state, Opening& opening) {
    BSPWALK_ASSERT(opening.whole.has_value());
    const Source& source = opening.request.source;
    auto& read = std::get<PlanRead>(*opening.whole);
    state.notices.news.clear();
    state.notices.tellOf(read.warnings);
    const Path path = absolutePathOf(source.path);
    PlanDocument& plan = state.plan.emplace(source.name, path.is_absolute() ? path : Path(), std::move(read));
    plan.playing = plan.path.empty() && source.kind != Source::Kind::NewPlan;
    if (source.kind == Source::Kind::NewPlan) {
        plan.topOptions.tool = PlanTool::Wall;
        state.notices.tell("Drag in the top view to draw a wall. Door and Move set things going.");
    }
    plan.metresToAUnit = metresToAUnit(plan.scene());
    if (state.model) state.model->drag.reset();
    if (const std::optional<FirstView>& first = opening.request.firstView) {
        apply(state, ChooseAlgorithm{first->planRecipe.algorithm});
    }
    return plan;
}

void showFirst(WorkspaceState& state, Document& document, const FirstView& first) {
    const Scene& scene = document.scene();
    if (first.section) document.cutaway.section = scene.frame.toScene(*first.section);
    if (first.eye || first.target || first.orthographic) {
        document.camera = cameraAt(scene, first.eye, first.target, state.fieldOfView, layoutOf(state).view.aspect(),
                                   first.orthographic)
                              .value_or(document.camera);
    }
    if (!state.notices.news.empty()) return;
    const KeyMap& keys = state.keys;
    state.notices.tell((state.plan ? "Space plays, and " + keys.nameOf(Command::NextEvent) + " steps to the next event."
                                   : "Drag to orbit, right-drag to look, " + keys.nameOf(Command::Forward) + " " +
                                         keys.nameOf(Command::Left) + " " + keys.nameOf(Command::Backward) + " " +
                                         keys.nameOf(Command::Right) + " to fly.") +
                       " F1 lists the keys.");
}

}  // namespace

void showArrival(WorkspaceState& state, Opening opening) {
    Document& document =
        opening.request.source.isPlan() ? static_cast<Document&>(showPlan(state, opening)) : showModel(state, opening);
    state.notices.failure = opening.notice;
    if (opening.request.keepsVertical) attempt(state, [&] { keepNotes(state.model.value()); });
    if (opening.isReload) return state.notices.tell(document.name + " changed, and was read again.");
    if (document.path.is_absolute()) state.settings.value.addRecent(document.path);
    document.camera.fieldOfView = state.fieldOfView;
    goHome(state, document);
    if (opening.request.firstView) showFirst(state, document, *opening.request.firstView);
}

}  // namespace bspwalk
