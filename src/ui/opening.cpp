#include "ui/opening.h"

#include <utility>

#include "building/units.h"
#include "generate/demo.h"
#include "generate/plan_generators.h"
#include "io/json/plan_file.h"
#include "io/model_file.h"
#include "plan/plan_algorithms.h"
#include "plan/slicer.h"
#include "ui/actions.h"
#include "ui/walking.h"

namespace bspwalk {
namespace {

void onceNothingIsUnsaved(App& app, const std::function<void()>& then) {
    if (app.plan && app.plan->editor.hasUnsavedWork()) {
        app.afterDiscarding = then;
    } else {
        then();
    }
}

// The plan may be edited while its successor loads, and is then asked about again.
std::function<void(const std::function<void()>&)> guardAgainstLaterEdits(App& app) {
    return [&app, revision = app.plan ? app.plan->editor.revision() : 0](const std::function<void()>& then) {
        if (app.plan && app.plan->editor.revision() != revision) return onceNothingIsUnsaved(app, then);
        then();
    };
}

Path identityOf(const Path& path) {
    std::error_code ignored;
    return path == kDemoName ? path
                             : std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

void startAfresh(App& app, const Path& path, const std::string& name) {
    app.drag.reset();
    app.cutaway = {};
    app.inspection.frozenEye.reset();
    app.inspection.strokesPainted.reset();
    app.tools = {.notes = loadNotes(path.empty() ? Path(name) : path)};
    app.tools.metresToAUnit = app.tools.notes.value.metresToAUnit.value_or(metresToAUnit(app.scene()));
    app.planView = {};
    app.inspector.icicleRange = {0, 1};
    if (!app.tools.notes.notice.empty()) app.notices.failure = app.tools.notes.notice;
    if (path.is_absolute()) {
        app.settings.value.addRecent(path);
        app.browser.setFolder(path.parent_path());
    }
    app.wantsHome = true;
}

void leavePlan(App& app) {
    app.plan.reset();
    app.drag.reset();
    app.tour.reset();
    app.tab = Tab::Overview;
    if (!app.modelView) return;
    ModelView view = std::move(*app.modelView);
    app.modelView.reset();
    app.navigator.camera = view.camera;
    app.cutaway = view.cutaway;
    app.tools = std::move(view.tools);
    app.tab = view.tab;
}

Plan sliceWithMovers(const Scene& scene, double floor, const ToolState& tools, double eyeHeight, Progress& progress) {
    constexpr size_t kMovers = 8;
    const UpAxis up = scene.up;
    const double height = scene.frame.toFile(upDirection(scene) * floor)[int(up)] +
                          std::min(eyeHeight / tools.metresToAUnit, 0.5 * scene.building.size()[int(up)]);
    return sliceStorey(scene, height, tools.metresToAUnit, kMovers, progress);
}

}  // namespace

bool isOpenable(const Path& path) { return hasModelExtension(path) || hasPlanExtension(path); }

void openSource(App& app, Source source, const std::function<void()>& then) {
    if (!source.path.empty()) source.identity = identityOf(source.path);
    const Stored<ModelNotes> notes = loadNotes(source.notesKey());
    if (!source.options.up) source.options.up = notes.value.up;
    onceNothingIsUnsaved(app, [&app, source, then, notice = notes.notice] {
        app.chores.cancel();
        app.bench.open(source, [&app, source, then, notice, guard = guardAgainstLaterEdits(app)] {
            // The old model's view must not come back on the new one, whatever becomes of the plan.
            app.modelView.reset();
            app.notices.failure = notice;
            guard([&app, source, then] {
                if (app.plan) leavePlan(app);
                startAfresh(app, source.identity, source.name);
                if (then) then();
            });
        });
    });
}

void showPlan(App& app, const std::string& name, const Path& path,
              const std::function<Plan(Progress&, std::vector<std::string>&)>& make,
              const std::function<void()>& then) {
    onceNothingIsUnsaved(app, [=, &app] {
        app.bench.cancel();
        const Recipe recipe{&findAlgorithm(planAlgorithms().front()), {.seed = app.recipe().options.seed}};
        const auto work = [=, &app, guard = guardAgainstLaterEdits(app)](Progress& progress) -> JobRunner::Finish {
            std::vector<std::string> warnings;
            Plan plan = make(progress, warnings);
            const auto show = [=, &app, plan = std::move(plan)] {
                auto player = std::make_unique<PlanPlayer>(name, path.empty() ? path : identityOf(path), plan, recipe,
                                                           plan.timeSpan().x);
                player->update(0);
                player->playing = true;
                if (!app.plan && app.isOpen()) {
                    app.modelView = {app.navigator.camera, app.cutaway, app.tools, app.tab};
                }
                app.plan = std::move(player);
                app.tab = Tab::Plan;
                app.notices.failure.clear();
                startAfresh(app, app.plan->path, name);
                app.notices.news.clear();
                app.notices.tellOf(warnings);
                if (then) then();
            };
            return [=] { guard(show); };
        };
        app.chores.start("Opening " + name, work,
                         [&app](const std::string& message) { app.notices.failure = message; });
    });
}

void openPlan(App& app, const Path& path, const std::function<void()>& then) {
    const auto read = [path](Progress& progress, std::vector<std::string>& warnings) {
        LoadedPlan loaded = loadPlan(path, progress);
        warnings = std::move(loaded.warnings);
        return std::move(loaded.plan);
    };
    showPlan(app, nameOf(path.filename()), path, read, then);
}

void openPath(App& app, const Path& path) {
    if (hasPlanExtension(path)) return openPlan(app, path);
    openSource(app, sourceAt(path));
}

void browseForFile(App& app) {
    app.browser.ask({"Open a model or a plan", isOpenable, [&app](const Path& path) { openPath(app, path); }});
}

void cancelOpening(App& app) {
    app.bench.cancel();
    app.chores.cancel();
}

void quit(App& app) {
    onceNothingIsUnsaved(app, [&app] { app.quitting = true; });
}

void togglePlan(App& app) {
    if (app.plan && !app.bench.isOpen()) return app.notices.tell("No model is open to go back to.");
    if (app.plan) {
        return onceNothingIsUnsaved(app, [&app] {
            const bool hadView = app.modelView.has_value();
            leavePlan(app);
            if (!hadView) startAfresh(app, app.bench.source().identity, app.name());
        });
    }
    if (!app.isOpen()) return;
    const auto slice = [isDemo = app.bench.source().path == kDemoName, scene = app.pane().tree().scene,
                        floor = currentStorey(app), tools = app.tools, eyeHeight = app.settings.value.eyeHeight](
                           Progress& progress, std::vector<std::string>& /*warnings*/) {
        return isDemo ? makeDemoPlan() : sliceWithMovers(*scene, floor, tools, eyeHeight, progress);
    };
    showPlan(app, Path(app.name()).stem().string() + " plan", "", slice);
}

void savePlan(App& app, bool askForName, const std::function<void()>& then) {
    const auto saveTo = [&app, then](const Path& path) {
        attempt(app, [&] {
            if (!app.plan) return;
            writePlan(path, app.plan->editor.plan());
            app.plan->editor.markSaved();
            app.plan->path = identityOf(path);
            app.plan->name = nameOf(path.filename());
            app.settings.value.addRecent(app.plan->path);
            app.notices.tell("Saved " + nameOf(app.plan->path));
            if (then) then();
        });
    };
    if (!askForName && !app.plan->path.empty()) return saveTo(Path(app.plan->path));
    app.browser.ask({"Save the plan", hasPlanExtension, saveTo, Path(app.name()).stem().string() + ".json"});
}

}  // namespace bspwalk
