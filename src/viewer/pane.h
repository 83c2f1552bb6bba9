#pragma once

#include <memory>
#include <optional>

#include "gl/exposure.h"
#include "gl/painter.h"

namespace bspwalk {

// One tree's picture in the window. It is painted only when its shot changes, and then smoothed while that rests.
class Pane {
public:
    // Throws Failure if the renderer cannot take the tree, and then keeps what it had.
    void show(std::shared_ptr<Studio> studio, std::shared_ptr<const PaintModel> model);

    bool empty() const { return !painter_; }
    const PaintModel& model() const { return painter_->model(); }
    const Tree& tree() const { return *model().tree; }
    const std::shared_ptr<Studio>& studio() const { return painter_->studio(); }

    // Paints at most one frame. Returns whether it was of a new shot.
    bool update(const Shot& shot);
    bool settled() const;

    const Target& picture() const { return exposure_.picture(); }
    const FrameReport& report() const { return report_; }
    double milliseconds() const { return milliseconds_; }

private:
    std::unique_ptr<Painter> painter_;
    Exposure exposure_;
    Shot shot_;
    FrameReport report_;
    double milliseconds_ = 0;
};

}  // namespace bspwalk
