#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "base/stopwatch.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "cli/subject.h"
#include "gl/context.h"
#include "gl/painter.h"
#include "gl/target.h"
#include "gl/z_buffer.h"
#include "paint/visibility/nearest_depth.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

// `share` runs from 0 to 1 along the path.
Camera cameraOnPath(const Camera& start, double share, bool orbit) {
    const Vec3 sight = start.target - start.eye;
    const Vec3 turned = rotate(sight, start.up, 2 * std::numbers::pi * share);
    Camera camera = start;
    camera.eye = orbit ? start.target - turned : start.eye + 0.1 * share * sight;
    camera.target = camera.eye + turned;
    return camera;
}

// The doors nearest to the camera, each at a phase of its own, and none ever at rest.
class MovingDoors {
public:
    MovingDoors(Rig rig, const Vec3& eye, size_t count, double othersOpen)
        : rig_(std::move(rig)), nearest_(rig_.doors.size()), shares_(rig_.doors.size(), othersOpen) {
        if (nearest_.size() < count) throw Failure(fmt::format("it has only {} doors", nearest_.size()));
        std::iota(nearest_.begin(), nearest_.end(), 0);
        std::ranges::stable_sort(nearest_, {}, [&](size_t door) { return glm::distance(rig_.doors[door].sill, eye); });
        nearest_.resize(count);
    }

    std::shared_ptr<const Pose> poseIn(int frame) {
        for (const size_t door : nearest_) shares_[door] = 0.5 + 0.49 * std::sin(0.2 * frame + double(door));
        return rig_.poseAt(shares_, std::nullopt);
    }

private:
    Rig rig_;
    std::vector<size_t> nearest_;
    std::vector<double> shares_;
};

class BenchCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            wholeOption("frames", frames_, 1, 100'000, "Frames to time"),
            wholeOption("moving-doors", movingDoors_, 1, 100'000, "Also time frames in which the N nearest doors move"),
            switchOption("no-mask", masks_, "Cull only what is off screen", false),
            switchOption("orbit", orbits_, "Circle the target rather than turn on the spot")};
        return {"bench",
                "Time the painter beside a z-buffer",
                {"MODEL", kAModel},
                own + inputOptions() + optionsOf(recipe_) + viewOptions(view_) + only(optionsOf(picture_), {"size"}) +
                    jsonOption()};
    }

    void run() override;

private:
    RecipeOptions recipe_;
    View view_;
    PictureOptions picture_;
    int frames_ = 60;
    std::optional<size_t> movingDoors_;
    bool masks_ = true;
    bool orbits_ = false;
};

void BenchCommand::run() {
    if (isMeasurement(view_.style.shading)) throw UsageError("bench times lit or flat shading");
    const Subject subject(input, recipe_, request);
    const std::shared_ptr<const PaintModel>& model = subject.model();
    const std::shared_ptr<const Tree>& tree = model->tree;
    Shot shot = subject.shotOf(subject.view(), picture_);
    const Statistics statistics = measure(*tree);
    const Camera start = shot.camera;
    checkRoomToDraw(shot.viewport.width, shot.viewport.height);
    const HeadlessContext context;
    const Driver driver = examineDriver();
    const auto resources = std::make_shared<RenderResources>(driver);

    Painter painter(resources, model);

    const ZBuffer zBuffer(makePlainModel(tree->scene, shot.style.shading, shot.pose.get()));
    Painter movingPainter(resources, model);
    Painter uncutPainter(resources, model);
    std::optional<MovingDoors> doors;
    if (movingDoors_) {
        aboutFile(input.path,
                  [&] { doors.emplace(input.rigOf(tree->scene), start.eye, *movingDoors_, subject.view().doors); });
    }
    shot.creases = false;
    shot.culling.mask = masks_;
    shot.viewport = driver.fit(shot.viewport);
    printWarning(driver.warningAbout(viewportOf(picture_)));
    const Target plain(shot.viewport.width, shot.viewport.height, Target::Format::Colour);
    const Target withDepth(shot.viewport.width, shot.viewport.height, Target::Format::ColourWithDepthBuffer);

    // The two take turns frame by frame, so that a busy machine slows both. The first round is not counted: it is
    // there to make the renderer compile every shader that the path needs.
    constexpr int kWarmingFrames = 6;
    const int frames = frames_;
    double painterTime = 0;
    double movingTime = 0;
    double uncutTime = 0;
    double orderTime = 0;
    double zBufferTime = 0;
    double fragments = 0;
    double drawCalls = 0;
    for (int frame = -kWarmingFrames; frame < frames; ++frame) {
        const double share = frame < 0 ? 1 + double(frame) / kWarmingFrames : double(frame) / frames;
        const double weight = frame < 0 ? 0 : 1.0 / frames;
        shot.camera = cameraOnPath(start, share, orbits_);

        // Whichever comes straight after the z-buffer finds the caches cold, so the painter and its variants take turns
        // at that.
        const auto paintVariants = [&] {
            const auto timeOf = [&](Painter& variant, const auto& vary) {
                const Stopwatch stopwatch;
                Shot own = shot;
                vary(own);
                plain.bind();
                variant.paint(own);
                waitForRenderer();
                return weight * stopwatch.milliseconds();
            };
            if (doors) movingTime += timeOf(movingPainter, [&](Shot& own) { own.pose = doors->poseIn(frame); });
            if (shot.style.cuts.shown) uncutTime += timeOf(uncutPainter, [](Shot& own) { own.style.cuts = {}; });
        };
        if (frame % 2 == 0) paintVariants();
        const Stopwatch painting;
        plain.bind();
        const FramePlan& plan = painter.paint(shot);
        waitForRenderer();
        painterTime += weight * painting.milliseconds();
        if (frame % 2 != 0) paintVariants();
        orderTime += weight * plan.milliseconds;
        fragments += weight * double(plan.itemsWanted);
        drawCalls += weight * double(plan.drawCalls());

        // The z-buffer is given its near plane for nothing.
        const double nearest = nearestDepth(*model, shot);
        const Stopwatch buffering;
        withDepth.bind();
        zBuffer.draw(shot, nearest, nullptr, *resources);
        waitForRenderer();
        zBufferTime += weight * buffering.milliseconds();
    }
    checkOpenGl("drawing");
    for (const std::string& warning : resources->takeWarnings()) printWarning(warning);
    Report report{{"algorithm", tree->algorithm},    {"frames", frames},
                  {"painter_ms", painterTime},       {"order_ms", orderTime},
                  {"zbuffer_ms", zBufferTime},       {"ratio", painterTime / zBufferTime},
                  {"fragments_painted", fragments},  {"draw_calls", drawCalls},
                  {"tangles", statistics.tangles()}, {"tangled_faces", statistics.tangledFragments},
                  {"renderer", driver.name},         {"subpixel_bits", driver.subpixelBits}};
    if (doors) report.update({{"moving_ms", movingTime}, {"moving_ratio", movingTime / painterTime}});
    if (shot.style.cuts.shown) report.update({{"no_cuts_ms", uncutTime}, {"cuts_ratio", painterTime / uncutTime}});
    print(report, json_);
}

}  // namespace

SubcommandPointer makeBenchCommand() { return std::make_unique<BenchCommand>(); }

}  // namespace bspwalk
