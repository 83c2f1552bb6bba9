#include "gl/painter.h"

#include "scene/stopwatch.h"

namespace bspwalk {

Painter::Painter(std::shared_ptr<Studio> studio, std::shared_ptr<const PaintModel> model)
    : studio_(std::move(studio)),
      model_(std::move(model)),
      vertices_(model_->places, model_->looks, model_->texturePlaces) {}

FrameReport Painter::paint(const Shot& shot) {
    const Stopwatch stopwatch;
    const Projection projection(model_->scene(), shot.camera, shot.viewport);
    const PaintList& list = order_.find(*model_, projection, shot.shading, shot.culling);
    batches_.clear();
    batches_.add(*model_, list.strokes, shot.shading);
    const FrameReport report{list.strokes.size(), batches_.runs().size(), stopwatch.milliseconds()};

    const bool lit = shot.shading == Shading::Lit;
    if (lit && !list.coversPicture) {
        studio_->drawSky(projection, shot.camera.up);
    } else {
        clearToBlack();
    }
    studio_->useSurfaces({.shading = shot.shading, .creases = lit && shot.creases, .bleed = true}, projection,
                         shot.camera.up);
    vertices_.bind(shot.shading);
    vertices_.setIndices(batches_.indices(), GL_STREAM_DRAW);
    for (const Batches::Run& run : batches_.runs()) {
        setBlending(run.blended);
        VertexBuffers::draw(run.firstIndex, run.indexCount);
    }
    return report;
}

}  // namespace bspwalk
