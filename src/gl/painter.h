#pragma once

#include "gl/view_painter.h"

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
        return view_.paint(displayed_, shot, *resources_);
    }

    // Works out the light of a shot at rest, which can then be painted with any jitter.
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
