#pragma once

#include <functional>
#include <string>

#include "base/progress.h"

namespace bspwalk {

struct ProcessLimits {
    double seconds;
    size_t bytes;  // of memory, beyond what this process has already
};

// Does serial work in a process of its own, and returns what it returns. Its Failure, its crash and its passing a limit
// are all a Failure here, with the cause alone; `who` names it in those.
std::string runInChildProcess(const char* who, const std::function<std::string()>& work, const ProcessLimits& limits,
                              Progress& progress);

}  // namespace bspwalk
