#include "ui/actions.h"

#include <algorithm>

#include "plan/plan_algorithms.h"
#include "ui/opening.h"

namespace bspwalk {

void goHome(App& app) {
    if (!app.isOpen()) return;
    app.tour.reset();
    app.tools.walking = false;
    Camera& camera = app.navigator.camera;
    camera = homeView(app.scene(), camera.fieldOfView, app.view.aspect());
    camera = withRoomToExplode(app.scene(), camera, app.inspection.explosion.spread, app.view.aspect());
    app.homeCamera = camera;
    app.planView.scale = 0;
}

void flyThrough(App& app, std::vector<Tour::Stop> stops, double secondsToALeg) {
    stops.insert(stops.begin(), {app.navigator.camera, app.cutaway.section});
    app.tools.walking = false;
    app.tour.emplace(std::move(stops), secondsToALeg);
}

void glideTo(App& app, const Tour::Stop& stop) {
    constexpr double kSeconds = 0.6;
    flyThrough(app, {stop}, kSeconds);
}

std::vector<const Algorithm*> algorithmsOnOffer(const App& app) {
    std::vector<const Algorithm*> offered;
    if (app.plan) {
        for (const std::string_view name : planAlgorithms()) offered.push_back(&findAlgorithm(name));
    } else {
        for (const Algorithm& algorithm : algorithms()) offered.push_back(&algorithm);
    }
    return offered;
}

void chooseRecipe(App& app, const Recipe& recipe) {
    if (recipe == app.recipe()) return;
    if (app.plan) return app.plan->choose(recipe);
    app.bench.choose(recipe);
}

void stepAlgorithm(App& app, int step) {
    const std::vector<const Algorithm*> all = algorithmsOnOffer(app);
    const size_t place = std::ranges::find(all, app.recipe().algorithm) - all.begin();
    chooseRecipe(app, {all[(place + all.size() + step) % all.size()], app.recipe().options});
}

void keepNotes(App& app) {
    attempt(app, [&] { save(app.tools.notes, app.bench.source().notesKey()); });
}

void attempt(App& app, const std::function<void()>& work) {
    try {
        work();
    } catch (const Failure& failure) {
        app.notices.failure = failure.what();
    }
}

}  // namespace bspwalk
