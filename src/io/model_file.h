#pragma once

#include <memory>

#include "scene/scene.h"
#include "system/files.h"

namespace bspwalk {

bool hasModelExtension(const Path& path);

// Returns the model among `files` whose format keeps the most information, or nothing if none is a model.
std::optional<Path> bestModelOf(std::span<const Path> files);

// Throws Failure for what can be told without reading the file: that it is missing, empty, too large or of another
// kind.
void checkModelPath(const Path& path);

// Reads a model by its extension, or makes the demo building. Throws Failure, naming the file and the cause.

Mesh readMesh(const Path& path, const SceneOptions& options, Progress& progress);
std::shared_ptr<const Scene> loadScene(const Path& path, const SceneOptions& options, Progress& progress);

// Returns the model's own file and all that were read with it, which no output may replace.
std::vector<Path> inputsOf(const Path& model, const Mesh& mesh);

}  // namespace bspwalk
