#pragma once

#include "export/sharing.h"
#include "io/json/user_files.h"
#include "plan/plan.h"
#include "scene/scene.h"

// A walkthrough in one HTML file: the viewer that scripts/web builds, with a model or a plan inside it.
namespace bspwalk {

struct PageContents {
    std::string name;
    // Exactly one of these two must be set.
    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const Plan> plan;
    ModelNotes notes;
    Sharing sharing;
};

// Finds the web viewer in $BSPWALK_WEB, or beside or installed with the program. Throws Failure if it is missing.
Path findWebViewer();

// Returns warnings of what it has withheld. Throws Failure, as when the viewer is not built or is of another version.
std::vector<std::string> writePage(const Path& path, const PageContents& contents, Progress& progress);

}  // namespace bspwalk
