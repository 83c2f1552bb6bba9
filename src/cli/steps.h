#pragma once

#include <memory>
#include <thread>

#include "bsp/tree.h"
#include "cli/options.h"
#include "io/files.h"
#include "plan/plan_tree.h"

// What several commands do alike.
namespace bspwalk {

// Shows itself on standard error while it lives, if that is a terminal.
class TerminalProgress : public Progress {
public:
    explicit TerminalProgress(const std::string& subject = "");

private:
    std::jthread watcher_;
};

// Throws before any work is done if the output, if any, cannot be written or is the input.
void checkOutput(const Options& options);

const Algorithm& chosenAlgorithm(const Options& options);

// Loads the input and prints its warnings.
std::shared_ptr<const Scene> loadInput(const Options& options);
Plan loadPlanInput(const Options& options);

// A plan is raised into walls.
std::shared_ptr<const Tree> buildInput(const Options& options);
PlanTree buildPlanInput(const Plan& plan, const Options& options);

// Puts the input's name before any Failure of `work`.
template <typename Work>
auto aboutInput(const Options& options, Work work) {
    try {
        return work();
    } catch (const Failure& failure) {
        throw Failure(nameOf(options.input) + ": " + failure.what());
    }
}

// All of the picture that the flags decide, but for the rasteriser's precision. Throws UsageError if they make none.
Shot chooseShot(const Tree& tree, const Options& options);
Inspection chooseInspection(const Options& options);

}  // namespace bspwalk
