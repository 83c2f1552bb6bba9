#include "ui/pane.h"

#include "base/stopwatch.h"
#include "gl/context.h"

namespace bspwalk {

void Pane::show(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model) {
    clear();
    resources_ = std::move(resources);
    displayed_.emplace(model, std::make_shared<TreeIndex>(*model->tree));
}

void Pane::showZBuffer(const std::shared_ptr<RenderResources>& resources, const PlainModel& model) {
    clear();
    resources_ = resources;
    zBuffer_ = std::make_unique<ZBuffer>(model);
}

void Pane::clear() {
    displayed_.reset();
    zBuffer_.reset();
    accumulator_.restart();
}

bool Pane::isSmooth() const {
    constexpr int kFramesToSmooth = 8;
    return empty() || accumulator_.frames() >= (shot_.shading == Shading::Lit ? kFramesToSmooth : 1);
}

void Pane::takeTimes() {
    for (std::optional<double> milliseconds; (milliseconds = timer_.take()); untimed_.pop_front()) {
        const auto [frame, orderMilliseconds, isTuned] = untimed_.front();
        if (isTuned) tuner_.record(frame, orderMilliseconds, *milliseconds);
        // The first frame of a tree also compiles shaders; the next gives a truer time.
        if (frame < 2) milliseconds_ = *milliseconds;
    }
}

bool Pane::update(const Shot& shot) {
    takeTimes();
    if (shot != shot_) accumulator_.restart();
    shot_ = shot;
    const int frame = accumulator_.frames();
    // The tuner chooses each smoothing frame by the time of the last. A new shot never waits.
    if (isSmooth() || (frame > 0 && !untimed_.empty())) return false;
    // These views are of the paint list itself, which must then be the same in every frame and on every machine.
    const Inspection& inspection = shot.inspection;
    const bool showsList =
        inspection.strokesPainted || inspection.overdraw || inspection.colouring == FragmentColouring::PaintOrder;
    Shot jittered = shot;
    jittered.viewport = accumulator_.beginFrame(
        shot.viewport, zBuffer_ ? Target::Format::ColourWithDepthBuffer : Target::Format::Colour);
    if (showsList) jittered.viewport = shot.viewport;
    if (!showsList) jittered.culling = tuner_.cullingFor(frame);

    timer_.begin();
    if (displayed_) {
        displayed_->update(shot);
        plan_ = planner_.plan(*displayed_, jittered, std::move(plan_));
        drawer_.draw(plan_, *resources_);
    }
    if (zBuffer_) zBuffer_->draw(jittered, 0, nullptr, *resources_);
    timer_.end();
    untimed_.push_back({frame, plan_.milliseconds, !showsList});
    accumulator_.endFrame();
    return frame == 0;
}

}  // namespace bspwalk
