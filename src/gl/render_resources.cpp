#include "gl/render_resources.h"

#include <algorithm>

#include "gl/state.h"
#include "paint/lighting.h"

namespace bspwalk {

RenderResources::RenderResources(std::shared_ptr<const Scene> scene, Driver driver)
    : scene_(std::move(scene)), driver_(std::move(driver)) {
    const auto repeats = [](const Material& material) { return material.wraps == Material().wraps; };
    allRepeat_ = std::ranges::all_of(scene_->mesh->materials, repeats);
}

const Program& RenderResources::useSurfaces(SurfaceStyle style, const Projection& projection, const Vec3& up) {
    style.clipped = projection.clipCount > 0;
    const bool lit = style.shading == Shading::Lit;
    const bool textured = lit && !scene_->mesh->textures.empty();
    if (textured && !textures_) warnings_ = textures_.emplace(scene_->mesh->textures, driver_).warnings();
    // Anisotropic filtering makes a software renderer's frame four times as long, so there it waits for the jittered
    // frames of a resting camera.
    if (textured) textures_->bind(!driver_.isSoftware || projection.jitter != glm::vec2(0));
    const int tilesAcross = textured ? textures_->tilesAcross() : 1;

    const std::initializer_list<std::string_view> flags{
        lit ? "LIT" : "",
        style.shading == Shading::Depth ? "DEPTH" : "",
        textured ? "TEXTURED" : "",
        textured && (!allRepeat_ || tilesAcross > 1) ? "WRAPPED" : "",
        tilesAcross > 1 ? "TILED" : "",
        style.creases || style.outlines ? "EDGES" : "",
        style.outlines ? "OUTLINES" : "",
        style.tinted ? "TINTED" : "",
        style.clipped ? "CLIPPED" : "",
        style.bleed ? "BLEED" : "",
    };
    const Program& program = programs_.try_emplace(style, "surface.vert", "surface.frag", flags).first->second;
    program.use();
    program.setView(projection);
    if (lit) {
        program.set("tilesAcross", tilesAcross);
        const Lights lights(*scene_, up);
        program.set("up", glm::vec3(up));
        program.set("sun", glm::vec3(lights.sun));
        program.set("lampReach", float(lights.lampReach));
        program.set("metre", float(lights.metre));
        // Seen square on, only one of the two faces at a crease is there to draw its half of the line.
        program.set("creaseWidth", 1 + 0.7F * projection.divisor.w);
    }
    return program;
}

const Program& RenderResources::useOverlays(Shading shading, const Projection& projection) {
    const SurfaceStyle style{.shading = shading == Shading::Depth ? shading : Shading::Flat,
                             .clipped = projection.clipCount > 0};
    const std::initializer_list<std::string_view> flags{shading == Shading::Depth ? "DEPTH" : "",
                                                        style.clipped ? "CLIPPED" : ""};
    const Program& program = overlayPrograms_.try_emplace(style, "overlay.vert", "overlay.frag", flags).first->second;
    program.use();
    program.setView(projection);
    program.set("capClearance", projection.capClearance);
    return program;
}

// An orthographic view has no horizon, and gets the horizon's pale colour all over.
void RenderResources::drawSky(const Projection& projection, const Vec3& up) const {
    const auto ray = [](const glm::vec3& row, int pixels) { return row * (0.5F * float(pixels) / glm::dot(row, row)); };
    std::array rays{ray(projection.across, projection.width), ray(projection.upward, projection.height),
                    projection.ahead};
    if (projection.divisor.w != 0) rays = {glm::vec3(0), glm::vec3(0), perpendicular(up)};
    sky_.use();
    sky_.setColumns("rays", rays);
    sky_.set("up", glm::vec3(up));
    setBlending(Blending::None);
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace bspwalk
