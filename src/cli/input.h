#pragma once

#include <stdexcept>

#include "building/rig.h"
#include "cli/terminal_progress.h"
#include "io/json/user_files.h"
#include "plan/plan_tree.h"
#include "view/render_request.h"
#include "workspace/jobs/built_tree.h"

namespace bspwalk {

// Flags that are each well formed but make no sense together. The exit status is 2.
class UsageError : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

// Adds the flag to any complaint of `work` about the size limit.
template <typename Work>
auto namingSizeFlag(Work work) {
    try {
        return work();
    } catch (const SizeLimitPassed& failure) {
        throw Failure(namingFlag(failure));
    }
}

// The file that a command works on, with what the window has kept for it. It prints each warning as it arises, and
// sees that no output of the command replaces a file that was read.
class Input {
public:
    std::string path;
    Loading loading;
    // Storeys, rooms and viewpoints are meant by the vertical that the user has given the model, unless --up is given.
    bool takesKeptVertical = false;
    bool isTakenForAPlan = false;  // whatever its name

    std::string name() const { return nameOf(path); }
    bool isPlan() const;

    // Call this before any work is done. It throws if the file cannot be written, or is one that is read.
    void reserveOutput(const Path& output);
    // Throws UsageError if the file is one of those read so far.
    void checkSpares(const Path& output) const;
    const std::vector<Path>& filesRead() const { return filesRead_; }

    // Does work with a progress line, which is gone before anything else is printed. A Failure names the input.
    template <typename Work>
    auto work(Work task) const {
        TerminalProgress progress;
        return aboutFile(path, [&] { return namingSizeFlag([&] { return task(progress); }); });
    }

    // Reads the tree file, if the options name one.
    Recipe recipeFor(const RecipeOptions& options);
    std::vector<std::shared_ptr<const GivenCuts>> loadTrees(const RecipeOptions& options);

    // A viewpoint that the request names is looked for before the long part of the work.
    std::shared_ptr<const Scene> loadModel(const ViewRequest& request = {});
    // The model with all that has moved standing where it is, for work that needs a whole scene.
    std::shared_ptr<const Scene> loadPosedModel(const View& view);
    Plan loadPlan(double time, std::vector<std::string>* warnings = nullptr) const;

    // These are known once a model is loaded.
    const ModelNotes& notes() const { return notes_; }
    // That of --units, or else the one that is kept, or else the scene's own.
    Unit unitOf(const Scene& scene) const;
    // For a command that states true lengths. Throws Failure if the unit is unknown.
    void requireUnit(const Scene& scene) const;
    // With the doors that the user has given the model.
    Rig rigOf(const std::shared_ptr<const Scene>& scene) const;
    // Null if all is at rest.
    std::shared_ptr<const Pose> poseOf(const std::shared_ptr<const Scene>& scene, const View& view) const;

    std::shared_ptr<const Tree> build(const std::shared_ptr<const Scene>& scene, const Recipe& recipe) const;
    PlanTree build(const Plan& plan, double time, const Recipe& recipe) const;
    // Loads and builds either kind of input. A plan is raised into walls.
    std::shared_ptr<const Tree> loadTree(const Recipe& recipe, double time);

private:
    void noteRead(std::span<const Path> files);

    ModelNotes notes_;
    std::vector<Path> filesRead_;
    std::vector<Path> outputs_;
    mutable bool hasToldOfMisfit_ = false;
};

}  // namespace bspwalk
