#pragma once

#include <memory>
#include <optional>

#include "gl/accumulator.h"
#include "gl/frame_timer.h"
#include "gl/painter.h"
#include "gl/z_buffer.h"
#include "paint/culling_tuner.h"

namespace bspwalk {

// One tree's picture in the window. It is painted only when its shot changes, and then smoothed while that rests.
class Pane {
public:
    // Throws Failure if the renderer cannot take the tree, and then keeps what it had.
    void show(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model);
    void showZBuffer(const std::shared_ptr<RenderResources>& resources, const PlainModel& model);
    void clear();

    bool empty() const { return !displayed_ && !zBuffer_; }
    // These need a tree.
    const DisplayedTree& displayed() const { return *displayed_; }
    const PaintModel& model() const { return *displayed().whole(); }
    const Tree& tree() const { return *model().tree; }
    const std::shared_ptr<RenderResources>& resources() const { return resources_; }

    // Paints at most one frame, with the culling that it finds best. Returns whether that was of a new shot.
    bool update(const Shot& shot);
    bool settled() const { return isSmooth() && (empty() || untimed_.empty()); }

    const Shot& shot() const { return shot_; }
    const Target& picture() const { return accumulator_.picture(); }
    const FramePlan& report() const { return plan_; }
    double milliseconds() const { return milliseconds_; }
    const char* cullingName() const { return tuner_.name(); }

private:
    struct UntimedFrame {
        int frame;
        double orderMilliseconds;
        bool isTuned;
    };

    bool isSmooth() const;
    void takeTimes();

    std::shared_ptr<RenderResources> resources_;
    std::optional<DisplayedTree> displayed_;
    FramePlanner planner_;
    FrameDrawer drawer_;
    std::unique_ptr<ZBuffer> zBuffer_;
    Accumulator accumulator_;
    FrameTimer timer_;
    std::deque<UntimedFrame> untimed_;
    CullingTuner tuner_;
    Shot shot_;
    FramePlan plan_;
    double milliseconds_ = 0;
};

}  // namespace bspwalk
