#include "gl/frame_drawer.h"

#include <algorithm>
#include <limits>

#include "gl/attributes.h"
#include "gl/backdrop.h"
#include "gl/state.h"
#include "paint/inspect/palette.h"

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
std::vector<VertexOwner> ownersOfTail(const PaintModel& still, const DynamicNodes& dynamicNodes) {
    std::vector<VertexOwner> owners(dynamicNodes.tail.places.size());
    for (size_t i = 0; i < dynamicNodes.tail.fans.size(); ++i) {
        const Fan& fan = dynamicNodes.tail.fans[i];
        if (fan.firstVertex < still.places.size()) continue;
        const VertexOwner owner{still.scene().surfaceOf(dynamicNodes.faces[i]).part, uint32_t(still.fans.size())};
        std::fill_n(&owners[fan.firstVertex - still.places.size()], fan.vertexCount, owner);
    }
    return owners;
}

SurfaceStyle styleOf(const FramePlan& plan, const DrawOptions& options) {
    const Shot& shot = plan.shot;
    if (shot.style.shading == Shading::Sunlight) {
        return {.shading = shot.style.shading,
                .dilation = true,
                .light = options.light,
                .output = options.output,
                .depthBias = options.depthBias};
    }
    if (shot.style.overdraw) return {.shading = Shading::Flat, .dilation = true};
    if (shot.style.shading == Shading::Depth) return {.shading = Shading::Depth, .dilation = true};
    // What is hidden is not in the plan at all, so the table is read only to mark what is picked.
    const bool isPicking = shot.inspection.selection.fragment != kNoNode || shot.inspection.highlightedParts;
    return {.shading = shot.style.shading,
            .creases = shot.style.shading == Shading::Lit && shot.creases,
            .outlines = shot.showsOutlines(),
            .dilation = true,
            .tints = plan.tints,
            .objects = isPicking ? plan.objects : nullptr,
            .light = options.light,
            .daylight = shot.daylight()};
}

void drawBackground(const FramePlan& plan, const DrawOptions& options, RenderResources& resources) {
    const Shot& shot = plan.shot;
    if (!shot.style.overdraw && shot.style.shading == Shading::Lit && !shot.background) {
        drawSky(resources, plan.projection, shot.camera.up, shot.daylight(), plan.gaps);
    } else if (const Scissors scissors(options.part); options.output == Output::Picture) {
        clearTo(shot.style.overdraw ? kHeatBase : shot.background.value_or(glm::vec3(0)));
    } else {
        clearToValue(options.output == Output::Distances ? std::numeric_limits<float>::max() : 1);
    }
    if (options.ground != nullptr) drawGround(resources, *options.ground, options.light, plan.projection, plan.gaps);
}

Blending blendingOf(const FramePlan& plan, const SurfaceStyle& style, bool isBlended) {
    if (style.isFilter()) return Blending::Filter;
    if (isMeasurement(style.shading)) return Blending::None;
    if (plan.shot.style.overdraw) return Blending::Add;
    return isBlended ? Blending::ByOpacity : Blending::None;
}

void drawGhost(const FramePlan& plan, const VertexBuffers& vertices, IndexBuffer& indices, RenderResources& resources) {
    resources.useSurfaces(plan.whole->scene(), {.creases = true, .mayBeTextured = false, .mayGlow = false},
                          plan.projection, plan.shot.camera.up);
    vertices.bind(Shading::Lit, glm::vec4(kGhostColour, plan.ghostOpacity));
    setBlending(Blending::ByOpacity);
    for (const Batches::Run& run : plan.ghostRuns()) indices.draw(plan.batches, run, resources.driver());
}

// The variants of one style that a frame's runs need, each readied when it is first used.
class SurfacePrograms {
public:
    SurfacePrograms(const FramePlan& plan, SurfaceStyle style, RenderResources& resources)
        : plan_(plan), style_(std::move(style)), resources_(resources) {}

    void useFor(uint8_t needs, bool isTangled) {
        // A graphics card would only be kept waiting while more shaders are compiled.
        if (!resources_.driver().isSoftware) needs = UINT8_MAX;
        if (style_.light == nullptr || !style_.light->isCoarse) needs |= Batches::Sun | Batches::SunThroughGlass;
        style_.mayBeTextured = (needs & Batches::Textures) != 0;
        style_.mayGlow = (needs & Batches::Emission) != 0;
        style_.mayBeSunlit = (needs & Batches::Sun) != 0;
        style_.mayBeBehindGlass = (needs & Batches::SunThroughGlass) != 0;
        style_.isTangled = isTangled;
        const Program*& program = readied_[size_t{isTangled}][needs & ~Batches::Blending];
        if (program != nullptr) return program->use();
        program = &resources_.useSurfaces(plan_.whole->scene(), style_, plan_.projection, plan_.shot.camera.up);
    }

private:
    const FramePlan& plan_;
    SurfaceStyle style_;
    RenderResources& resources_;
    std::array<std::array<const Program*, UINT8_MAX + 1>, 2> readied_{};
};

}  // namespace

void FrameDrawer::draw(const FramePlan& plan, RenderResources& resources, const DrawOptions& options) {
    const Shot& shot = plan.shot;
    const bool heat = shot.style.overdraw;
    const SurfaceStyle style = styleOf(plan, options);
    const VertexBuffers& vertices = uploadModel(plan, style.hasTints() || style.hasObjects());
    IndexBuffer& indices = options.indices != nullptr ? *options.indices : indices_;
    indices.take(plan, vertices, sorter_, resources.driver());
    drawBackground(plan, options, resources);

    // What a frozen eye kept is painted over its ghost, and what this eye culled would be hidden so.
    const bool hasGhost = !plan.ghost.empty();
    if (hasGhost && shot.inspection.frozenEye) drawGhost(plan, vertices, indices, resources);
    const Program* strokes = plan.strokes.empty() ? nullptr : &resources.useStrokes(plan.projection);
    if (strokes != nullptr) uploadStrokes(plan);
    uint32_t stroke = 0;
    const bool hasOverlays = !plan.overlayIndices.empty();
    const Program* overlays = hasOverlays ? &resources.useOverlays(style, plan.projection) : nullptr;
    const size_t firstOverlayIndex = hasOverlays ? uploadOverlays(plan) : 0;
    const bool testsDepth = plan.posed().hasTangles() && !heat;
    std::optional<TangleDepths::Attachment> loan;
    if (testsDepth) loan.emplace(depths_);
    SurfacePrograms programs(plan, style, resources);
    Scissors scissors(options.part);
    size_t run = 0;
    uint32_t overlayIndex = 0;
    for (const FramePlan::Pass& pass : plan.passes) {
        vertices.bind(style.shading, heat ? std::optional(glm::vec4(kHeatStep, 1)) : std::nullopt);
        for (; run < pass.endRun; ++run) {
            const Batches::Run& batch = plan.batches.runs()[run];
            if (!scissors.keepTo(batch.shown)) continue;
            programs.useFor(batch.needs, testsDepth && batch.isTangled);
            setBlending(blendingOf(plan, style, batch.isBlended()));
            if (testsDepth) {
                (batch.isTangled ? glEnable : glDisable)(GL_DEPTH_TEST);
                glDepthMask(batch.isBlended() ? GL_FALSE : GL_TRUE);
            }
            if (batch.cullsBacks) glEnable(GL_CULL_FACE);
            indices.draw(plan.batches, batch, resources.driver());
            if (batch.cullsBacks) glDisable(GL_CULL_FACE);
        }
        if (testsDepth) glDisable(GL_DEPTH_TEST);
        if (hasOverlays && pass.endOverlayIndex > overlayIndex) {
            scissors.keepTo(kAllPixels);
            overlays->use();
            overlayVertices_->bind(Shading::Lit);
            setBlending(isMeasurement(style.shading) ? Blending::None : Blending::ByOpacity);
            drawTriangles(firstOverlayIndex + overlayIndex, pass.endOverlayIndex - overlayIndex);
            overlayIndex = pass.endOverlayIndex;
        }
        if (strokes == nullptr || pass.endStroke == stroke) continue;
        scissors.keepTo(kAllPixels);
        strokes->use();
        setBlending(Blending::ByOpacity);
        strokeBuffers_.draw(std::exchange(stroke, pass.endStroke), pass.endStroke);
    }
    if (!hasGhost || shot.inspection.frozenEye) return;
    scissors.keepTo(kAllPixels);
    drawGhost(plan, vertices, indices, resources);
}

void FrameDrawer::uploadStrokes(const FramePlan& plan) {
    if (std::exchange(strokes_, plan.overlays) != plan.overlays) strokeBuffers_.setStrokes(plan.overlays->strokes);
    strokeBuffers_.setOrder(plan.strokes);
}

// Owners are uploaded once, and only if something is ever marked.
VertexBuffers& FrameDrawer::uploadModel(const FramePlan& plan, bool withOwners) {
    const PaintModel& whole = *plan.whole;
    const bool canCatchUp = whole.revision - revision_ <= 1 && whole.places.size() == vertexCount_;
    constexpr size_t kDefaultTailRoom = 1U << 15U;
    const size_t tail = plan.dynamicNodes ? plan.dynamicNodes->tail.places.size() : 0;
    if (plan.model != model_ || plan.looks != looks_ || withOwners > hasOwners_) dynamicNodes_ = nullptr;
    if (plan.whole != whole_ || !canCatchUp || tail > vertices_->tailRoom()) {
        dynamicNodes_ = nullptr;
        whole_ = nullptr;
        vertices_ = nullptr;
        vertices_ = std::make_unique<VertexBuffers>(plan.model->places, plan.whole->looks, plan.whole->texturePlaces,
                                                    kDefaultTailRoom + 2 * tail);
        vertices_->setEmissions(whole.emissions);
        hasOwners_ = false;
        looks_ = nullptr;
    } else if (whole.revision != revision_) {
        vertices_->rewrite(whole.changedVertices, whole.places, whole.looks);
    } else if (plan.model != model_) {
        vertices_->setPlaces(plan.model->places);
    }
    if (plan.looks != looks_) vertices_->setShadings(plan.looks ? *plan.looks : whole.looks);
    looks_ = plan.looks;
    whole_ = plan.whole;
    model_ = plan.model;
    revision_ = whole.revision;
    vertexCount_ = whole.places.size();
    if (withOwners && !hasOwners_) vertices_->setOwners(ownersOf(*plan.whole));
    hasOwners_ |= withOwners;
    if (plan.dynamicNodes && plan.dynamicNodes != dynamicNodes_) {
        vertices_->setTail(plan.dynamicNodes->tail,
                           hasOwners_ ? ownersOfTail(whole, *plan.dynamicNodes) : std::vector<VertexOwner>());
    }
    dynamicNodes_ = plan.dynamicNodes;
    return *vertices_;
}

// Returns where the overlays' indices start.
size_t FrameDrawer::uploadOverlays(const FramePlan& plan) {
    const Overlays& overlays = *plan.overlays;
    if (!overlayVertices_) {
        overlayVertices_ = std::make_unique<VertexBuffers>(overlays.places, overlays.looks, std::span<glm::vec3>());
    } else if (plan.overlays != overlays_) {
        overlayVertices_->setPlaces(overlays.places);
        overlayVertices_->setShadings(overlays.looks);
    }
    overlays_ = plan.overlays;
    overlayVertices_->bind(Shading::Lit);
    return overlayIndices_.write(std::as_bytes(std::span(plan.overlayIndices))) / sizeof(uint32_t);
}

}  // namespace bspwalk
