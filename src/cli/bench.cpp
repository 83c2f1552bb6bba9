#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <functional>
#include <map>
#include "base/stopwatch.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "cli/subject.h"
#include "gl/context.h"
#include "gl/moving_painter.h"
#include "gl/painter.h"
#include "gl/stream_buffer.h"
#include "gl/target.h"
#include "gl/z_buffer.h"
#include "io/images/images.h"
#include "paint/visibility/nearest_depth.h"
#include "system/files.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

// Returns the driver's counts of the triangles that `draw` sends it, of the samples that they pass, and of the points
// by which it sorts triangles. It waits for them.
Vec3 countDrawn(const std::function<void()>& draw) {
    constexpr std::array<GLenum, 3> kKinds{GL_PRIMITIVES_GENERATED, GL_SAMPLES_PASSED,
                                           GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN};
    const std::array<GlQuery, 3> queries;
    for (size_t i = 0; i < kKinds.size(); ++i) glBeginQuery(kKinds[i], queries[i].name());
    draw();
    std::array<GLuint64, 3> counts{};
    for (size_t i = 0; i < kKinds.size(); ++i) {
        glEndQuery(kKinds[i]);
        glGetQueryObjectui64v(queries[i].name(), GL_QUERY_RESULT, &counts[i]);
    }
    return {counts[0] - counts[2], counts[1], counts[2]};
}

double millisecondsToDraw(const std::function<void()>& draw) {
    const Stopwatch stopwatch;
    draw();
    waitForRenderer();
    return stopwatch.milliseconds();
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
            outputOption(output_, "Write the last frame as a .png"),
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
    std::optional<std::string> output_;
    int frames_ = 60;
    std::optional<size_t> movingDoors_;
    bool masks_ = true;
    bool orbits_ = false;
};

void BenchCommand::run() {
    if (isMeasurement(view_.style.shading)) throw UsageError("bench times lit or flat shading");
    if (output_ && extensionOf(*output_) != ".png") throw UsageError("bench writes its last frame as a .png");
    if (output_) input.reserveOutput(*output_);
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

    MovingPainter painter(resources, model);
    ZBuffer zBuffer(makePlainModel(tree->scene, shot.style.shading, shot.pose.get()));
    MovingPainter movingPainter(resources, model);
    MovingPainter uncutPainter(resources, model);
    std::optional<MovingDoors> doors;
    if (movingDoors_) {
        aboutFile(input.path,
                  [&] { doors.emplace(input.rigOf(tree->scene), start.eye, *movingDoors_, subject.view().doors); });
    }
    shot.creases = false;
    shot.culling.mask = masks_;
    shot = painter.fitted(shot);
    printWarning(driver.warningAbout(viewportOf(picture_)));
    const Target withDepth(shot.viewport.width, shot.viewport.height, Target::Format::ColourWithDepthBuffer);

    // The renderers take turns frame by frame, so that a busy machine slows them all. The first round is not timed: it
    // is there to make the driver compile every shader that the path needs.
    constexpr int kWarmingFrames = 6;
    std::map<std::string, double> means;
    std::vector<double> times;
    for (int frame = -kWarmingFrames; frame < frames_; ++frame) {
        shot.camera =
            cameraOnPath(start, frame < 0 ? 1 + double(frame) / kWarmingFrames : double(frame) / frames_, orbits_);
        const auto note = [&](const char* key, double value) { means[key] += frame < 0 ? 0 : value / frames_; };
        // Whichever comes straight after the z-buffer finds the caches cold, so the painter and its variants take turns
        // at that.
        const auto paintVariants = [&] {
            Shot moving = shot;
            Shot uncut = shot;
            uncut.style.cuts = {};
            if (doors) {
                note("moving_ms", millisecondsToDraw([&] {
                         moving.pose = doors->poseIn(frame);
                         movingPainter.paint(moving);
                     }));
            }
            if (shot.style.cuts.shown) note("no_cuts_ms", millisecondsToDraw([&] { uncutPainter.paint(uncut); }));
        };
        if (frame % 2 == 0) paintVariants();
        const FramePlan* plan = nullptr;
        const size_t uploaded = bytesUploaded();
        const double time = millisecondsToDraw([&] { plan = &painter.paint(shot); });
        if (frame >= 0) times.push_back(time);
        note("painter_ms", time);
        note("uploaded_bytes", double(bytesUploaded() - uploaded));
        note("order_ms", plan->milliseconds);
        note("fragments_painted", double(plan->fragmentsWanted));
        note("draw_calls", double(plan->drawCalls()));
        note("ranges", double(plan->batches.ranges().size()));
        note("subtrees_sorted", double(plan->subtreesSorted));
        if (frame % 2 != 0) paintVariants();

        // The z-buffer is given its near plane for nothing.
        const double nearest = nearestDepth(*model, shot);
        withDepth.bind();
        for (const bool culls : {frame % 2 == 0, frame % 2 != 0}) {
            note(culls ? "culled_zbuffer_ms" : "zbuffer_ms",
                 millisecondsToDraw([&] { zBuffer.draw(shot, nearest, nullptr, *resources, culls); }));
        }
    }
    const auto slowest = times.begin() + ptrdiff_t(times.size() * 99 / 100);
    std::ranges::nth_element(times, slowest);

    Report report{{"algorithm", tree->algorithm},
                  {"frames", frames_},
                  {"painter_ms", means["painter_ms"]},
                  {"painter_99th_ms", *slowest},
                  {"order_ms", means["order_ms"]},
                  {"zbuffer_ms", means["zbuffer_ms"]},
                  {"ratio", means["painter_ms"] / means["zbuffer_ms"]}};
    for (const auto& [key, mean] : means) report[key] = mean;
    if (doors) report["moving_ratio"] = means["moving_ms"] / means["painter_ms"];
    if (shot.style.cuts.shown) report["cuts_ratio"] = means["painter_ms"] / means["no_cuts_ms"];
    if (output_) {
        writeFile(*output_, encodePng(painter.picture().readColours()));
        const Frame& frame = tree->scene->frame;
        report.update(
            {{"eye", asList(frame.toFile(shot.camera.eye))}, {"target", asList(frame.toFile(shot.camera.target))}});
    }

    // The path is followed once more for the counts, with one sample to a pixel.
    Vec3 drawn(0);
    for (int frame = 0; frame < frames_; ++frame) {
        shot.camera = cameraOnPath(start, double(frame) / frames_, orbits_);
        drawn += countDrawn([&] { painter.paint(shot, false); }) / double(frames_);
    }
    checkOpenGl("drawing");
    for (const std::string& warning : resources->takeWarnings()) printWarning(warning);
    report.update({{"triangles", drawn.x},
                   {"model_triangles", tree->scene->triangles.size()},
                   {"samples", drawn.y},
                   {"sorted_on_card", drawn.z},
                   {"tangles", statistics.tangles()},
                   {"tangled_faces", statistics.tangledFragments},
                   {"culling", nameOf(shot.culling)},
                   {"renderer", driver.name},
                   {"subpixel_bits", driver.subpixelBits}});
    print(report, json_);
}

}  // namespace

SubcommandPointer makeBenchCommand() { return std::make_unique<BenchCommand>(); }

}  // namespace bspwalk
