#include "gl/view_painter.h"

namespace bspwalk {
namespace {

const Ground* groundOf(const ShadowMapLayout& layout, const Shot& shot) {
    return layout.ground && !shot.background ? &*layout.ground : nullptr;
}

bool hasAmbientOcclusion(const DisplayedTree& tree, const Shot& shot) {
    return shot.style.shading == Shading::Lit && !tree.whole()->hasBakedLight;
}

}  // namespace

Target::Format formatOfFrame(const Shot& shot, const Driver& driver) {
    const bool isSmoothed = !driver.isSoftware && shot.isClustered() && shot.style.shading == Shading::Lit;
    return isSmoothed ? Target::Format::Multisampled : Target::Format::Colour;
}

const FramePlan& ViewPainter::paint(const DisplayedTree& tree, const Shot& shot, RenderResources& resources,
                                    const Patches& patches) {
    forgetRefinement();
    if (!shot.shownSun()) {
        plan_ = planner_.plan(tree, shot, std::move(plan_), patches);
        drawer_.draw(plan_, resources);
        return plan_;
    }
    shadows_.follow(tree, shot, resources.driver().largestPicture, mapPainter(shot, resources));
    shadows_.followEye(tree, shot, mapPainter(shot, resources));
    const bool isCoarse = resources.driver().isSoftware && shot.style.shading == Shading::Lit;
    plan_ = planner_.plan(tree, shot, std::move(plan_), patches, isCoarse ? &shadows_.sunlit() : nullptr);
    draw(lightOf(isCoarse), resources);
    return plan_;
}

bool ViewPainter::refine(const DisplayedTree& tree, const Shot& shot, RenderResources& resources) {
    if (!shot.shownSun() || step_ == Step::Done) return false;
    const ShadowPlanner::Paint paintMap = mapPainter(shot, resources);
    if (step_ == Step::CoarseMaps) shadows_.follow(tree, shot, resources.driver().largestPicture, paintMap);
    step_ = Step::FineMaps;
    if (shadows_.refine(tree, shot, paintMap)) return true;
    if (hasAmbientOcclusion(tree, shot)) {
        Shot passing = shot;
        passing.style.shading = Shading::Sunlight;
        plan_ = planner_.plan(tree, passing, std::move(plan_));
        occlusion_.paint(plan_, groundOf(shadows_.layout(), shot), drawer_, resources);
    }
    step_ = Step::Done;
    return true;
}

const FramePlan& ViewPainter::paintRefined(const DisplayedTree& tree, const Shot& shot, RenderResources& resources,
                                           int frame, int frames) {
    constexpr float kDarkestCorner = 0.45F;
    if (step_ != Step::Done) return paint(tree, shot, resources);
    plan_ = planner_.plan(tree, shot, std::move(plan_));
    FrameLight light = lightOf(false);
    light.isRefined = true;
    if (hasAmbientOcclusion(tree, shot)) light.occlusion = occlusion_.texture();
    light.occlusionWeight = kDarkestCorner * float(2 * frame + 1) / float(frames);
    draw(light, resources);
    return plan_;
}

ShadowPlanner::Paint ViewPainter::mapPainter(const Shot& shot, RenderResources& resources) {
    return [this, &resources, inColour = shot.style.shading == Shading::Lit](int map, const PixelRange& part,
                                                                             const FramePlan& plan) {
        maps_.paint(shadows_.layout(), map, part, plan, inColour, drawer_, resources);
    };
}

FrameLight ViewPainter::lightOf(bool isCoarse) const {
    return {&shadows_.layout(), maps_.distances(), maps_.filters(), isCoarse, plan_.whole->hasBakedLight};
}

void ViewPainter::draw(const FrameLight& light, RenderResources& resources) {
    drawer_.draw(plan_, resources, {&light, groundOf(shadows_.layout(), plan_.shot)});
}

}  // namespace bspwalk
