#include "viewer/pane.h"

#include "base/stopwatch.h"
#include "gl/context.h"

namespace bspwalk {

void Pane::show(std::shared_ptr<Studio> studio, std::shared_ptr<const PaintModel> model) {
    auto painter = std::make_unique<Painter>(std::move(studio), std::move(model));
    clear();
    painter_ = std::move(painter);
}

void Pane::showZBuffer(const std::shared_ptr<Studio>& studio, Shading shading) {
    clear();
    zBuffer_ = std::make_unique<ZBuffer>(studio, shading);
}

void Pane::clear() {
    painter_.reset();
    zBuffer_.reset();
    exposure_.restart();
}

bool Pane::settled() const {
    constexpr int kFramesToSmooth = 8;
    return empty() || exposure_.frames() >= (shot_.shading == Shading::Lit ? kFramesToSmooth : 1);
}

bool Pane::update(const Shot& shot) {
    if (shot != shot_) exposure_.restart();
    shot_ = shot;
    if (settled()) return false;
    const int frame = exposure_.frames();
    // These views are of the paint list itself, which must then be the same in every frame and on every machine.
    const Inspection& inspection = shot.inspection;
    const bool showsList =
        inspection.strokesPainted || inspection.overdraw || inspection.colouring == FragmentColouring::PaintOrder;
    Shot jittered = shot;
    jittered.viewport =
        exposure_.beginFrame(shot.viewport, zBuffer_ ? Target::Format::ColourWithDepthBuffer : Target::Format::Colour);
    if (showsList) jittered.viewport = shot.viewport;
    if (!showsList) jittered.culling = tuner_.cullingFor(frame);

    const Stopwatch stopwatch;
    FrameReport report;
    if (painter_) report = painter_->paint(jittered);
    if (zBuffer_) zBuffer_->draw(shot.camera, jittered.viewport, shot.cutaway.section);
    waitForRenderer();
    if (!showsList) tuner_.record(frame, report.orderMilliseconds, stopwatch.milliseconds());
    // The first frame of a tree also compiles shaders; the next gives a truer time.
    if (frame < 2) {
        milliseconds_ = stopwatch.milliseconds();
        report_ = report;
    }
    exposure_.endFrame();
    return frame == 0;
}

}  // namespace bspwalk
