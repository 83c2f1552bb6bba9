#include "gl/painter.h"

#include <algorithm>

#include "base/stopwatch.h"
#include "gl/state.h"
#include "paint/palette.h"

namespace bspwalk {

Painter::Painter(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model)
    : resources_(std::move(resources)),
      planner_(std::move(model)),
      vertices_(displayed().whole().places, displayed().whole().looks, displayed().whole().texturePlaces) {}

FrameReport Painter::paint(const Shot& shot) {
    const Stopwatch stopwatch;
    const FramePlan plan = planner_.plan(shot);
    arrange(plan, shot.shading);
    const FrameReport report{plan.strokesWanted, batches_.runs().size() + passes_.size() - 1, stopwatch.milliseconds()};

    upload();
    if (shot.inspection.overdraw) {
        clearTo(kHeatBase);
    } else if (shot.shading == Shading::Lit && !plan.coversPicture) {
        resources_->drawSky(plan.projection, shot.camera.up);
    } else {
        clearTo(glm::vec3(0));
    }
    draw(shot, plan.projection);
    return report;
}

void Painter::arrange(const FramePlan& plan, Shading shading) {
    batches_.clear();
    overlayIndices_.clear();
    passes_.clear();
    size_t painted = 0;
    for (const auto& [overlay, after] : plan.overlays) {
        if (after > painted || passes_.empty()) {
            batches_.add(displayed().model(), plan.strokes.subspan(painted, after - painted), shading);
            passes_.push_back({batches_.runs().size(), 0});
            painted = after;
        }
        const Overlay& fan = displayed().overlays().all[overlay];
        for (uint32_t vertex = fan.firstVertex + 2; vertex < fan.firstVertex + fan.vertexCount; ++vertex) {
            overlayIndices_.insert(overlayIndices_.end(), {fan.firstVertex, vertex - 1, vertex});
        }
        passes_.back().endOverlayIndex = overlayIndices_.size();
    }
    batches_.add(displayed().model(), plan.strokes.subspan(painted), shading);
    passes_.push_back({batches_.runs().size(), uint32_t(overlayIndices_.size())});
}

void Painter::upload() {
    const DisplayedTree::Revisions& now = displayed().revisions();
    const PaintModel& model = displayed().model();
    if (now.model != uploaded_.model) vertices_.setPlaces(model.places);
    if (now.overlays != uploaded_.overlays) {
        overlayVertices_.emplace(displayed().overlays().places, displayed().overlays().looks, std::span<glm::vec3>());
    }
    if (now.tints != uploaded_.tints && !displayed().tints().empty()) {
        std::vector<Bytes4> tints(model.places.size());
        for (size_t i = 0; i < model.fans.size(); ++i) {
            std::fill_n(&tints[model.fans[i].firstVertex], model.fans[i].vertexCount, displayed().tints()[i]);
        }
        vertices_.setTints(tints);
    }
    uploaded_ = now;
    vertices_.setIndices(batches_.indices(), GL_STREAM_DRAW);
    if (!overlayIndices_.empty()) overlayVertices_->setIndices(overlayIndices_, GL_STREAM_DRAW);
}

void Painter::draw(const Shot& shot, const Projection& projection) {
    const Inspection& inspection = shot.inspection;
    const bool heat = inspection.overdraw;
    const bool coloured = shot.shading != Shading::Depth && !heat;
    const SurfaceStyle style{.shading = heat ? Shading::Flat : shot.shading,
                             .creases = coloured && shot.shading == Shading::Lit && shot.creases,
                             .outlines = coloured && inspection.outlines,
                             .tinted = coloured && !displayed().tints().empty(),
                             .bleed = true};
    const Program& surfaces = resources_->useSurfaces(style, projection, shot.camera.up);
    const Program* overlays = overlayIndices_.empty() ? nullptr : &resources_->useOverlays(style.shading, projection);
    size_t run = 0;
    uint32_t overlayIndex = 0;
    for (const Pass& pass : passes_) {
        surfaces.use();
        vertices_.bind(style.shading, heat ? std::optional(kHeatStep) : std::nullopt);
        for (; run < pass.endRun; ++run) {
            setBlending(heat ? Blending::Add : (batches_.runs()[run].blended ? Blending::ByOpacity : Blending::None));
            VertexBuffers::draw(batches_.runs()[run].firstIndex, batches_.runs()[run].indexCount);
        }
        if (overlays == nullptr || pass.endOverlayIndex == overlayIndex) continue;
        overlays->use();
        overlayVertices_->bind(Shading::Lit);
        setBlending(style.shading == Shading::Depth ? Blending::None : Blending::ByOpacity);
        VertexBuffers::draw(overlayIndex, pass.endOverlayIndex - overlayIndex);
        overlayIndex = pass.endOverlayIndex;
    }
}

}  // namespace bspwalk
