#include "gl/frame_drawer.h"

#include <algorithm>

#include "gl/attributes.h"
#include "gl/state.h"
#include "paint/palette.h"

namespace bspwalk {
namespace {

std::vector<VertexOwner> ownersOf(const PaintModel& model) {
    std::vector<VertexOwner> owners(model.places.size());
    for (uint32_t i = 0; i < model.fans.size(); ++i) {
        const VertexOwner owner{model.scene().surfaceOf(model.tree->fragments[i].face).part, i};
        std::fill_n(&owners[model.fans[i].firstVertex], model.fans[i].vertexCount, owner);
    }
    return owners;
}

// A mover's pieces are no fragments of the tree, so they name a row beyond any table of tints.
std::vector<VertexOwner> ownersOfTail(const PaintModel& still, const Outgrowth& growth) {
    std::vector<VertexOwner> owners(growth.tail.places.size());
    for (size_t i = 0; i < growth.tail.fans.size(); ++i) {
        const Fan& fan = growth.tail.fans[i];
        if (fan.firstVertex < still.places.size()) continue;
        const VertexOwner owner{still.scene().surfaceOf(growth.faces[i]).part, uint32_t(still.fans.size())};
        std::fill_n(&owners[fan.firstVertex - still.places.size()], fan.vertexCount, owner);
    }
    return owners;
}

SurfaceStyle styleOf(const FramePlan& plan) {
    const Shot& shot = plan.shot;
    if (shot.inspection.overdraw) return {.shading = Shading::Flat, .bleed = true};
    if (shot.shading == Shading::Depth) return {.shading = Shading::Depth, .bleed = true};
    // What is hidden is not in the plan at all, so the table is read only to mark what is picked.
    const bool isPicking = shot.inspection.selection.fragment != kNoNode || shot.inspection.highlightedParts;
    return {shot.shading,
            shot.shading == Shading::Lit && shot.creases,
            shot.inspection.outlines,
            true,
            plan.tints,
            isPicking ? plan.objects : nullptr};
}

// The variants of one style that a frame's runs need, each readied when it is first used.
class SurfacePrograms {
public:
    SurfacePrograms(const FramePlan& plan, SurfaceStyle style, RenderResources& resources)
        : plan_(plan), style_(std::move(style)), resources_(resources) {}

    void useFor(uint8_t needs, bool isTangled) {
        // A graphics card would only be kept waiting while more shaders are compiled.
        style_.mayBeTextured = !resources_.driver().isSoftware || (needs & Batches::Textures) != 0;
        style_.isTangled = isTangled;
        const Program*& program = readied_[int{style_.mayBeTextured} + 2 * int{isTangled}];
        if (program != nullptr) return program->use();
        program = &resources_.useSurfaces(plan_.whole->scene(), style_, plan_.projection, plan_.shot.camera.up);
    }

private:
    const FramePlan& plan_;
    SurfaceStyle style_;
    RenderResources& resources_;
    std::array<const Program*, 4> readied_{};
};

}  // namespace

void FrameDrawer::draw(const FramePlan& plan, RenderResources& resources) {
    const Shot& shot = plan.shot;
    const bool heat = shot.inspection.overdraw;
    const SurfaceStyle style = styleOf(plan);
    const VertexBuffers& vertices = uploadModel(plan, style.hasTints() || style.hasObjects());
    if (!heat && shot.shading == Shading::Lit && !shot.background) {
        resources.drawSky(plan.projection, shot.camera.up, plan.gaps);
    } else {
        const Scissors withinViewport;
        clearTo(heat ? kHeatBase : shot.background.value_or(glm::vec3(0)));
    }

    const bool hasOverlays = !plan.overlayIndices.empty();
    const Program* overlays = hasOverlays ? &resources.useOverlays(style.shading, plan.projection) : nullptr;
    const VertexBuffers* overlayVertices = hasOverlays ? &uploadOverlays(plan) : nullptr;
    const bool testsDepth = plan.posed().hasTangles() && !heat;
    if (testsDepth) depths_.attach(shot.viewport.width, shot.viewport.height);
    SurfacePrograms programs(plan, style, resources);
    Scissors scissors;
    size_t run = 0;
    uint32_t overlayIndex = 0;
    for (const FramePlan::Pass& pass : plan.passes) {
        vertices.bind(style.shading, heat ? std::optional(kHeatStep) : std::nullopt);
        for (; run < pass.endRun; ++run) {
            const Batches::Run& batch = plan.batches.runs()[run];
            if (!scissors.keepTo(batch.shown)) continue;
            programs.useFor(batch.needs, testsDepth && batch.isTangled);
            setBlending(heat ? Blending::Add : (batch.isBlended() ? Blending::ByOpacity : Blending::None));
            if (testsDepth) {
                (batch.isTangled ? glEnable : glDisable)(GL_DEPTH_TEST);
                glDepthMask(batch.isBlended() ? GL_FALSE : GL_TRUE);
            }
            drawTriangles(batch.firstIndex, batch.indexCount);
        }
        if (testsDepth) glDisable(GL_DEPTH_TEST);
        if (!hasOverlays || pass.endOverlayIndex == overlayIndex) continue;
        scissors.keepTo(kAllPixels);
        overlays->use();
        overlayVertices->bind(Shading::Lit);
        setBlending(style.shading == Shading::Depth ? Blending::None : Blending::ByOpacity);
        drawTriangles(overlayIndex, pass.endOverlayIndex - overlayIndex);
        overlayIndex = pass.endOverlayIndex;
    }
    if (testsDepth) TangleDepths::detach();
}

// Owners are uploaded once, and only if something is ever marked.
VertexBuffers& FrameDrawer::uploadModel(const FramePlan& plan, bool withOwners) {
    const PaintModel& whole = *plan.whole;
    const bool canCatchUp = whole.revision - revision_ <= 1 && whole.places.size() == vertexCount_;
    constexpr size_t kUsualTailRoom = 1U << 15U;
    const size_t tail = plan.growth ? plan.growth->tail.places.size() : 0;
    if (plan.model != model_ || plan.looks != looks_ || withOwners > hasOwners_) growth_ = nullptr;
    if (plan.whole != whole_ || !canCatchUp || tail > vertices_->tailRoom()) {
        growth_ = nullptr;
        whole_ = nullptr;
        vertices_ = nullptr;
        vertices_ = std::make_unique<VertexBuffers>(plan.model->places, plan.whole->looks, plan.whole->texturePlaces,
                                                    kUsualTailRoom + 2 * tail);
        vertices_->setGlows(whole.glows);
        hasOwners_ = false;
        looks_ = nullptr;
    } else if (whole.revision != revision_) {
        vertices_->rewrite(whole.changedVertices, whole.places, whole.looks);
    } else if (plan.model != model_) {
        vertices_->setPlaces(plan.model->places);
    }
    if (plan.looks != looks_) vertices_->setLooks(plan.looks ? *plan.looks : whole.looks);
    looks_ = plan.looks;
    whole_ = plan.whole;
    model_ = plan.model;
    revision_ = whole.revision;
    vertexCount_ = whole.places.size();
    if (withOwners && !hasOwners_) vertices_->setOwners(ownersOf(*plan.whole));
    hasOwners_ |= withOwners;
    if (plan.growth && plan.growth != growth_) {
        vertices_->setTail(plan.growth->tail,
                           hasOwners_ ? ownersOfTail(whole, *plan.growth) : std::vector<VertexOwner>());
    }
    growth_ = plan.growth;
    vertices_->setIndices(plan.batches.indices(), GL_STREAM_DRAW);
    return *vertices_;
}

const VertexBuffers& FrameDrawer::uploadOverlays(const FramePlan& plan) {
    if (plan.overlays != overlays_) {
        overlayVertices_ =
            std::make_unique<VertexBuffers>(plan.overlays->places, plan.overlays->looks, std::span<glm::vec3>());
        overlays_ = plan.overlays;
    }
    overlayVertices_->setIndices(plan.overlayIndices, GL_STREAM_DRAW);
    return *overlayVertices_;
}

}  // namespace bspwalk
