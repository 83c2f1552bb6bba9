#include "workspace/plan/editing.h"

#include "io/json/plan_file.h"
#include "workspace/files/exports.h"

namespace bspwalk {

void askForEdit(PlanDocument& plan, const PlanEdit& edit) {
    using Kind = PlanEdit::Kind;
    ++plan.editsAsked;
    plan.stoppedByWall.clear();
    // Any other edit ends a drag, whose segment it may renumber. Of several steps in one, only the latest matters.
    if (edit.kind != Kind::Steer) plan.top.grab.reset();
    if (edit.kind == Kind::Steer && !plan.edits.empty() && plan.edits.back().kind == Kind::Steer) plan.edits.pop_back();
    plan.edits.push_back(edit);
}

void apply(WorkspaceState& /*state*/, PlanDocument& plan, const SetPlanSeed& action) {
    askForEdit(plan, {.kind = PlanEdit::Kind::Reseed, .seed = action.seed});
}

void cancelEdits(PlanDocument& plan) {
    plan.edits.clear();
    plan.editing = {};
    plan.top.grab.reset();
    plan.afterSaving.reset();
}

void updateEdits(WorkspaceState& state, PlanDocument& plan) {
    if (auto edited = collect<PlanEdited>(state, plan.editing, [&] { cancelEdits(plan); })) {
        const bool changed = edited->editor.revision() != plan.editor.revision();
        // The edited tree is at the time of the request, and catches up with the clock from there.
        plan.editor = std::move(edited->editor);
        plan.plan = edited->plan;
        plan.recipe.options.seed = plan.editor.seed();
        plan.live = std::move(edited->live);
        plan.liveWalls = DisplayedTree(plan.live.walls());
        plan.extent.add(plan.plan->bounds());
        plan.events.last.reset();
        plan.events.held.reset();
        plan.events.flashes.clear();
        if (changed) state.notices.tellOf(plan.editor.messages());
        if (changed && plan.isAddingWall && plan.edits.empty() && edited->failure.empty()) {
            plan.stoppedByWall = plan.editor.stopped();
        }
        if (!edited->failure.empty()) state.notices.failure = edited->failure;
    }
    if (plan.editing || plan.edits.empty()) return;
    if (const PlanEdit& last = plan.edits.back(); last.kind == PlanEdit::Kind::Steer) {
        plan.runUntil = plan.editor.tree().time() + last.seconds;
    }
    plan.isAddingWall = plan.edits.back().kind == PlanEdit::Kind::AddWall;
    plan.editing =
        Job(state.jobs, "Changing the plan", EditPlan{plan.editor, std::exchange(plan.edits, {}), plan.bounds});
}

void savePlan(WorkspaceState& state, PlanDocument& plan, bool anew) {
    if (anew || plan.path.empty()) {
        state.fileDialog = FileDialog::SavePlan;
    } else {
        plan.saveTo = plan.path;
    }
}

std::optional<Intent> saveIfDue(WorkspaceState& state, PlanDocument& plan) {
    if (plan.saveTo.empty() || plan.isBeingEdited()) return std::nullopt;
    const Path path = std::exchange(plan.saveTo, {});
    std::optional<Intent> then = std::exchange(plan.afterSaving, std::nullopt);
    writePlan(path, *plan.plan);
    plan.editor.markSaved();
    plan.path = absolutePathOf(path);
    plan.name = nameOf(path.filename());
    state.settings.value.addRecent(plan.path);
    tellOfSaving(state, plan.path);
    return then;
}

}  // namespace bspwalk
