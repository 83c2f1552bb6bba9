#include "gl/frame_light.h"

#include "gl/state.h"

namespace bspwalk {

void FrameLight::bind(const Program& program, const Projection& projection) const {
    const LightSpace& view = layout->view;
    const Vec3 eye = Vec3(projection.eye) + Vec3(projection.eyeRemainder);
    std::array<glm::vec4, ShadowMapLayout::kMaps> windows{};
    for (size_t map = 0; map < windows.size(); ++map) {
        const Box& window = layout->windows[map];
        // A shadow map that is not in use is moved far to the side of everything, so that no lookup lands in it.
        windows[map] = window.empty() || (isRefined && map == ShadowMapLayout::kNear)
                           ? windows[0] + glm::vec4(0, 0, 1e4, 0)
                           : glm::vec4(1.0 / Vec2(window.size()), -Vec2(window.low) / Vec2(window.size()));
    }
    program.set("sunAxes", glm::mat3(view.right, view.upward, view.toward));
    program.set("eyeFromSun", glm::vec3(Vec2(view.placeOf(eye)), glm::dot(eye, view.toward) - view.standoff));
    program.set("sunWindows", windows);
    program.set("sunSide", float(layout->side));
    program.set("shadowDepths", kShadowDepthsUnit);
    program.set("shadowTransmittances", kShadowTransmittancesUnit);
    program.set("occlusion", kOcclusionUnit);
    program.set("occlusionWeight", occlusionWeight);
    bindTexture(kShadowDepthsUnit, GL_TEXTURE_2D_ARRAY, distances);
    bindTexture(kShadowTransmittancesUnit, GL_TEXTURE_2D_ARRAY, filters);
    bindTexture(kOcclusionUnit, GL_TEXTURE_2D, occlusion);
}

}  // namespace bspwalk
