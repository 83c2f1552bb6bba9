#include "gl/z_buffer.h"

#include "gl/state.h"

namespace bspwalk {

ZBuffer::ZBuffer(const std::shared_ptr<RenderResources>& resources, Shading shading)
    : ZBuffer(resources, shading, makePlainModel(resources->scene(), shading)) {}

ZBuffer::ZBuffer(std::shared_ptr<RenderResources> resources, Shading shading, const PlainModel& model)
    : resources_(std::move(resources)),
      shading_(shading),
      vertices_(model.places, model.looks, model.texturePlaces),
      opaqueIndices_(model.opaqueIndices),
      otherIndices_(model.indices.size() - model.opaqueIndices) {
    vertices_.setIndices(model.indices, GL_STATIC_DRAW);
}

void ZBuffer::draw(const Camera& camera, const Viewport& viewport, const std::optional<Plane>& section) {
    const Projection projection(resources_->scene(), camera, viewport, section);
    const auto drawTriangles = [&](size_t first, size_t count, Blending blending) {
        setBlending(blending);
        resources_->useSurfaces({.shading = shading_}, projection, camera.up);
        vertices_.bind(shading_);
        VertexBuffers::draw(first, count);
    };
    clearTo(glm::vec3(0), GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    drawTriangles(0, opaqueIndices_, Blending::None);
    glDepthMask(GL_FALSE);
    if (shading_ == Shading::Lit) resources_->drawSky(projection, camera.up);
    if (otherIndices_ > 0) drawTriangles(opaqueIndices_, otherIndices_, Blending::ByOpacity);
    glDepthMask(GL_TRUE);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace bspwalk
