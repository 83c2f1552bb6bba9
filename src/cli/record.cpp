#include <fmt/format.h>

#include <numbers>

#include "building/storeys.h"
#include "cli/offscreen_renderer.h"
#include "cli/subcommand.h"
#include "export/pictures/animation_writer.h"
#include "geometry/polygon.h"
#include "io/images/images.h"
#include "system/file_limits.h"
#include "system/terminal.h"
#include "workspace/model/viewpoints.h"
#include "workspace/view/pacing.h"

namespace bspwalk {
namespace {

// What one frame shows. `share` runs from 0 to 1 over the recording.
struct RecordedFrame {
    int number;
    double share;
    View view;
    PictureOptions picture;
};

// What changes from frame to frame.
struct Script {
    Pacing pacing;
    std::function<void(RecordedFrame&)> direct;
};

// Doors open as the eye comes close, and are otherwise as far open as the view has them.
std::shared_ptr<const Pose> poseOnTour(const Rig& rig, const View& view, const Vec3& eye) {
    // These are in heights of the door, from a line across it at about the height of an eye.
    constexpr double kLineUp = 0.7;
    constexpr double kOpenWithin = 0.6;
    constexpr double kShutBeyond = 1.25;
    const Vec3 up = upDirection(*rig.scene);
    std::vector<double> shares;
    shares.reserve(rig.doors.size());
    for (const Door& door : rig.doors) {
        const Vec3 middle = door.sill + up * (kLineUp * door.height);
        const Vec3 half = glm::cross(door.through, up) * (door.width / 2);
        const double heights = distanceToSegment(eye, middle - half, middle + half) / door.height;
        shares.push_back(std::max(view.doors, 1 - glm::smoothstep(kOpenWithin, kShutBeyond, heights)));
    }
    return rig.poseAt(shares, view.time);
}

void aimView(View& view, const Camera& camera, const Frame& frame) {
    view.eye = frame.toFile(camera.eye);
    view.target = frame.toFile(camera.target);
    view.fieldOfView = camera.fieldOfView;
    view.orthographic = camera.orthographic;
}

void prepareFolder(const Path& folder) {
    if (const std::string extension = extensionOf(folder); extension == ".png" || extension == ".svg") {
        throw UsageError("record writes a .mp4, .gif or .webp file, or numbered .png files in a folder");
    }
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) throw Failure(fmt::format("{}: it cannot be made a folder: {}", nameOf(folder), error.message()));
}

class RecordCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            outputOption(output_, "A .webp, a .mp4 or .gif (through ffmpeg), or a folder for numbered .png files")
                .required(),
            choiceOption("of", recorded_, {"build", "paint", "tour", "time", "doors"},
                         "What changes from frame to frame")
                .required(),
            wholeOption("frames", frames_, 1, 10'000,
                        "How many (default: 30 to a second of a tour; else 60, or one for each cut of a smaller tree)"),
            realOption("until", "T", until_, -kMaxTime, kMaxTime,
                       "With --of time or doors: when it ends (default: the last key)")};
        return {"record",
                "Draw the build, the painting, a tour, time or doors, frame by frame",
                {"INPUT", kAModelOrPlan},
                own + inputOptions() + optionsOf(recipe_) + viewOptions(view_) + optionsOf(picture_)};
    }

    void run() override;

private:
    Script scriptOf(Subject& subject) const;
    Script scriptOfBuild(const Subject& subject) const;
    Script scriptOfPaint(const Subject& subject) const;
    Script scriptOfOrbit(const Subject& subject) const;
    Script scriptOfTour(Subject& subject) const;
    Script scriptOfTime(Subject& subject) const;
    Script scriptOfDoors(Subject& subject) const;

    RecipeOptions recipe_;
    View view_;
    PictureOptions picture_;
    std::optional<std::string> output_;
    Recorded recorded_ = Recorded::Build;
    std::optional<int> frames_;
    std::optional<double> until_;
};

Script RecordCommand::scriptOfBuild(const Subject& subject) const {
    const auto cuts = uint32_t(TreeIndex(subject.tree()).byLevel.size());
    const Pacing pacing = pacingOfBuild(cuts, frames_);
    return {pacing, [=](RecordedFrame& frame) { frame.picture.cutsMade = cutsMadeAt(pacing, frame.number, cuts); }};
}

Script RecordCommand::scriptOfPaint(const Subject& subject) const {
    if (picture_.top || picture_.diagram) throw UsageError("--of paint is of the 3D view");
    const Shot shot = subject.shotOf(subject.view(), picture_);
    DisplayedTree displayed(subject.model());
    displayed.update(shot);
    const auto items = uint32_t(FramePlanner().plan(displayed, shot).fragmentsWanted);
    const Pacing pacing = pacingOfPaint(items, frames_);
    return {pacing,
            [=](RecordedFrame& frame) { frame.picture.itemsPainted = itemsPaintedAt(pacing, frame.number, items); }};
}

// A model with fewer than two viewpoints is circled once.
Script RecordCommand::scriptOfOrbit(const Subject& subject) const {
    const Pacing pacing = pacingOfTour(kSecondsOfAnOrbit, frames_);
    const Shot start = subject.shotOf(subject.view(), picture_);
    return {pacing, [=, &coordinates = subject.scene().frame](RecordedFrame& frame) {
                aimView(frame.view, orbited(start.camera, double(frame.number) / pacing.frames), coordinates);
                if (start.cutaway.section) frame.view.section = coordinates.toFile(*start.cutaway.section);
            }};
}

Script RecordCommand::scriptOfTour(Subject& subject) const {
    const Scene& scene = subject.scene();
    std::vector<Tour::Stop> stops;
    stops.reserve(input.notes().viewpoints.size());
    for (const Viewpoint& viewpoint : input.notes().viewpoints) stops.push_back(stopAt(scene, viewpoint.view));
    if (stops.size() < 2) return scriptOfOrbit(subject);
    const double unit = input.unitOf(scene).metres;
    const double ground = groundStorey(scene, subject.context(1).catalogue().heights(), upDirection(scene), unit);
    const Rig rig = input.rigOf(subject.tree().scene);
    if (input.work([&](Progress& progress) { return findWays(stops, subject.tree(), rig, unit, ground, progress); }) >
        0) {
        printWarning(input.name() + ": some viewpoints have no way between them, so the tour goes through walls");
    }
    const bool hidesByFlags = subject.view().storey || subject.view().hiding;
    const Tour tour = walkingTour(std::move(stops), unit);
    // A stop that says nothing of the sun or of hiding leaves them as the last one had them.
    return {pacingOfTour(tour.seconds(), frames_),
            [=, this, &subject, last = subject.view()](RecordedFrame& frame) mutable {
                const Tour::Stop stop = Tour(tour).advance(frame.share * tour.seconds());
                const Frame& coordinates = subject.scene().frame;
                aimView(last, stop.camera, coordinates);
                last.section = stop.section ? coordinates.toFile(*stop.section) : subject.view().section;
                if (stop.sun) last.sun = stop.sun->with(view_.sun.value_or(Sun()));
                if (stop.hiding && !hidesByFlags) last.hiding = *stop.hiding;
                frame.view = last;
                subject.setPose(poseOnTour(rig, last, stop.camera.eye));
            }};
}

Script RecordCommand::scriptOfTime(Subject& subject) const {
    const Animation& animation = subject.scene().mesh->animation;
    if (subject.plan() == nullptr && animation.joints.empty()) {
        throw Failure(input.name() + ": nothing in it moves; --of time takes a plan or an animated model");
    }
    const Vec2 span = subject.plan() != nullptr ? subject.plan()->timeSpan() : animation.timeSpan();
    const double from = subject.view().time.value_or(span.x);
    const double until = until_.value_or(span.y);
    const Rig rig = subject.plan() != nullptr ? Rig() : input.rigOf(subject.tree().scene);
    return {pacingOfTime(until - from, frames_), [=, &subject](RecordedFrame& frame) {
                const double time = std::lerp(from, until, frame.share);
                if (subject.plan() != nullptr) return subject.moveTo(time);
                subject.setPose(rig.poseAt(std::vector(rig.doors.size(), frame.view.doors), time));
            }};
}

// With --until, an animation runs on too.
Script RecordCommand::scriptOfDoors(Subject& subject) const {
    if (subject.plan() != nullptr) throw Failure(input.name() + ": a plan's doors move with its time; see --of time");
    const Rig rig = input.rigOf(subject.tree().scene);
    if (rig.doors.empty()) throw Failure(input.name() + ": it has no doors");
    const Pacing pacing = pacingOfDoors(frames_);
    return {pacing, [=, this, &subject](RecordedFrame& frame) {
                const double open = doorsOpenAt(pacing, frame.number);
                const std::optional<double> time =
                    until_ ? std::lerp(frame.view.time.value_or(0), *until_, frame.share) : frame.view.time;
                subject.setPose(rig.poseAt(std::vector(rig.doors.size(), open), time));
            }};
}

Script RecordCommand::scriptOf(Subject& subject) const {
    if (recorded_ == Recorded::Build) return scriptOfBuild(subject);
    if (recorded_ == Recorded::Paint) return scriptOfPaint(subject);
    if (recorded_ == Recorded::Tour) return scriptOfTour(subject);
    return recorded_ == Recorded::Time ? scriptOfTime(subject) : scriptOfDoors(subject);
}

void RecordCommand::run() {
    if (isMeasurement(view_.style.shading)) throw UsageError("record draws lit or flat shading");
    const Path output = output_.value();
    const Viewport size = viewportOf(picture_);
    input.isTakenForAPlan = picture_.top;
    input.takesKeptVertical = recorded_ == Recorded::Tour;
    if (hasAnimationExtension(output)) {
        input.reserveOutput(output);
        startAnimation(output, {size.width, size.height, 1});  // so that what would stop it is said before a long read
    } else {
        prepareFolder(output);
    }
    std::optional<Subject> loaded;
    OffscreenRenderer renderer(size, [&] { loaded.emplace(input, recipe_, request, picture_.beside); });
    Subject& subject = loaded.value();
    const Script script = scriptOf(subject);
    const Pacing& pacing = script.pacing;
    const std::unique_ptr<AnimationWriter> animation =
        hasAnimationExtension(output)
            ? startAnimation(output, {size.width, size.height, pacing.secondsToAFrame, recorded_ != Recorded::Tour})
            : nullptr;
    const auto pathOf = [&](int frame) { return output / fmt::format("{:04}.png", frame + 1); };
    for (int frame = 0; !animation && frame < pacing.frames; ++frame) input.checkSpares(pathOf(frame));

    TerminalProgress progress;
    progress.begin("Recording");
    for (int number = 0; number < pacing.frames; ++number) {
        progress.report(double(number) / pacing.frames);
        RecordedFrame frame{number, pacing.shareAt(number), subject.view(), picture_};
        script.direct(frame);
        const Image picture = renderer.pictureOf(subject, frame.view, frame.picture);
        if (animation) {
            animation->add(picture, pacing.timesOf(number));
        } else {
            writeFile(pathOf(number), encodePng(picture));
        }
    }
    std::error_code ignored;
    if (animation) animation->commit();
    if (!animation && std::filesystem::exists(pathOf(pacing.frames), ignored)) {
        printWarning(nameOf(pathOf(pacing.frames)) + " and any after it are from an earlier recording");
    }
}

}  // namespace

SubcommandPointer makeRecordCommand() { return std::make_unique<RecordCommand>(); }

}  // namespace bspwalk
