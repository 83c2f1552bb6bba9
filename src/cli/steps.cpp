#include "cli/steps.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <condition_variable>
#include <mutex>

#include "bsp/builder.h"
#include "io/model_file.h"
#include "io/plan_file.h"
#include "plan/plan_algorithms.h"
#include "plan/raise.h"

namespace bspwalk {

TerminalProgress::TerminalProgress(const std::string& subject) {
    if (isatty(STDERR_FILENO) == 0) return;
    watcher_ = std::jthread([this, prefix = subject.empty() ? "" : subject + ": "](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(200), [&] { return stop.stop_requested(); })) {
            fmt::print(stderr, "\r{}{}: {:.0f}%\x1B[K", prefix, stage(), 100 * fraction());
        }
        fmt::print(stderr, "\r\x1B[K");
    });
}

void checkOutput(const Options& options) {
    if (options.output.empty()) return;
    std::error_code ignored;
    if (std::filesystem::equivalent(options.input, options.output, ignored)) {
        throw UsageError(nameOf(options.output) + " is the input, and would be overwritten");
    }
    checkWritable(options.output);
}

const Algorithm& chosenAlgorithm(const Options& options) {
    if (!hasPlanExtension(options.input))
        return options.algorithm.empty() ? algorithms().front() : findAlgorithm(options.algorithm);
    if (options.algorithm.empty()) return findAlgorithm(planAlgorithms().front());
    if (std::ranges::count(planAlgorithms(), options.algorithm) > 0) return findAlgorithm(options.algorithm);
    throw UsageError(fmt::format("{} is for models; for a plan, choose from {}", options.algorithm,
                                 fmt::join(planAlgorithms(), ", ")));
}

namespace {

void printWarnings(std::span<const std::string> warnings) {
    for (const std::string& warning : warnings) fmt::print(stderr, "bspwalk: warning: {}\n", warning);
}

// The progress line is gone before anything else is printed.
template <typename Work>
auto watched(Work work) {
    TerminalProgress progress;
    return work(progress);
}

}  // namespace

std::shared_ptr<const Scene> loadInput(const Options& options) {
    if (hasPlanExtension(options.input))
        throw Failure(nameOf(options.input) + ": this command takes a model, and a .json file is a plan");
    auto scene = watched([&](Progress& progress) { return loadScene(options.input, options.scene, progress); });
    printWarnings(scene->mesh->warnings);
    return scene;
}

Plan loadPlanInput(const Options& options) {
    if (hasModelExtension(options.input))
        throw Failure(nameOf(options.input) + ": this is a model; 'bspwalk slice' makes a plan of it");
    LoadedPlan loaded = watched([&](Progress& progress) { return loadPlan(options.input, progress); });
    printWarnings(loaded.warnings);
    return std::move(loaded.plan);
}

PlanTree buildPlanInput(const Plan& plan, const Options& options) {
    TerminalProgress progress;
    return aboutInput(options, [&] {
        return buildPlanTree(plan, options.time, chosenAlgorithm(options).name, options.build, progress);
    });
}

std::shared_ptr<const Tree> buildInput(const Options& options) {
    if (hasPlanExtension(options.input)) {
        const Plan plan = loadPlanInput(options);
        return raise(plan, options.time, buildPlanInput(plan, options), plan.bounds());
    }
    const std::shared_ptr<const Scene> scene = loadInput(options);
    TerminalProgress progress;
    return aboutInput(options, [&] { return buildTree(scene, chosenAlgorithm(options), options.build, progress); });
}

Inspection chooseInspection(const Options& options) {
    Inspection inspection = options.inspection;
    inspection.cuts.shown &= options.levels > 0;
    inspection.cuts.lastLevel = std::max(options.levels - 1, 0);
    return inspection;
}

Shot chooseShot(const Tree& tree, const Options& options) {
    const Scene& scene = *tree.scene;
    const std::optional<Camera> camera = cameraAt(scene, options.eye, options.target, options.fieldOfView,
                                                  options.viewport.aspect(), options.orthographic);
    if (!camera) throw UsageError("--eye and --target are the same point");
    Shot shot{.camera = *camera,
              .viewport = options.viewport,
              .shading = options.shading,
              .creases = !options.noCreases,
              .inspection = chooseInspection(options)};
    if (options.section) shot.cutaway.section = scene.frame.toScene(*options.section);
    if (const uint32_t node = shot.inspection.selection.node; node != kNoNode && node >= tree.nodes.size()) {
        throw UsageError(fmt::format("--select {}: the tree has only {} nodes", node, tree.nodes.size()));
    }
    if (shot.shading == Shading::Depth && (shot.inspection.cuts.shown || shot.inspection.overdraw ||
                                           shot.inspection.cutsMade || shot.inspection.selection.node != kNoNode)) {
        throw UsageError("--shading depth gives distances, and cannot show the inspector's overlays");
    }
    return shot;
}

}  // namespace bspwalk
