#include "gl/ambient_occlusion.h"

#include "gl/state.h"
#include "paint/light/lighting.h"

namespace bspwalk {

void AmbientOcclusion::paint(const FramePlan& plan, const Ground* ground, FrameDrawer& drawer,
                             RenderResources& resources) {
    constexpr double kReachInMetres = 0.5;
    const KeptTarget kept;
    const Viewport& size = plan.shot.viewport;
    const Target& distances = prepareTarget(distances_, size, Target::Format::Distance);
    const Target& first = prepareTarget(occlusion_[0], size, Target::Format::Colour);
    const Target& second = prepareTarget(occlusion_[1], size, Target::Format::Colour);
    distances.bind();
    drawer.draw(plan, resources, {.ground = ground, .output = Output::Distances});

    setBlending(Blending::None);
    const auto drawFrom = [&](const Target& source, const Target& result) {
        bindTexture(0, GL_TEXTURE_2D, source.texture());
        result.bind();
        resources.drawStrip(3, {&kAllPixels, 1});
    };
    const float width = 1 / glm::length(plan.projection.upward);
    const Program& occlusion = resources.use("screen.vert", "occlusion.frag");
    occlusion.set("pixelSize", plan.shot.camera.orthographic ? glm::vec2(0, width) : glm::vec2(width, 0));
    occlusion.set("minReach", float(kReachInMetres * Lights(plan.whole->scene(), plan.shot.camera.up).metre));
    drawFrom(distances, first);
    const Program& mean = resources.use("screen.vert", "occlusion_mean.frag");
    mean.set("way", glm::vec2(1, 0));
    drawFrom(first, second);
    mean.set("way", glm::vec2(0, 1));
    drawFrom(second, first);
}

}  // namespace bspwalk
