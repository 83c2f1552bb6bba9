#pragma once

#include <memory>

#include "bsp/size_limit.h"
#include "bsp/tree.h"
#include "cli/options.h"
#include "cli/terminal_progress.h"
#include "plan/plan_tree.h"
#include "system/files.h"
#include "workspace/jobs/built_tree.h"

// What several commands do alike.
namespace bspwalk {

// Throws before any work is done if an output cannot be written, is another output, or is the input. The input's side
// files are checked as it is loaded.
void checkOutput(const Options& options);
// The model, its side files and the tree file.
std::vector<Path> inputsOf(const Options& options, const Mesh& mesh = {});
// Throws UsageError if the output is one of them.
void checkSpares(std::span<const Path> inputs, const Path& output);

// Adds the flag to any complaint of `work` about the size limit.
template <typename Work>
auto namingSizeFlag(Work work) {
    try {
        return work();
    } catch (const SizeLimitPassed& failure) {
        throw Failure(namingFlag(failure));
    }
}

// Does work on the input with a progress line, which is gone before anything else is printed. A Failure names the
// input.
template <typename Work>
auto workOnInput(const Options& options, Work work) {
    TerminalProgress progress;
    return aboutFile(options.input, [&] { return namingSizeFlag([&] { return work(progress); }); });
}

// Reads what the flags name and every command needs: the time of --when, the planes of --tree, and the kept vertical,
// by which a viewpoint, a storey or a room is meant.
void loadFlagsFiles(Options& options);

const Algorithm& chosenAlgorithm(const Options& options);

// Loads the input and prints its warnings.
std::shared_ptr<const Scene> loadInput(const Options& options);
Plan loadPlanInput(const Options& options, std::vector<std::string>* warnings = nullptr);

std::shared_ptr<const Tree> buildTreeOfInput(const std::shared_ptr<const Scene>& scene, const Options& options);
std::shared_ptr<const Tree> buildModelInput(const Options& options);
// A plan is raised into walls.
std::shared_ptr<const Tree> buildInput(const Options& options);
PlanTree buildPlanInput(const Plan& plan, const Options& options);
// Its two halves, for a plan that is built again for every frame.
PlanTree buildPlanQuietly(const Plan& plan, const Options& options);
void warnOfMisfit(const PlanTree& tree, const Options& options);

}  // namespace bspwalk
