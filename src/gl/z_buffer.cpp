#include "gl/z_buffer.h"

#include <algorithm>
#include "gl/attributes.h"
#include "gl/backdrop.h"
#include "gl/state.h"
#include "paint/visibility/screen_projector.h"

namespace bspwalk {

ZBuffer::ZBuffer(const PlainModel& model)
    : scene_(model.scene),
      shading_(model.shading),
      vertices_(model.places, model.looks, model.texturePlaces),
      runs_(model.runs),
      objects_(model.objects) {
    vertices_.setEmissions(model.emissions);
    vertices_.setOwners(model.owners);
    vertices_.bind(shading_);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
    allocateBuffer(GL_ELEMENT_ARRAY_BUFFER, std::span(model.indices).size_bytes(), model.indices.data(),
                   GL_STATIC_DRAW);
}

void ZBuffer::findRangesInView(const PlainModel::Run& run, const Projection& projection) {
    const ScreenProjector screen(projection, 0, projection.width);
    const Floats4 limits{float(projection.width), float(projection.height), 1, 1};
    ranges_.clear();
    auto object = std::ranges::lower_bound(objects_, run.firstIndex, {}, &PlainModel::Object::firstIndex);
    for (; object != objects_.end() && object->firstIndex < run.endIndex; ++object) {
        if (minLane(limits - screen.boundsOf(object->low, object->high)) <= 0) continue;
        if (ranges_.empty() || ranges_.back().first + ranges_.back().count != object->firstIndex) {
            ranges_.push_back({object->firstIndex, 0});
        }
        ranges_.back().count += object->indexCount;
    }
}

void ZBuffer::draw(const Shot& shot, double nearest, const std::shared_ptr<const ObjectTable>& objects,
                   RenderResources& resources, bool cullsObjects) {
    Projection projection(*scene_, shot.camera, shot.viewport, shot.cutaway);
    projection.moveNearPlaneTo(nearest);
    const auto drawRuns = [&](bool blended) {
        setBlending(blended ? Blending::ByOpacity : Blending::None);
        for (const PlainModel::Run& run : runs_) {
            if (run.isBlended != blended) continue;
            ranges_.assign(1, {uint32_t(run.firstIndex), uint32_t(run.endIndex - run.firstIndex)});
            if (cullsObjects) findRangesInView(run, projection);
            if (ranges_.empty()) continue;
            resources.useSurfaces(
                *scene_,
                {.shading = shading_, .objects = objects, .mayBeTextured = run.mayBeTextured, .mayGlow = run.mayGlow},
                projection, shot.camera.up);
            vertices_.bind(shading_);
            if (run.isOneSided && !shot.style.showsBothSides) glEnable(GL_CULL_FACE);
            drawer_.draw(ranges_, 0, resources.driver());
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
