#pragma once

#include "building/rig.h"
#include "cli/options.h"
#include "io/json/user_files.h"

// A model as --doors and --time pose it.
namespace bspwalk {

// What the window has kept for the input, once that is loaded.
const ModelNotes& notesOfInput(const Options& options);

// With the vertical that the user has given the model, unless --up is given.
Options uprightAsKept(Options options);

// That of --units, or else the one that is kept, or else the scene's own.
Unit unitOfInput(const Scene& scene, const Options& options);
// For a command that states true lengths. Throws Failure if the unit is unknown.
double knownUnitOfInput(const Scene& scene, const Options& options);

// With the units and the doors that the user has given the model.
Rig rigOfInput(const std::shared_ptr<const Scene>& scene, const Options& options);

// Null if all is at rest.
std::shared_ptr<const Pose> poseOf(const Rig& rig, const Options& options);
std::shared_ptr<const Pose> poseOfInput(const std::shared_ptr<const Scene>& scene, const Options& options);

// For work that needs a whole scene: the input, loaded, with all that has moved standing where it is.
std::shared_ptr<const Scene> loadPosedInput(const Options& options);

}  // namespace bspwalk
