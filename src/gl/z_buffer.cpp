#include "gl/z_buffer.h"

namespace bspwalk {

ZBuffer::ZBuffer(const std::shared_ptr<Studio>& studio, Shading shading)
    : ZBuffer(studio, shading, makePlainModel(studio->scene(), shading)) {}

ZBuffer::ZBuffer(std::shared_ptr<Studio> studio, Shading shading, const PlainModel& model)
    : studio_(std::move(studio)),
      shading_(shading),
      vertices_(model.places, model.looks, model.texturePlaces),
      opaqueIndices_(model.opaqueIndices),
      otherIndices_(model.indices.size() - model.opaqueIndices) {
    vertices_.setIndices(model.indices, GL_STATIC_DRAW);
}

void ZBuffer::draw(const Camera& camera, const Viewport& viewport) {
    const Projection projection(studio_->scene(), camera, viewport);
    clearToBlack(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    setBlending(false);
    studio_->useSurfaces({.shading = shading_}, projection, camera.up);
    vertices_.bind(shading_);
    VertexBuffers::draw(0, opaqueIndices_);

    glDepthMask(GL_FALSE);
    if (shading_ == Shading::Lit) studio_->drawSky(projection, camera.up);
    if (otherIndices_ > 0) {
        setBlending(true);
        studio_->useSurfaces({.shading = shading_}, projection, camera.up);
        vertices_.bind(shading_);
        VertexBuffers::draw(opaqueIndices_, otherIndices_);
    }
    glDepthMask(GL_TRUE);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace bspwalk
