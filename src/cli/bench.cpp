#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "base/stopwatch.h"
#include "cli/posing.h"
#include "cli/report.h"
#include "cli/shot_options.h"
#include "cli/steps.h"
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
    MovingDoors(Rig rig, const Vec3& eye, const Options& options)
        : rig_(std::move(rig)), nearest_(rig_.doors.size()), shares_(rig_.doors.size(), options.doors) {
        if (nearest_.size() < options.movingDoors) {
            throw Failure(fmt::format("{}: it has only {} doors", nameOf(options.input), nearest_.size()));
        }
        std::iota(nearest_.begin(), nearest_.end(), 0);
        std::ranges::stable_sort(nearest_, {}, [&](size_t door) { return glm::distance(rig_.doors[door].sill, eye); });
        nearest_.resize(options.movingDoors);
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

}  // namespace

void runBench(const Options& options) {
    if (isMeasurement(options.shading)) throw UsageError("bench times lit or flat shading");
    const std::shared_ptr<const Tree> tree = buildInput(options);
    Shot shot = chooseShot(*tree, options);
    const Statistics statistics = measure(*tree);
    const Camera start = shot.camera;
    checkRoomToDraw(shot.viewport.width, shot.viewport.height);
    const HeadlessContext context;
    const Driver driver = examineDriver();
    const auto resources = std::make_shared<RenderResources>(driver);
    Progress unwatched;
    const std::shared_ptr<const PaintModel> model = makePaintModel(tree, unwatched);
    Painter painter(resources, model);
    shot.pose = poseOfInput(tree->scene, options);
    const ZBuffer zBuffer(makePlainModel(tree->scene, options.shading, shot.pose.get()));
    Painter movingPainter(resources, model);
    std::optional<MovingDoors> doors;
    if (options.movingDoors > 0) doors.emplace(rigOfInput(tree->scene, options), start.eye, options);
    shot.creases = false;
    shot.culling.mask = !options.noMask;
    shot.viewport = driver.fit(shot.viewport);
    printWarning(driver.warningAbout(options.viewport));
    const Target plain(shot.viewport.width, shot.viewport.height, Target::Format::Colour);
    const Target withDepth(shot.viewport.width, shot.viewport.height, Target::Format::ColourWithDepthBuffer);

    // The two take turns frame by frame, so that a busy machine slows both. The first round is not counted: it is
    // there to make the renderer compile every shader that the path needs.
    constexpr int kWarmingFrames = 6;
    const int frames = options.frames.value_or(60);
    double painterTime = 0;
    double movingTime = 0;
    double orderTime = 0;
    double zBufferTime = 0;
    double fragments = 0;
    double drawCalls = 0;
    for (int frame = -kWarmingFrames; frame < frames; ++frame) {
        const double share = frame < 0 ? 1 + double(frame) / kWarmingFrames : double(frame) / frames;
        const double weight = frame < 0 ? 0 : 1.0 / frames;
        shot.camera = cameraOnPath(start, share, options.orbit);

        // Whichever comes straight after the z-buffer finds the caches cold, so these two take turns at that.
        const auto paintMoving = [&] {
            const Stopwatch moving;
            Shot own = shot;
            own.pose = doors->poseIn(frame);
            plain.bind();
            movingPainter.paint(own);
            waitForRenderer();
            movingTime += weight * moving.milliseconds();
        };
        if (doors && frame % 2 == 0) paintMoving();
        const Stopwatch painting;
        plain.bind();
        const FramePlan& plan = painter.paint(shot);
        waitForRenderer();
        painterTime += weight * painting.milliseconds();
        if (doors && frame % 2 != 0) paintMoving();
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
    print(report, options.json);
}

}  // namespace bspwalk
