#include "ui/pane.h"

#include "paint/model/live_plan.h"
#include "paint/visibility/nearest_depth.h"
#include "workspace/series.h"

namespace bspwalk {
namespace {

constexpr int kFramesToSmooth = 8;

}  // namespace

bool Pane::isSmooth() const {
    return light_ == Light::Refined &&
           accumulator_.frames() >= (shot_.style.shading == Shading::Lit ? kFramesToSmooth : 1);
}

void Pane::takeTimes() {
    for (std::optional<double> milliseconds; !untimed_.empty() && (milliseconds = timer_.take());
         untimed_.pop_front()) {
        auto [frame, isTuned, isRefined, figures] = untimed_.front();
        figures.milliseconds = *milliseconds;
        if (isTuned) tuner_.record(frame, figures.orderMilliseconds, figures.milliseconds);
        if (isRefined) continue;
        // The first frame of a tree also compiles shaders; the next gives a truer time.
        if (frame < 2) figures_ = figures;
        if (frame > 0) continue;
        remember(frameTimes_, figures.milliseconds);
        remember(orderTimes_, figures.orderMilliseconds);
    }
}

bool Pane::update(const DisplayedTree& tree, const std::shared_ptr<const PlainModel>& zBuffered, const Shot& shot,
                  RenderResources& resources, std::optional<glm::ivec2> placeInWindow) {
    takeTimes();
    if (zBuffered != zBuffered_) zBuffer_ = nullptr;
    // Overlays that light up or fade need a new picture, but no new light.
    const bool isRemarked =
        std::exchange(shot_.inspection.highlights, shot.inspection.highlights) != shot.inspection.highlights;
    if (std::exchange(overlays_, tree.overlays()) != tree.overlays() || isRemarked) accumulator_.restart();
    const bool isSameShot = shot == shot_ && tree.whole() == whole_ && zBuffered == zBuffered_;
    // Only software is slow enough to want patches, or a spared copy.
    const bool isSoftware = resources.driver().isSoftware;
    Patches patches;
    if (isSoftware && isSameShot && whole_->revision == revision_ + 1 && accumulator_.frames() == 1 && !failed_ &&
        !shot.sun) {
        patches = patchesOf(*whole_, shot);
    }
    // The window has no depth buffer to lend, and no samples.
    if (!isSoftware || isSameShot || zBuffered || PosedModel(*tree.model(), tree.dynamicNodes().get()).hasTangles()) {
        placeInWindow.reset();
    }
    if (!patches && (!isSameShot || whole_->revision != revision_)) {
        shot_ = shot;
        whole_ = tree.whole();
        revision_ = whole_->revision;
        zBuffered_ = zBuffered;
        failed_ = false;
        accumulator_.restart();
        sinceChange_ = {};
        light_ = shot.shownSun() && !zBuffered ? Light::Coarse : Light::Refined;
    }
    // The tuner chooses each smoothing frame by the time of the last. A new shot never waits.
    if (!patches && (failed_ || isSmooth() || (accumulator_.frames() > 0 && !untimed_.empty()))) return false;
    try {
        if (!patches && accumulator_.frames() > 1 && !refineLight(tree, resources)) return false;
        patches ? patch(tree, patches, resources) : paint(tree, resources, placeInWindow);
    } catch (...) {
        failed_ = true;
        painter_ = std::make_unique<ViewPainter>(resources.driver());
        timer_ = {};
        untimed_.clear();
        throw;
    }
    return placeInWindow.has_value();
}

// Takes one step, so that the window stays lively. Returns whether the light is ready to be painted with.
bool Pane::refineLight(const DisplayedTree& tree, RenderResources& resources) {
    // A hand on the mouse pauses for less than this.
    constexpr double kSecondsOfRest = 0.12;
    if (light_ == Light::Refined) return true;
    if (sinceChange_.seconds() < kSecondsOfRest || painter_->refine(tree, shot_, resources)) return false;
    light_ = Light::Refined;
    accumulator_.restart();
    return true;
}

// While a plan plays before a still camera, only the pixels round its movers are painted again.
void Pane::patch(const DisplayedTree& tree, const Patches& patches, RenderResources& resources) {
    revision_ = whole_->revision;
    accumulator_.beginPatching(shot_.viewport);
    painter_->paint(tree, shot_, resources, patches);
    accumulator_.endPatching(patches.value());
}

void Pane::paint(const DisplayedTree& tree, RenderResources& resources, std::optional<glm::ivec2> placeInWindow) {
    if (zBuffered_ && !zBuffer_) zBuffer_ = std::make_unique<ZBuffer>(*zBuffered_);
    const double nearest = zBuffer_ ? nearestDepth(*whole_, shot_) : 0;
    const bool showsList = shot_.showsPaintList();
    const bool isRefined = light_ == Light::Refined && shot_.shownSun() && !zBuffer_;
    UntimedFrame frame{accumulator_.frames(), !showsList && !zBuffer_, isRefined};
    Shot shot = shot_;
    shot.culling = tuner_.cullingFor(frame.frame);
    if (placeInWindow) {
        bindWindow(*placeInWindow, {shot.viewport.width, shot.viewport.height});
    } else {
        const Viewport jittered = accumulator_.beginFrame(
            shot.viewport, zBuffer_ ? Target::Format::ColourWithDepthBuffer : formatOfFrame(shot, resources.driver()));
        if (!showsList) shot.viewport = jittered;
    }
    const auto draw = [&] {
        if (zBuffer_) return zBuffer_->draw(shot, nearest, tree.objects(), resources);
        const FramePlan& plan = isRefined ? painter_->paintRefined(tree, shot, resources, frame.frame, kFramesToSmooth)
                                          : painter_->paint(tree, shot, resources);
        frame.figures = {plan.fragmentsWanted, plan.drawCalls(), plan.milliseconds};
    };
    if (frame.frame > 0 || isWatched_ || resources.driver().isSoftware) {
        timer_.time(draw);
        untimed_.push_back(frame);
    } else {
        draw();
    }
    if (!placeInWindow) accumulator_.endFrame();
}

}  // namespace bspwalk
