#pragma once

#include <memory>
#include <thread>

#include "bsp/tree.h"
#include "cli/options.h"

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
std::shared_ptr<const Tree> buildInput(const Options& options);

// Throws UsageError if the eye is at the target.
Camera chooseCamera(const Scene& scene, const Options& options);

}  // namespace bspwalk
