#pragma once

#include "base/progress.h"
#include "plan/plan.h"
#include "system/files.h"

namespace bspwalk {

inline bool hasPlanExtension(const Path& path) { return extensionOf(path) == ".json"; }

struct LoadedPlan {
    Plan plan;                          // settled
    std::vector<std::string> warnings;  // such as what settling it did
    std::vector<std::string> comments;  // the file's, which JSON has no place for
};

// Moves the file's comments into a field of the plan, so that saving the plan over its file loses none.
void keepComments(LoadedPlan& loaded);

// These read the "bspwalk-plan" format of docs/kinetic.md, and throw Failure with the file, segment and cause.
LoadedPlan parsePlan(std::string bytes, const Path& path, Progress& progress);
// If `path` is the demo's name, this returns the demo's plan.
LoadedPlan loadPlan(const Path& path, Progress& progress);

void writePlan(const Path& path, const Plan& plan);

}  // namespace bspwalk
