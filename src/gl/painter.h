#pragma once

#include "gl/view_painter.h"

namespace bspwalk {

// A Painter plans and draws successive shots of one tree.
class Painter {
public:
    Painter(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model)
        : resources_(std::move(resources)), displayed_(std::move(model)), view_(resources_->driver()) {}

    const std::shared_ptr<RenderResources>& resources() const { return resources_; }

    const DisplayedTree& displayed() const { return displayed_; }

    // Paints the shot into the bound target, whose size must be the shot's. The result lasts until the next call.
    const FramePlan& paint(const Shot& shot) {
        displayed_.update(shot);
        return view_.paint(displayed_, shot, *resources_);
    }

    // Renders fine shadow maps and ambient occlusion for a still shot, which paintRefined() then draws with any jitter.
    void refine(const Shot& shot) {
        displayed_.update(shot);
        view_.forgetRefinement();
        while (view_.refine(displayed_, shot, *resources_)) continue;
    }
    const FramePlan& paintRefined(const Shot& shot, int frame = 0, int frames = 1) {
        return view_.paintRefined(displayed_, shot, *resources_, frame, frames);
    }

private:
    std::shared_ptr<RenderResources> resources_;
    DisplayedTree displayed_;
    ViewPainter view_;
};

}  // namespace bspwalk
