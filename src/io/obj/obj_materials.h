#pragma once

#include <span>

#include "base/progress.h"
#include "io/side_files.h"
#include "scene/mesh.h"
#include "system/files.h"
#include "system/warnings.h"

namespace bspwalk {

// The words of an mtllib statement.
struct LibraryStatement {
    std::string names;
    size_t line;
};

// Fills in the mesh's materials, which so far have only their names, and loads their textures. Whatever is missing
// or broken is a warning, and costs only itself.
void loadMaterials(const Path& objPath, std::span<const LibraryStatement> statements, const FileScope& scope,
                   Mesh& mesh, Warnings& warnings, Progress& progress);

}  // namespace bspwalk
