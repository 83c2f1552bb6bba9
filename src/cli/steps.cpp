#include "cli/steps.h"

#include <fmt/core.h>
#include <unistd.h>

#include <condition_variable>
#include <mutex>

#include "bsp/builder.h"
#include "io/model_file.h"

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
    return options.algorithm.empty() ? algorithms().front() : findAlgorithm(options.algorithm);
}

std::shared_ptr<const Scene> loadInput(const Options& options) {
    std::shared_ptr<const Scene> scene;
    {
        TerminalProgress progress;
        scene = loadScene(options.input, options.scene, progress);
    }
    for (const std::string& warning : scene->mesh->warnings) fmt::print(stderr, "bspwalk: warning: {}\n", warning);
    return scene;
}

std::shared_ptr<const Tree> buildInput(const Options& options) {
    const std::shared_ptr<const Scene> scene = loadInput(options);
    TerminalProgress progress;
    try {
        return buildTree(scene, chosenAlgorithm(options), options.build, progress);
    } catch (const Failure& failure) {
        throw Failure(fmt::format("{}: {}", nameOf(options.input), failure.what()));
    }
}

Camera chooseCamera(const Scene& scene, const Options& options) {
    const std::optional<Camera> camera =
        cameraAt(scene, options.eye, options.target, options.fieldOfView, options.viewport.aspect());
    if (!camera) throw UsageError("--eye and --target are the same point");
    return *camera;
}

}  // namespace bspwalk
