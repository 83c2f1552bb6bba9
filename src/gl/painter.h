#pragma once

#include "gl/frame_drawer.h"

namespace bspwalk {

// Plans and draws shot after shot of one tree.
class Painter {
public:
    Painter(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model)
        : resources_(std::move(resources)), displayed_(std::move(model)) {}

    const std::shared_ptr<RenderResources>& resources() const { return resources_; }

    // Into the target that is bound, whose size must be the shot's. The result lasts until the next call.
    const FramePlan& paint(const Shot& shot) {
        displayed_.update(shot);
        plan_ = planner_.plan(displayed_, shot, std::move(plan_));
        drawer_.draw(plan_, *resources_);
        return plan_;
    }

private:
    std::shared_ptr<RenderResources> resources_;
    DisplayedTree displayed_;
    FramePlanner planner_;
    FramePlan plan_;
    FrameDrawer drawer_;
};

}  // namespace bspwalk
