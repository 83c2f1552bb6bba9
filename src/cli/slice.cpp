#include <algorithm>

#include "cli/report.h"
#include "cli/subcommand.h"
#include "io/json/plan_file.h"
#include "plan/slicer.h"
#include "scene/mesh_limits.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

class SliceCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            outputOption(output_, "A .json file").required(),
            realOption("height", "H", height_, -kMaxCoordinate, kMaxCoordinate, "Along the file's vertical").required(),
            wholeOption("movers", movers_, 0, 1000,
                        "Set up to this many things going: the model's own doors for two thirds, and invented ones for "
                        "the rest"),
            wholeOption("own-doors", ownDoors_, 0, 1000,
                        "Set up to this many of the model's own doors going, and invent nothing")
                .excludes({"movers"}),
            realOption("seconds", "S", seconds_, kMinMoverSeconds, kMaxMoverSeconds, "How long they move for")};
        return {"slice", "Cut a storey into a plan", {"MODEL", kAModel}, own + inputOptions() + jsonOption()};
    }

    void run() override;

private:
    std::optional<std::string> output_;
    double height_ = 0;
    size_t movers_ = 0;
    size_t ownDoors_ = 0;
    double seconds_ = kMoverSeconds;
};

void SliceCommand::run() {
    const Path output = output_.value();
    if (!hasPlanExtension(output)) throw UsageError("a plan is written to a .json file");
    input.takesKeptVertical = true;
    input.reserveOutput(output);
    const std::shared_ptr<const Scene> scene = input.loadModel();
    std::vector<std::string> messages;
    const size_t doors = 2 * movers_ / 3;
    const MovingThings moving{doors + ownDoors_, movers_ - doors, movers_ > 0, seconds_};
    const Plan plan = input.work([&](Progress& progress) {
        return sliceStorey(*scene, height_, input.unitOf(*scene).metres, moving, progress, messages);
    });
    for (const std::string& message : messages) printWarning(nameOf(output) + ": " + message);
    writePlan(output, plan);
    print({{"segments", plan.segments.size()},
           {"moving_segments", size_t(std::ranges::count_if(plan.segments, &Segment::moves))}},
          json_);
}

}  // namespace

SubcommandPointer makeSliceCommand() { return std::make_unique<SliceCommand>(); }

}  // namespace bspwalk
