#include "workspace/history/undoing.h"

#include "io/json/merged_lists.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/notes.h"
#include "workspace/model/objects.h"
#include "workspace/plan/editing.h"

namespace bspwalk {
namespace {

using HistoryStep = History::Step;

std::optional<size_t> levelOfCut(const ModelDocument& model) {
    const bool isPlan = model.floorPlan && model.floorPlan->cut == model.cutaway.section;
    return isPlan ? std::optional(model.floorPlan->level) : std::nullopt;
}

template <typename Item>
void noteList(HistoryStep& step, std::optional<History::Change<std::vector<Item>>>& change, std::vector<Item>& recorded,
              const std::vector<Item>& now, const std::string& item) {
    if (recorded == now) return;
    step.what =
        (now.size() == recorded.size() ? "changing " : (now.size() > recorded.size() ? "adding " : "deleting ")) + item;
    change = {std::exchange(recorded, now), now};
}

void noteHidingAndSection(HistoryStep& step, ModelDocument& model) {
    auto& recorded = model.history.recorded;
    if (recorded.section != model.cutaway.section) {
        const auto inFile = [&](const std::optional<Plane>& plane) {
            return plane ? std::optional(model.scene().frame.toFile(*plane)) : std::nullopt;
        };
        step.section = {{inFile(recorded.section), recorded.levelOfPlan},
                        {inFile(model.cutaway.section), levelOfCut(model)}};
        step.what = levelOfCut(model) ? "the floor plan" : "the section";
        recorded.section = model.cutaway.section;
        recorded.levelOfPlan = levelOfCut(model);
    }
    if (recorded.hiding == model.hiding) return;
    const auto kept = [&](const Hiding& hiding) {
        return keptOf(hiding, model.scene(), *model.keys, *model.catalogue);
    };
    step.hiding = {kept(recorded.hiding), kept(model.hiding)};
    step.what = recorded.hiding.box != model.hiding.box && model.hiding.box ? "the section box" : "hiding or showing";
    recorded.hiding = model.hiding;
}

void addStep(History& history, HistoryStep step) {
    constexpr size_t kMaxSteps = 200;
    HistoryStep* last = history.past.empty() ? nullptr : &history.past.back();
    const bool joins = last != nullptr && std::exchange(last->isOpen, step.isOpen && last->isOpen) && step.isOpen;
    if (step.what.empty()) return;
    history.future.clear();
    if (joins && last->what == step.what) {
        if (last->section && step.section) last->section->after = step.section->after;
        if (last->hiding && step.hiding) last->hiding->after = step.hiding->after;
        return;
    }
    history.past.push_back(std::move(step));
    if (history.past.size() > kMaxSteps) history.past.pop_front();
}

// Another window may have added to the list since, and that stays.
template <typename Item>
void restoreList(std::optional<History::Change<std::vector<Item>>>& change, std::vector<Item>& list) {
    if (!change) return;
    list = mergedLists(change->after, change->before, list);
    std::swap(change->before, change->after);
}

void restoreModel(ModelDocument& model, HistoryStep& step) {
    if (step.hiding) {
        setHiding(model, hidingOf(step.hiding->before, model.scene(), *model.keys, *model.catalogue));
        std::swap(step.hiding->before, step.hiding->after);
    }
    if (step.section) {
        const auto [plane, level] = step.section->before;
        std::optional<Plane>& section = model.cutaway.section;
        section = plane ? std::optional(model.scene().frame.toScene(*plane)) : std::nullopt;
        if (section && level && *level < model.catalogue->levels.size()) model.floorPlan = {*level, *section};
        std::swap(step.section->before, step.section->after);
    }
    if (step.stance) {
        const History::Stance other = std::exchange(*step.stance, {model.camera, model.walk.has_value()});
        model.camera = other.camera;
        model.walk = other.isOnFoot ? std::optional(Walk()) : std::nullopt;
    }
    restoreList(step.viewpoints, model.notes.value.viewpoints);
    restoreList(step.doors, model.notes.value.doors);
    if (step.dimensions) findOutdatedDimensions(model);
    passOverChanges(model);
    if (step.dimensions || step.viewpoints || step.doors) keepNotes(model);
}

// A step is turned round as it is taken, so that taking it again reverses it.
void takeStep(WorkspaceState& state, std::deque<HistoryStep>& from, std::deque<HistoryStep>& to, const char* verb) {
    Document& document = *state.shown();
    HistoryStep& step = to.emplace_back(std::move(from.back()));
    from.pop_back();
    document.tour.reset();
    state.notices.tell(verb + step.what + ".");
    restoreList(step.dimensions, document.dimensions);
    document.history.recorded.dimensions = document.dimensions;
    ModelDocument* model = state.shownModel();
    if (model != nullptr && step.handCuts) {
        setHandCuts(state, *model, step.handCuts->before);
        std::swap(step.handCuts->before, step.handCuts->after);
    }
    if (model != nullptr) restoreModel(*model, step);
}

bool isOwnStepNext(const WorkspaceState& state, const std::deque<HistoryStep>& steps) {
    const std::optional<PlanDocument>& plan = state.plan;
    return !steps.empty() && (!plan || (!plan->isBeingEdited() && steps.back().planVersion == plan->editor.version()));
}

}  // namespace

void recordChanges(ModelDocument& model, bool isDragged) {
    History& history = model.history;
    HistoryStep step{.isOpen = isDragged};
    noteHidingAndSection(step, model);
    if (!step.what.empty() && !isDragged && (model.tour || model.camera != history.stance.camera)) {
        step.stance = history.stance;
    }
    noteList(step, step.dimensions, history.recorded.dimensions, model.dimensions, "a dimension");
    noteList(step, step.viewpoints, history.recorded.viewpoints, model.notes.value.viewpoints, "a viewpoint");
    noteList(step, step.doors, history.recorded.doors, model.notes.value.doors, "a door");
    const std::shared_ptr<const GivenCuts> cuts = std::exchange(history.recorded.handCuts, model.hand.cuts);
    const auto countOf = [](const std::shared_ptr<const GivenCuts>& given) { return given ? given->nodes.size() : 0; };
    if (countOf(cuts) != countOf(model.hand.cuts)) {
        step.what = countOf(model.hand.cuts) == 0 ? "clearing your cuts" : "a cut by hand";
        step.handCuts = {cuts, model.hand.cuts};
    }
    addStep(history, std::move(step));
}

void recordChanges(WorkspaceState& state, bool isDragged) {
    if (ModelDocument* model = state.shownModel()) recordChanges(*model, isDragged);
    if (!state.plan) return;
    HistoryStep step{.planVersion = state.plan->editor.version()};
    noteList(step, step.dimensions, state.plan->history.recorded.dimensions, state.plan->dimensions, "a dimension");
    addStep(state.plan->history, std::move(step));
}

void passOverChanges(ModelDocument& model) {
    model.history.recorded = {model.hiding,     model.cutaway.section,        levelOfCut(model),
                              model.dimensions, model.notes.value.viewpoints, model.notes.value.doors,
                              model.hand.cuts};
}

void noteStance(Document& document) {
    if (!document.tour) document.history.stance = {document.camera, document.walk.has_value()};
}

std::optional<std::string> nextToUndo(const WorkspaceState& state) {
    const Document* document = state.shown();
    if (document != nullptr && isOwnStepNext(state, document->history.past)) return document->history.past.back().what;
    if (state.plan && (state.plan->editor.canUndo() || state.plan->isBeingEdited())) return "the plan's edit";
    return std::nullopt;
}

std::optional<std::string> nextToRedo(const WorkspaceState& state) {
    const Document* document = state.shown();
    if (document != nullptr && isOwnStepNext(state, document->history.future)) {
        return document->history.future.back().what;
    }
    if (state.plan && (state.plan->editor.canRedo() || state.plan->isBeingEdited())) return "the plan's edit";
    return std::nullopt;
}

void undo(WorkspaceState& state) {
    History& history = state.shown()->history;
    if (isOwnStepNext(state, history.past)) return takeStep(state, history.past, history.future, "Undid ");
    askForEdit(state.plan.value(), {PlanEdit::Kind::Undo});
}

void redo(WorkspaceState& state) {
    History& history = state.shown()->history;
    if (isOwnStepNext(state, history.future)) return takeStep(state, history.future, history.past, "Redid ");
    askForEdit(state.plan.value(), {PlanEdit::Kind::Redo});
}

void carryOverHistory(const ModelDocument& from, ModelDocument& to) {
    to.history = from.history;
    const auto moved = [&](const Vec3& point) { return to.scene().frame.toScene(from.scene().frame.toFile(point)); };
    for (std::deque<HistoryStep>* steps : {&to.history.past, &to.history.future}) {
        for (HistoryStep& step : *steps) {
            if (!step.stance) continue;
            Camera& camera = step.stance->camera;
            camera = {moved(camera.eye), moved(camera.target), to.upward(), camera.fieldOfView, camera.orthographic};
        }
    }
}

}  // namespace bspwalk
