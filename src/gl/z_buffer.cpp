#include "gl/z_buffer.h"

#include <algorithm>

#include "gl/attributes.h"
#include "gl/state.h"

namespace bspwalk {

ZBuffer::ZBuffer(const PlainModel& model)
    : scene_(model.scene),
      shading_(model.shading),
      vertices_(model.places, model.looks, model.texturePlaces),
      opaqueIndices_(model.opaqueIndices),
      otherIndices_(model.indices.size() - model.opaqueIndices),
      oneSidedIndices_(model.oneSidedIndices) {
    vertices_.setGlows(model.glows);
    vertices_.setOwners(model.owners);
    vertices_.setIndices(model.indices, GL_STATIC_DRAW);
}

void ZBuffer::draw(const Shot& shot, double nearest, const std::shared_ptr<const ObjectTable>& objects,
                   RenderResources& resources) const {
    Projection projection(*scene_, shot.camera, shot.viewport, shot.cutaway);
    projection.moveNearPlaneTo(nearest);
    const auto drawPart = [&](size_t first, size_t count, Blending blending) {
        setBlending(blending);
        resources.useSurfaces(*scene_, {.shading = shading_, .objects = objects}, projection, shot.camera.up);
        vertices_.bind(shading_);
        const size_t end = first + count;
        const size_t cullFrom = shot.showsBothSides ? end : std::clamp(oneSidedIndices_.first, first, end);
        const size_t cullTo = std::clamp(oneSidedIndices_.second, cullFrom, end);
        if (cullFrom > first) drawTriangles(first, cullFrom - first);
        glEnable(GL_CULL_FACE);
        if (cullTo > cullFrom) drawTriangles(cullFrom, cullTo - cullFrom);
        glDisable(GL_CULL_FACE);
        if (end > cullTo) drawTriangles(cullTo, end - cullTo);
    };
    glDepthMask(GL_TRUE);
    clearTo(shot.background.value_or(glm::vec3(0)), GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    drawPart(0, opaqueIndices_, Blending::None);
    glDepthMask(GL_FALSE);
    if (shading_ == Shading::Lit && !shot.background) resources.drawSky(projection, shot.camera.up);
    if (otherIndices_ > 0) drawPart(opaqueIndices_, otherIndices_, Blending::ByOpacity);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace bspwalk
