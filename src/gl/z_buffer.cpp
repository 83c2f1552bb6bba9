#include "gl/z_buffer.h"

#include "gl/attributes.h"
#include "gl/backdrop.h"
#include "gl/state.h"

namespace bspwalk {

ZBuffer::ZBuffer(const PlainModel& model)
    : scene_(model.scene),
      shading_(model.shading),
      vertices_(model.places, model.looks, model.texturePlaces),
      runs_(model.runs) {
    vertices_.setEmissions(model.emissions);
    vertices_.setOwners(model.owners);
    vertices_.setIndices(model.indices, GL_STATIC_DRAW);
}

void ZBuffer::draw(const Shot& shot, double nearest, const std::shared_ptr<const ObjectTable>& objects,
                   RenderResources& resources) const {
    Projection projection(*scene_, shot.camera, shot.viewport, shot.cutaway);
    projection.moveNearPlaneTo(nearest);
    const auto drawRuns = [&](bool blended) {
        setBlending(blended ? Blending::ByOpacity : Blending::None);
        for (const PlainModel::Run& run : runs_) {
            if (run.isBlended != blended) continue;
            resources.useSurfaces(
                *scene_,
                {.shading = shading_, .objects = objects, .mayBeTextured = run.mayBeTextured, .mayGlow = run.mayGlow},
                projection, shot.camera.up);
            vertices_.bind(shading_);
            if (run.isOneSided && !shot.style.showsBothSides) glEnable(GL_CULL_FACE);
            drawTriangles(run.firstIndex, run.endIndex - run.firstIndex);
            glDisable(GL_CULL_FACE);
        }
    };
    glDepthMask(GL_TRUE);
    clearTo(shot.background.value_or(glm::vec3(0)), GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    drawRuns(false);
    glDepthMask(GL_FALSE);
    if (shading_ == Shading::Lit && !shot.background) {
        drawSky(resources, projection, shot.camera.up, 1, {&kAllPixels, 1});
    }
    drawRuns(true);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace bspwalk
