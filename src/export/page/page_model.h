#pragma once

#include "base/progress.h"
#include "export/sharing.h"
#include "io/json/user_files.h"
#include "scene/scene.h"

namespace bspwalk {

// The mesh that a page carries, with only what may be shared. `notes` are rewritten to name things as that mesh does,
// and their last view is the page's first. A warning tells of each thing that is withheld.
Mesh meshForPage(const Scene& scene, ModelNotes& notes, const Sharing& sharing, std::vector<std::string>& warnings,
                 Progress& progress);

}  // namespace bspwalk
