#pragma once

#include <string>
#include <vector>

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// What an export may pass on to whoever gets it.
struct Sharing {
    std::vector<Path> folders;  // whose files it may take; resolved
    bool withProperties = false;
    bool withHidden = false;
};

// Leaves in a mesh only what its faces use, and only images from these folders; a warning names each other one.
// Throws Failure if its very shapes come from elsewhere. Afterwards the mesh holds no path of this machine.
void keepOnlyWhatIsShared(Mesh& mesh, std::span<const Path> folders, std::vector<std::string>& warnings);

}  // namespace bspwalk
