#include "ui/workbench.h"

#include <fmt/core.h>

#include "bsp/builder.h"
#include "io/model_file.h"

namespace bspwalk {

Source sourceAt(const Path& path, const SceneOptions& options) {
    const auto load = [path](const SceneOptions& chosen, Progress& progress) {
        return loadScene(path, chosen, progress);
    };
    return {nameOf(path.filename()), path, load, options};
}

std::shared_ptr<const PaintModel> cook(const std::shared_ptr<const Scene>& scene, const Recipe& recipe,
                                       Progress& progress) {
    return makePaintModel(buildTree(scene, *recipe.algorithm, recipe.options, progress), progress);
}

void Workbench::open(const Source& source, const std::function<void()>& onOpened) {
    reopen_ = [=, this] { open(source, onOpened); };
    const auto work = [=, this, recipe = wanted_](Progress& progress) -> JobRunner::Finish {
        const std::shared_ptr<const Scene> scene = source.load(source.options, progress);
        return [=, this, model = cook(scene, recipe, progress)] {
            pane.show(std::make_shared<RenderResources>(examineDriver()), model);
            cache.clear();
            cache.add(recipe, model);
            source_ = source;
            shown_ = recipe;
            reopen_ = nullptr;
            notices_.failure.clear();
            onOpened();
        };
    };
    jobs_.start("Opening " + source.name, work, [this](const std::string& message) { fail(message); });
}

void Workbench::choose(const Recipe& recipe) {
    wanted_ = recipe;
    if (reopen_) return std::function(reopen_)();
    if (!isOpen()) {
        shown_ = recipe;
        return;
    }
    const auto show = [=, this](const std::shared_ptr<const PaintModel>& model) {
        if (model.get() != &pane.model()) pane.show(pane.resources(), model);
        cache.add(recipe, model);
        shown_ = recipe;
        notices_.failure.clear();
    };
    const auto work = [=, scene = pane.tree().scene,
                       known = cache.find(recipe)](Progress& progress) -> JobRunner::Finish {
        return [=, model = known ? known : cook(scene, recipe, progress)] { show(model); };
    };
    jobs_.start(fmt::format("Building with {}", recipe.algorithm->name), work,
                [this](const std::string& message) { fail(message); });
}

void Workbench::cancel() {
    jobs_.cancel();
    wanted_ = shown_;
    reopen_ = nullptr;
}

void Workbench::fail(const std::string& message) {
    cancel();
    notices_.failure = message;
}

}  // namespace bspwalk
