#pragma once

#include "gl/ambient_occlusion.h"
#include "gl/shadow_maps.h"
#include "gl/target.h"

namespace bspwalk {

// Returns the format in which the window paints this shot. On a card, lit edges are smooth even while they move.
Target::Format formatOfFrame(const Shot& shot, const Driver& driver);

// Plans and draws one view's frames, with the daylight that their shots ask for. The tree must have been updated for
// the shot, and the target that is bound stays so. One that has thrown must not be used again.
class ViewPainter {
public:
    explicit ViewPainter(const Driver& driver) : shadows_(!driver.isSoftware) {}

    // Paints the shot into the bound target, whose size must be the shot's. The result lasts until the next call.
    const FramePlan& paint(const DisplayedTree& tree, const Shot& shot, RenderResources& resources,
                           const Patches& patches = {});

    // Does the next step toward finer light for a shot at rest, or returns false if none is left. Any other shot must
    // be given to paint() before it is given here.
    bool refine(const DisplayedTree& tree, const Shot& shot, RenderResources& resources);
    // Paints the refined shot, which may now be jittered, as number `frame` of `frames` that are averaged. Ambient
    // occlusion fades in: the running mean has more of it after each frame, and all of it after the last.
    const FramePlan& paintRefined(const DisplayedTree& tree, const Shot& shot, RenderResources& resources, int frame,
                                  int frames);
    // Makes the next refine() start again from its first step.
    void forgetRefinement() { step_ = Step::CoarseMaps; }

private:
    enum class Step { CoarseMaps, FineMaps, Done };

    ShadowPlanner::Paint mapPainter(const Shot& shot, RenderResources& resources);
    FrameLight lightOf(bool isCoarse) const;
    void draw(const FrameLight& light, RenderResources& resources);

    FramePlanner planner_;
    FramePlan plan_;
    FrameDrawer drawer_;
    ShadowPlanner shadows_;
    ShadowMaps maps_;
    AmbientOcclusion occlusion_;
    Step step_ = Step::CoarseMaps;
};

}  // namespace bspwalk
