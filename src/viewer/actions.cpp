#include "io/model_file.h"
#include "viewer/app.h"

namespace bspwalk {

void openSource(App& app, Source source) {
    app.bench.open(std::move(source), [&app] {
        app.up = app.bench.scene().up;
        app.drag.reset();
        goHome(app);
    });
}

void browseForModel(App& app) {
    app.browser.ask({"Open a model", hasModelExtension, [&app](const Path& path) { openSource(app, sourceAt(path)); }});
}

void goHome(App& app) {
    if (!app.bench.isOpen()) return;
    Camera& camera = app.navigator.camera;
    camera = homeView(app.bench.scene(), app.up, camera.fieldOfView, app.view.size.x / app.view.size.y);
}

void stepAlgorithm(App& app, int step) {
    const std::span<const Algorithm> all = algorithms();
    Recipe recipe = app.bench.wanted();
    recipe.algorithm = &all[(recipe.algorithm - all.data() + all.size() + step) % all.size()];
    app.bench.choose(recipe);
}

}  // namespace bspwalk
