#pragma once

#include <memory>

#include "scene/scene.h"
#include "system/files.h"

namespace bspwalk {

bool hasModelExtension(const Path& path);

// Of files that came together, the model in the format that keeps most; or nothing if there is no model.
std::optional<Path> bestModelOf(std::span<const Path> files);

// Throws Failure for what can be told without reading the file: that it is missing, empty, too large or of another
// kind.
void checkModelPath(const Path& path);

// Reads a model by its extension, or makes the demo building. Throws Failure, naming the file and the cause.

Mesh readMesh(const Path& path, const SceneOptions& options, Progress& progress);
std::shared_ptr<const Scene> loadScene(const Path& path, const SceneOptions& options, Progress& progress);

// The model's own file and all that were read with it, which no output may replace.
std::vector<Path> inputsOf(const Path& model, const Mesh& mesh);

}  // namespace bspwalk
