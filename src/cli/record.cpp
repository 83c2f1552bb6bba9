#include <fmt/format.h>

#include <numbers>

#include "cli/offscreen_renderer.h"
#include "cli/posing.h"
#include "cli/shot_options.h"
#include "cli/steps.h"
#include "export/pictures/animation_writer.h"
#include "io/images/images.h"
#include "system/terminal.h"
#include "workspace/model/notes.h"
#include "workspace/model/viewpoints.h"

namespace bspwalk {
namespace {

constexpr int kDefaultFrames = 60;

// What changes from frame to frame. `share` runs from 0 to 1.
struct Script {
    int frames;
    int milliseconds;  // of each
    bool holdsLast;
    std::function<void(int frame, double share, Options&)> direct;
};

// With more cuts than frames, the first ones come singly, since they matter most.
Script scriptOfBuild(Subject& subject, const Options& options) {
    const auto cuts = uint32_t(TreeIndex(subject.tree()).byLevel.size());
    const int frames = options.frames.value_or(int(std::min<uint32_t>(cuts + 1, kDefaultFrames)));
    return {frames, cuts < kDefaultFrames ? 700 : 200, true, [=](int frame, double share, Options& own) {
                const double made =
                    uint32_t(frames) > cuts ? share * cuts : std::max<double>(frame, std::pow(cuts + 1, share) - 1);
                own.inspection.cutsMade = std::min(uint32_t(std::lround(made)), cuts);
            }};
}

Script scriptOfPaint(Subject& subject, const Options& options) {
    if (options.top.isWanted || options.diagram) throw UsageError("--of paint is of the 3D view");
    const Shot shot = shotOf(subject, options);
    DisplayedTree displayed(subject.model);
    displayed.update(shot);
    const size_t items = FramePlanner().plan(displayed, shot).itemsWanted;
    const int frames = options.frames.value_or(int(std::clamp<size_t>(items, 1, kDefaultFrames)));
    return {frames, items < kDefaultFrames ? 300 : 80, true, [=](int frame, double /*share*/, Options& own) {
                own.inspection.itemsPainted =
                    frame + 1 < frames ? std::optional(uint32_t(items * (frame + 1) / frames)) : std::nullopt;
            }};
}

// Through the model's saved viewpoints, or else once round it.
Script scriptOfTour(Subject& subject, const Options& options) {
    const Scene& scene = *subject.tree().scene;
    const int frames = options.frames.value_or(kDefaultFrames);
    const ModelNotes& notes = notesOfInput(options);
    std::vector<Tour::Stop> stops;
    stops.reserve(notes.viewpoints.size());
    for (const Viewpoint& viewpoint : notes.viewpoints) stops.push_back(stopAt(scene, viewpoint));
    const double unit = unitOfInput(scene, options).metres;
    std::shared_ptr<const Catalogue> catalogue;
    if (stops.size() > 1 && !subject.plan) {
        if (!options.viewpoint) subject.named.cutaway.section.reset();  // --storey's, which is for a view from above
        catalogue = std::make_shared<const Catalogue>(scene, unit);
        const double ground = groundStorey(scene, catalogue->heights(), upDirection(scene), unit);
        const Rig& rig = subject.rig.emplace(rigOfInput(subject.tree().scene, options));
        if (workOnInput(options, [&](Progress& progress) {
                return findWays(stops, subject.tree(), rig, unit, ground, progress);
            }) > 0) {
            printWarning(nameOf(options.input) +
                         ": some viewpoints have no way between them, so the tour goes through walls");
        }
    }
    const Camera start = chooseShot(subject.tree(), options, subject.named).camera;
    return {frames, 80, false, [=, &scene, &subject](int frame, double share, Options& own) {
                Tour::Stop stop{start};
                if (catalogue) {
                    Tour tour(stops, kSecondsBetweenStops, kTourMetresASecond / unit);
                    stop = tour.advance(share * tour.seconds());
                    own.section = stop.section ? std::optional(scene.frame.toFile(*stop.section)) : options.section;
                    own.opensNearDoors = true;
                    if (stop.sun) subject.named.sun = sunOf(notes, stop.sun);
                    if (stop.hiding && !options.storey && !options.viewpoint) {
                        applyHiding(hidingOf(*stop.hiding, scene, ThingKeys(scene), *catalogue), scene, *catalogue,
                                    unit, subject.named.cutaway);
                    }
                } else {
                    stop.camera.eye = start.target +
                                      rotate(start.eye - start.target, start.up, 2 * std::numbers::pi * frame / frames);
                }
                own.eye = scene.frame.toFile(stop.camera.eye);
                own.target = scene.frame.toFile(stop.camera.target);
                own.fieldOfView = stop.camera.fieldOfView;
                own.orthographic = stop.camera.orthographic;
            }};
}

Script scriptOfTime(Subject& subject, const Options& options) {
    const Animation& animation = subject.tree().scene->mesh->animation;
    if (!subject.plan && animation.joints.empty()) {
        throw Failure(nameOf(options.input) + ": nothing in it moves; --of time takes a plan or an animated model");
    }
    const Vec2 span = subject.plan ? subject.plan->timeSpan() : animation.timeSpan();
    const double from = options.timeIsGiven ? options.time : span.x;
    const double until = options.until.value_or(span.y);
    const int frames = options.frames.value_or(kDefaultFrames);
    return {frames, int(std::clamp(1000 * std::abs(until - from) / frames, 20.0, 200.0)), false,
            [=](int /*frame*/, double share, Options& own) {
                own.time = std::lerp(from, until, share);
                own.timeIsGiven = true;
            }};
}

// They open and shut once, in a loop. With --time, that runs on too.
Script scriptOfDoors(Subject& subject, const Options& options) {
    if (subject.plan) throw Failure(nameOf(options.input) + ": a plan's doors move with its time; see --of time");
    if (rigOfInput(subject.tree().scene, options).doors.empty()) {
        throw Failure(nameOf(options.input) + ": it has no doors");
    }
    const int frames = options.frames.value_or(kDefaultFrames);
    return {frames, 70, false, [=](int frame, double share, Options& own) {
                own.doors = (1 - std::cos(2 * std::numbers::pi * frame / frames)) / 2;
                own.time = std::lerp(options.time, options.until.value_or(options.time), share);
                own.timeIsGiven |= options.until.has_value();
            }};
}

void prepareFolder(const Path& folder) {
    if (const std::string extension = extensionOf(folder);
        extension == ".png" || extension == ".svg" || extension == ".gif" || extension == ".mp4") {
        throw UsageError("record writes a .webp file, or numbered .png files in a folder");
    }
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) throw Failure(fmt::format("{}: it cannot be made a folder: {}", nameOf(folder), error.message()));
}

}  // namespace

void runRecord(const Options& options) {
    constexpr int kMillisecondsHeld = 2000;
    if (isMeasurement(options.shading)) throw UsageError("record draws lit or flat shading");
    const Path output = options.output;
    std::optional<AnimationWriter> animation;
    if (extensionOf(output) == ".webp") {
        checkOutput(options);
        animation.emplace(output, options.viewport.width, options.viewport.height);
    } else {
        prepareFolder(output);
    }
    Subject subject;
    OffscreenRenderer renderer(options.viewport, [&] {
        subject = loadSubject(options.recorded == Options::Recorded::Tour ? uprightAsKept(options) : options);
    });
    const Script script = std::array{scriptOfBuild, scriptOfPaint, scriptOfTour, scriptOfTime,
                                     scriptOfDoors}[int(options.recorded)](subject, options);
    const auto pathOf = [&](int frame) { return output / fmt::format("{:04}.png", frame + 1); };
    const std::vector<Path> inputs = inputsOf(options, *subject.tree().scene->mesh);
    for (int frame = 0; !animation && frame < script.frames; ++frame) checkSpares(inputs, pathOf(frame));
    TerminalProgress progress;
    progress.begin("Recording");
    for (int frame = 0; frame < script.frames; ++frame) {
        progress.report(double(frame) / script.frames);
        Options own = options;
        script.direct(frame, script.frames > 1 ? double(frame) / (script.frames - 1) : 1, own);
        if (options.recorded >= Options::Recorded::Time || own.opensNearDoors) poseSubject(subject, own);
        const Image picture = renderer.pictureOf(subject, own);
        if (animation) {
            animation->add(picture,
                           script.holdsLast && frame + 1 == script.frames ? kMillisecondsHeld : script.milliseconds);
        } else {
            writeFile(pathOf(frame), encodePng(picture));
        }
    }
    std::error_code ignored;
    if (animation) animation->commit();
    if (!animation && std::filesystem::exists(pathOf(script.frames), ignored)) {
        printWarning(nameOf(pathOf(script.frames)) + " and any after it are from an earlier recording");
    }
}

}  // namespace bspwalk
