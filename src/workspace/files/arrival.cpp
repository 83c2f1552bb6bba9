#include "workspace/files/arrival.h"

#include "workspace/history/undoing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/last_view.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/model/sections.h"
#include "workspace/model/trees.h"
#include "workspace/view/flying.h"
#include "workspace/view/guide.h"
#include "workspace/view/layout.h"
#include "workspace/view/present_view.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

// By the file's coordinates, since the scene's move when the model does.
void carryOverView(const ModelDocument& from, ModelDocument& to) {
    const auto moved = [&](const auto& place) { return to.scene().frame.toScene(from.scene().frame.toFile(place)); };
    to.camera = from.camera;
    to.camera.eye = moved(from.camera.eye);
    to.camera.target = moved(from.camera.target);
    to.camera.up = to.upward();
    to.home = from.home;
    if (from.camera == from.home.camera) to.home.camera = to.camera;
    if (to.movingParts.rig->isAnimated()) {
        to.movingParts.time = from.movingParts.time;
        to.movingParts.playing = from.movingParts.playing;
        to.movingParts.playsForWalker = from.movingParts.playsForWalker;
        to.movingParts.speed = from.movingParts.speed;
    }
    to.walk = from.walk;
    to.sun = from.sun;
    if (from.cutaway.section) to.cutaway.section = moved(*from.cutaway.section);
    if (from.floorPlan && from.floorPlan->cut == from.cutaway.section) {
        const KeptHiding storey = keptOf({.storey = from.floorPlan->level}, from.scene(), *from.keys, *from.catalogue);
        if (const std::optional<size_t> level = hidingOf(storey, to.scene(), *to.keys, *to.catalogue).storey) {
            cutFloorPlan(to, *level);
        }
    }
    if (from.measuring) to.measuring = {from.measuring->kind};
    carryOverHistory(from, to);
    to.keptView = from.keptView;
}

ModelDocument& showModel(WorkspaceState& state, Opening& opening) {
    BSPWALK_ASSERT(opening.read && opening.whole);
    if (state.model && !opening.isReload) keepLastView(*state.model);
    const std::optional<ModelDocument> before = std::exchange(state.model, std::nullopt);
    ModelDocument& model = state.model.emplace(opening.request.source, std::get<BuiltTree>(*opening.whole));
    state.plan.reset();
    model.cache.add(model.view.built);
    if (opening.givenUp) model.givenUp.push_back(*opening.givenUp);
    model.watch = FileWatch(opening.read->stamps);
    // The notes are loaded again, since they may have gained a viewpoint after the opening began.
    model.key = {notesKeyOf(model.source), opening.read->identity};
    model.notes = loadNotes(model.key);
    if (before && opening.isReload) model.notes = before->notes;  // with whatever could not be saved
    if (opening.request.keepsVertical) model.notes.value.up = model.scene().up;
    if (const std::string notice = takeDimensions(model); !notice.empty()) {
        opening.notice += (opening.notice.empty() ? "" : " ") + notice;
    }
    model.sun = sunOf(model.notes.value, std::nullopt);
    model.tab = firstTabOf(state.settings.value.panelMode);
    if (before && opening.isReload) {
        model.movingParts.allDoors = before->movingParts.allDoors;
        model.contents = before->contents;
    }
    if (const std::optional<FirstOpening>& first = opening.request.first; first && first->metresToAUnit) {
        model.notes.value.metresToAUnit = *first->metresToAUnit / model.scene().mesh->readerScale;
    }
    takeUnits(model, opening.read->catalogue);
    if (const std::optional<FirstOpening>& first = opening.request.first) {
        for (const std::shared_ptr<const GivenCuts>& given : first->otherTrees) offerTree(state, given);
    }
    if (!before) return model;
    if (opening.isReload) {
        model.hand.cuts = before->hand.cuts;
    } else {
        forgetHandCuts(state);
    }
    // Whoever is comparing models goes on with the next.
    if (isInMode(before->tab, state.settings.value.panelMode)) model.tab = before->tab;
    if (before->split) apply(state, model, ChooseSplit{before->split->choice});
    if (opening.isReload) {
        carryOverView(*before, model);
        carryOverObjects(*before, model);
        passOverChanges(model);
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
    const Unit unit = source.kind == Source::Kind::Storey ? source.unit : plan.scene().unit;
    if (source.kind == Source::Kind::Storey) plan.slicedFrom = source;
    if (plan.slicedFrom && std::ranges::none_of(plan.plan->segments, &Segment::moves)) {
        state.notices.tell(
            "This storey has no door of its own to move. Drag a wall, or add invented movers under Slice.");
    }
    plan.metresToAUnit = unit.metres;
    plan.isUnitKnown = unit.isKnown();
    plan.storeys = {plan.scene().building.rangeAlong(plan.upward()).x};
    if (state.model) state.model->drag.reset();
    if (const std::optional<FirstOpening>& first = opening.request.first) {
        apply(state, ChooseAlgorithm{first->planRecipe.algorithm});
    }
    return plan;
}

void showFirst(WorkspaceState& state, Document& document, const FirstOpening& first) {
    View view = first.view.alone();
    if (const ModelDocument* model = state.shownModel()) {
        attempt(state, [&] { view = first.view.among(model->notes.value.viewpoints); });
    }
    attempt(state, [&] {
        showView(state, document, view);
        if (view.room) state.notices.tell("Walking. " + howToFlyAgain(state));
        const std::string missing = noticeOfMissing(view, first.view.viewpoint, contextOf(state, document));
        if (!missing.empty()) state.notices.tell(missing);
    });
    if (const char* lack =
            first.view.alone().sun.value_or(Sun()).when ? lackOfSite(document.scene(), document.sun) : nullptr) {
        state.notices.failure = std::string(lack) + ".";
        document.sun.when.reset();
    }
    if (!state.settings.value.panelsShown) {
        return state.notices.tell(state.keys.nameOf(Command::TogglePanel) + " brings back the tools.");
    }
    if (state.plan && state.notices.news.empty() && !state.screen.isForTouch) {
        state.notices.tell("Space plays, and " + state.keys.nameOf(Command::NextEvent) + " steps to the next event.");
    }
}

}  // namespace

void showArrival(WorkspaceState& state, Opening opening) {
    Document& document =
        opening.request.source.isPlan() ? static_cast<Document&>(showPlan(state, opening)) : showModel(state, opening);
    state.notices.failure = opening.notice;
    state.menuAt.reset();
    if (opening.request.keepsVertical) attempt(state, [&] { keepNotes(state.model.value()); });
    if (!opening.request.first) dropStaleFilter(state);
    if (opening.isReload) return state.notices.tell(document.name + " changed, and was read again.");
    if (document.path.is_absolute()) state.settings.value.addRecent(document.path);
    document.camera.fieldOfView = state.fieldOfView;
    goHome(state, document);
    const std::optional<FirstOpening>& first = opening.request.first;
    const View asked = first ? first->view.alone() : View();
    const bool isAimed = asked.eye || asked.target || asked.orthographic || asked.storey || asked.room;
    if (ModelDocument* model = state.shownModel(); model != nullptr && !(first && first->view.viewpoint)) {
        restoreLastView(state, *model, !isAimed && !opening.request.keepsVertical);
    }
    if (first) showFirst(state, document, *first);
    if (ModelDocument* model = state.shownModel()) passOverChanges(*model);
    followArrivalWithGuide(state, opening.request);
    if (!opening.request.remark.empty()) state.notices.tell(opening.request.remark);
}

}  // namespace bspwalk
