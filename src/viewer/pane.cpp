#include "viewer/pane.h"

#include "gl/context.h"
#include "scene/stopwatch.h"

namespace bspwalk {

void Pane::show(std::shared_ptr<Studio> studio, std::shared_ptr<const PaintModel> model) {
    studio->loadTextures();
    painter_ = std::make_unique<Painter>(std::move(studio), std::move(model));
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
    Shot jittered = shot;
    jittered.viewport = exposure_.beginFrame(shot.viewport, Target::Format::Colour);
    const Stopwatch stopwatch;
    const FrameReport report = painter_->paint(jittered);
    const bool isNew = exposure_.frames() == 0;
    // The first frame of a tree also compiles shaders; the next gives a truer time.
    if (exposure_.frames() < 2) {
        waitForRenderer();
        milliseconds_ = stopwatch.milliseconds();
        report_ = report;
    }
    exposure_.endFrame();
    return isNew;
}

}  // namespace bspwalk
