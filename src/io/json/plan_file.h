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

// Moves them into a field of the plan, so that saving it over its file loses none.
void keepComments(LoadedPlan& loaded);

// The "bspwalk-plan" format of docs/kinetic.md. Both throw Failure with the file, the segment and the cause.
LoadedPlan parsePlan(std::string bytes, const Path& path, Progress& progress);
// The demo's name gives the demo's plan.
LoadedPlan loadPlan(const Path& path, Progress& progress);

void writePlan(const Path& path, const Plan& plan);

}  // namespace bspwalk
