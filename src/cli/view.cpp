#include <numeric>

#include "cli/report.h"
#include "cli/subcommand.h"
#include "geometry/outliers.h"
#include "io/model_file.h"
#include "system/file_limits.h"
#include "ui/desktop/run_viewer.h"

namespace bspwalk {
namespace {

class ViewCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            wholeOption("time-frames", framesToTime_, 1, 1'000'000,
                        "Play a plan, or sway in a model, for this many frames, print what they took, and quit"),
            switchOption("keep-open", keepOpen_, "If the input cannot be opened, say so in the window and stay")};
        return {"view",
                "Open the window; this is the default command",
                {"INPUT", kAModelOrPlan, false},
                own + inputOptions() + optionsOf(recipe_) + viewOptions(view_) + only(optionsOf(picture_), {"size"}) +
                    jsonOption()};
    }

    void run() override {
        if (isMeasurement(view_.style.shading)) {
            throw UsageError("--shading depth or sunlight is for 'bspwalk render' to a .pfm file");
        }
        if (view_.eye && view_.eye == view_.target) throw UsageError("--eye and --target are the same point");
        if (!recipe_.treeFiles.empty() && input.isPlan()) {
            throw UsageError("the window takes --tree only for a model; 'render --top' takes it for a plan");
        }
        if (!keepOpen_ && input.isPlan()) checkReadable(input.path, kMaxPlanBytes);
        if (!keepOpen_ && !input.isPlan()) checkModelPath(input.path);
        // The first tree is shown, and the others wait in the toolbar's list and in Compare.
        RecipeOptions others;
        if (recipe_.treeFiles.size() > 1) {
            others.treeFiles.assign(recipe_.treeFiles.begin() + 1, recipe_.treeFiles.end());
            recipe_.treeFiles.resize(1);
        }
        const Recipe recipe = input.recipeFor(recipe_);
        const std::vector<double> frames =
            runViewer({.source = sourceAt(input.path, input.loading.scene),
                       .recipe = recipe,
                       .first = {request, recipe, input.loading.metresToAUnit, false, input.loadTrees(others)},
                       .windowSize = picture_.size,
                       .keepOpen = keepOpen_,
                       .framesToTime = framesToTime_.value_or(0)});
        if (frames.empty()) return;
        print({{"frames", frames.size()},
               {"median_ms", 1000 * median(frames)},
               {"mean_ms", 1000 * std::reduce(frames.begin(), frames.end()) / double(frames.size())},
               {"worst_ms", 1000 * std::ranges::max(frames)}},
              json_);
    }

private:
    RecipeOptions recipe_;
    View view_;
    PictureOptions picture_;
    std::optional<size_t> framesToTime_;
    bool keepOpen_ = false;
};

}  // namespace

SubcommandPointer makeViewCommand() { return std::make_unique<ViewCommand>(); }

}  // namespace bspwalk
