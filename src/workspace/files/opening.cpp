#include "workspace/files/opening.h"

#include <fmt/core.h>

#include <algorithm>

#include "bsp/algorithms/optimum.h"
#include "generate/demo.h"
#include "io/model_file.h"
#include "workspace/files/arrival.h"
#include "workspace/model/sections.h"
#include "workspace/plan/editing.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

void startOpening(WorkspaceState& state, Open request, bool isReload = false) {
    Source& source = request.source;
    if (request.first && request.first->isCarried) state.carried = source;
    state.isPresenting |= request.first && request.first->isCarried;
    Opening opening{.isReload = isReload, .editsGivenUp = state.plan ? state.plan->editsAsked : 0};
    const std::string title = "Opening " + source.name;
    if (source.isPlan()) {
        const std::optional<FirstOpening>& first = request.first;
        opening.job = Job(state.jobs, title,
                          first ? ReadPlan{source, first->planRecipe.options, first->view.alone().time}
                                : ReadPlan{source, {.seed = state.shownRecipe().options.seed}});
    } else {
        // Which model this is shows only once it has been read, so the notes under its path are a first guess.
        const Stored<ModelNotes> notes = isReload ? Stored<ModelNotes>() : loadNotes({notesKeyOf(source)});
        // Cuts by hand and the optimum are for the model that is open.
        const std::shared_ptr<const GivenCuts> given = Contender::of(state.recipe).given;
        if (state.model && !isReload && ((given && given->isByHand) || state.recipe.algorithm == &optimumAlgorithm())) {
            state.recipe.algorithm = Recipe().algorithm;
        }
        if (request.algorithm != nullptr) {
            state.recipe = {request.algorithm,
                            {.given = state.recipe.options.given, .allowsTangles = state.recipe.options.allowsTangles}};
        }
        opening.takesKeptVertical = !source.options.up;
        if (!source.options.up) source.options.up = notes.value.up;
        opening.notice = notes.notice;
        opening.job = Job(state.jobs, title, ReadModel{source});
    }
    opening.request = std::move(request);
    state.opening = std::move(opening);
}

void carryOut(WorkspaceState& state, const Intent& intent) {
    switch (intent.kind) {
        case Intent::Kind::Quit: state.quitting = true; break;
        case Intent::Kind::Open: startOpening(state, intent.open); break;
        case Intent::Kind::LeavePlan:
            BSPWALK_ASSERT(state.model.has_value());
            state.plan.reset();
            break;
        case Intent::Kind::ShowWhatWasOpened:
            if (state.opening && state.plan) state.opening->editsGivenUp = state.plan->editsAsked;
            break;
    }
}

// If the notes that are really the model's give another, the source now has that.
bool needsAnotherVertical(Opening& opening, const ModelRead& read) {
    if (!std::exchange(opening.takesKeptVertical, false)) return false;
    Source& source = opening.request.source;
    const Stored<ModelNotes> notes = loadNotes({notesKeyOf(source), read.identity});
    if (!notes.notice.empty()) opening.notice = notes.notice;
    return std::exchange(source.options.up, notes.value.up) != notes.value.up && notes.value.up != read.scene->up;
}

// A model is read once, and built by whichever algorithm is wanted by then.
void advanceOpening(WorkspaceState& state, Opening& opening) {
    if (opening.read && opening.building != state.recipe) {
        opening.job = {};
        opening.whole.reset();
    }
    if (std::optional<JobResult> result = opening.job.takeResult()) {
        if (const auto* failure = std::get_if<JobFailure>(&*result)) {
            const Algorithm* usual = Recipe().algorithm;
            if (!failure->gaveUp || !opening.read || state.recipe.algorithm == usual) {
                state.notices.failure = failure->message;
                return cancelOpening(state);
            }
            opening.givenUp = state.recipe;
            opening.notice += fmt::format("{}It is shown with {}, since {}", opening.notice.empty() ? "" : " ",
                                          usual->name, failure->message);
            state.recipe.algorithm = usual;
        } else if (auto* read = std::get_if<ModelRead>(&*result)) {
            // A file that has been replaced by another model is opened afresh.
            if (opening.isReload && state.model && likenessOf(state.model->key.identity, read->identity, true) == 0) {
                opening.isReload = false;
                opening.takesKeptVertical = true;
            }
            if (!needsAnotherVertical(opening, *read)) {
                opening.read = std::move(*read);
            } else {
                opening.job =
                    Job(state.jobs, "Opening " + opening.request.source.name, ReadModel{opening.request.source});
            }
        } else {
            opening.whole = std::move(result);
        }
    }
    if (!opening.read || opening.job || opening.whole) return;
    opening.building = state.recipe;
    opening.job =
        Job(state.jobs, "Opening " + opening.request.source.name, BuildTree{opening.read->scene, state.recipe});
}

// `height` is above the floor, in metres.
Source storeyOf(const ModelDocument& model, size_t level, double height, const MovingThings& moving) {
    const Scene& scene = model.scene();
    const double floor = scene.frame.toFile(model.upward() * model.catalogue->levels[level].height)[int(scene.up)];
    return {.kind = Source::Kind::Storey,
            .name = Path(model.name).stem().string() + " plan",
            .scene = model.tree().scene,
            .height = floor + height / model.metresToAUnit,
            .unit = scene.unit.overruledBy(model.notes.value.metresToAUnit),
            .level = level,
            .metresAboveFloor = height,
            .moving = moving};
}

Source storeyOf(const WorkspaceState& state, const ModelDocument& model) {
    constexpr size_t kDoorsThatMove = 12;
    if (model.path == kDemoName) return {Source::Kind::PlanFile, Path(model.name).stem().string() + " plan", kDemoName};
    const double halfway = 0.5 * model.scene().building.size()[int(model.scene().up)] * model.metresToAUnit;
    return storeyOf(model, currentLevel(model), std::min<double>(state.settings.value.eyeHeight, halfway),
                    {.doors = kDoorsThatMove});
}

}  // namespace

void pursue(WorkspaceState& state, const Intent& intent) {
    state.fileDialog.reset();
    if (state.recording) endRecording(state);
    state.quitsAfterExport = intent.kind == Intent::Kind::Quit && state.exporting;
    if (state.quitsAfterExport) return state.notices.tell("Quitting once the file is saved.");
    if (!state.plan || !state.plan->hasUnsavedWork()) return carryOut(state, intent);
    state.plan->afterSaving.reset();
    state.plan->question = intent;
}

void apply(WorkspaceState& state, const Open& action) { pursue(state, {Intent::Kind::Open, action}); }

void apply(WorkspaceState& state, PlanDocument& plan, const Answer& answer) {
    const std::optional<Intent> intent = std::exchange(plan.question, std::nullopt);
    if (!intent) return;
    if (answer == Answer::Discard) return carryOut(state, *intent);
    if (answer == Answer::Save) {
        plan.afterSaving = intent;
        savePlan(state, plan, false);
    } else if (intent->kind == Intent::Kind::ShowWhatWasOpened) {
        cancelOpening(state);
    }
}

void togglePlan(WorkspaceState& state) {
    if (!state.model) return state.notices.tell("No model is open to go back to.");
    pursue(state,
           state.plan ? Intent{Intent::Kind::LeavePlan} : Intent{Intent::Kind::Open, {storeyOf(state, *state.model)}});
}

void apply(WorkspaceState& state, PlanDocument& plan, const SliceAgain& action) {
    if (!plan.slicedFrom || !state.model || action.level >= state.model->catalogue->levels.size()) return;
    apply(state, Open{storeyOf(*state.model, action.level, action.height, action.moving)});
}

void cancelOpening(WorkspaceState& state) {
    const std::optional<Opening> opening = std::exchange(state.opening, std::nullopt);
    if (!opening || !state.model) return;
    if (opening->isReload) state.model->watch.passOver();
    if (!opening->request.source.isPlan()) state.recipe = state.model->view.built.recipe;
}

bool isWatchingFile(const WorkspaceState& state) {
    return state.host == Host::Desktop && state.settings.value.reloads && state.shownModel() != nullptr &&
           state.shownModel()->path.is_absolute();
}

void reload(WorkspaceState& state, const ModelDocument& model) {
    Source source = model.source;
    source.options.up = model.scene().up;
    startOpening(state, {source}, true);
}

Open openingOfDrop(std::span<const Path> files) {
    BSPWALK_ASSERT(!files.empty());
    std::vector<Path> openable;
    std::ranges::copy_if(files, std::back_inserter(openable), isOpenable);
    const Path best = bestModelOf(openable).value_or(openable.empty() ? files.front() : openable.front());
    Open request{sourceAt(best)};
    std::erase_if(openable,
                  [&](const Path& file) { return file == best || hasModelExtension(file) != hasModelExtension(best); });
    if (!openable.empty()) {
        request.remark =
            fmt::format("Only {} is opened, and not {}{}.", request.source.name, nameOf(openable[0].filename()),
                        openable.size() > 1 ? fmt::format(" or {} more", openable.size() - 1) : "");
    }
    return request;
}

void updateOpening(WorkspaceState& state, double secondsPassed) {
    if (ModelDocument* model = state.shownModel();
        isWatchingFile(state) && !state.opening && model->watch.hasChanged(secondsPassed)) {
        reload(state, *model);
    }
    if (state.opening) advanceOpening(state, *state.opening);
    // What a dialog is about must still be there when it is answered, and what is being saved until it is.
    const bool mustWait =
        (state.isAsking() && state.fileDialog != FileDialog::Open) || (state.plan && !state.plan->saveTo.empty());
    if (!state.opening || !state.opening->whole || mustWait || state.quitting) return;
    // The plan may have been edited while its successor loaded.
    if (state.plan && state.plan->hasUnsavedWork() && state.plan->editsAsked != state.opening->editsGivenUp) {
        return pursue(state, {Intent::Kind::ShowWhatWasOpened});
    }
    Opening opening = std::move(*state.opening);
    state.opening.reset();
    showArrival(state, std::move(opening));
}

}  // namespace bspwalk
