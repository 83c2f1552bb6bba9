#pragma once

#include <functional>
#include <string>

#include "base/progress.h"

namespace bspwalk {

struct ProcessLimits {
    double seconds;
    size_t bytes;  // of memory, beyond what this process has already
};

// Runs serial work in a child process, and returns its result. If the work throws Failure, crashes or passes a limit,
// this throws Failure with the cause alone; `who` names the work in that message.
std::string runInChildProcess(const char* who, const std::function<std::string()>& work, const ProcessLimits& limits,
                              Progress& progress);

}  // namespace bspwalk
