#include "ui/companion.h"

namespace bspwalk {

void Companion::poll(Workbench& bench, Shading shading, Notices& notices) {
    const std::shared_ptr<const Scene> scene = bench.isOpen() && choice.any() ? bench.pane.tree().scene : nullptr;
    if (choice == made_ && scene == scene_ && options_ == bench.shown().options && shading == shading_) {
        return jobs_.poll();
    }
    made_ = choice;
    scene_ = scene;
    options_ = bench.shown().options;
    shading_ = shading;
    jobs_.cancel();
    pane.clear();
    if (!scene) return;

    const Recipe recipe{choice.algorithm, options_};
    const auto work = [=, this, &bench, known = bench.cache.find(recipe)](Progress& progress) -> JobRunner::Finish {
        if (recipe.algorithm == nullptr)
            return [=, this, &bench] { pane.showZBuffer(bench.pane.resources(), makePlainModel(scene, shading)); };
        return [=, this, &bench, model = known ? known : cook(scene, recipe, progress)] {
            pane.show(bench.pane.resources(), model);
            bench.cache.add(recipe, model);
        };
    };
    jobs_.start(choice.zBuffer ? "z-buffer" : choice.algorithm->name, work,
                [this, &notices](const std::string& message) {
                    notices.failure = message;
                    choice = {};
                });
}

}  // namespace bspwalk
