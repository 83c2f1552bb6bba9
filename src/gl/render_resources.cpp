#include "gl/render_resources.h"

#include <algorithm>

#include "gl/state.h"
#include "paint/lighting.h"
#include "paint/palette.h"

namespace bspwalk {

const Program& RenderResources::use(std::string_view vertexFile, std::string_view fragmentFile,
                                    std::initializer_list<std::string_view> flags) {
    std::string key(fragmentFile);
    for (const std::string_view flag : flags) key.append(" ").append(flag);
    const Program& program = programs_.try_emplace(key, vertexFile, fragmentFile, flags).first->second;
    program.use();
    return program;
}

const TextureArray& RenderResources::texturesOf(const std::shared_ptr<const Mesh>& mesh) {
    if (textures_ && texturedMesh_.lock() == mesh) return *textures_;
    const TextureArray& textures = textures_.emplace(*mesh, driver_);
    texturedMesh_ = mesh;
    allRepeat_ = std::ranges::all_of(mesh->materials, [](const Material& material) {
        return material.wraps == Material().wraps && material.emissionWraps == material.wraps;
    });
    warnings_.insert(warnings_.end(), textures.warnings().begin(), textures.warnings().end());
    return textures;
}

const Program& RenderResources::useSurfaces(const Scene& scene, const SurfaceStyle& style, const Projection& projection,
                                            const Vec3& up) {
    enum Unit { Textures, SecondShelf, ThirdShelf, ShelfPlaces, Tints, Objects };
    const bool lit = style.shading == Shading::Lit;
    const TextureArray* textures =
        lit && style.mayBeTextured && !scene.mesh->textures.empty() ? &texturesOf(scene.mesh) : nullptr;
    const int tilesAcross = textures != nullptr ? textures->tilesAcross() : 1;
    const int shelves = textures != nullptr ? textures->shelfCount() : 0;
    const Program& program = use("surface.vert", "surface.frag",
                                 {
                                     lit ? "LIT" : "",
                                     style.shading == Shading::Depth ? "DEPTH" : "",
                                     textures != nullptr ? "TEXTURED" : "",
                                     textures != nullptr && (!allRepeat_ || tilesAcross > 1) ? "WRAPPED" : "",
                                     tilesAcross > 1 ? "TILED" : "",
                                     shelves > 1 ? "SHELVED" : "",
                                     shelves > 2 ? "THIRD_SHELF" : "",
                                     style.creases || style.outlines ? "EDGES" : "",
                                     style.outlines ? "OUTLINES" : "",
                                     lit && scene.hasEmission ? "GLOWING" : "",
                                     style.hasTints() ? "FRAGMENT_TINTS" : "",
                                     style.hasObjects() ? "OBJECT_STATES" : "",
                                     style.hasTints() || style.hasObjects() ? "TINTED" : "",
                                     projection.clipCount > 0 ? "CLIPPED" : "",
                                     projection.clipCount > 2 ? "BOXED" : "",
                                     style.bleed ? "BLEED" : "",
                                     style.isTangled ? "TANGLED" : "",
                                 });
    program.setView(projection);
    // Anisotropic filtering makes a software renderer's frame four times as long, so there it waits for the jittered
    // frames of a resting camera.
    if (textures != nullptr) textures->bind(Textures, !driver_.isSoftware || projection.jitter != glm::vec2(0));
    if (shelves > 1) shelfPlaces_.bind(ShelfPlaces, textures->places(), driver_.largestTexture, warnings_);
    if (style.hasTints()) tints_.bind(Tints, style.tints, driver_.largestTexture, warnings_);
    if (style.hasObjects()) objects_.bind(Objects, style.objects, driver_.largestTexture, warnings_);
    if (style.isTangled) {
        program.set(
            "farthest",
            float(glm::length(projection.eye) + glm::length(glm::max(-scene.bounds.low, scene.bounds.high))) * 16);
        program.set("stackStep", float(2 * scene.tolerance));
    }
    program.set("fragmentTints", Tints);
    program.set("objectStates", Objects);
    program.set("selectedTint", kSelectedObjectTint);
    program.set("cutEdgeColour", kCutEdgeColour);
    program.set("ownEdgeColour", kOwnEdgeColour);
    if (lit) {
        const Lights lights(scene, up);
        program.set("tilesAcross", tilesAcross);
        program.set("secondShelf", SecondShelf);
        program.set("thirdShelf", ThirdShelf);
        program.set("shelfPlaces", ShelfPlaces);
        program.set("up", glm::vec3(up));
        program.set("sun", glm::vec3(lights.sun));
        program.set("lampNearness", float(1 / lights.lampReach));
        program.set("metre", float(lights.metre));
    }
    return program;
}

const Program& RenderResources::useOverlays(Shading shading, const Projection& projection) {
    const Program& program = use("overlay.vert", "overlay.frag",
                                 {shading == Shading::Depth ? "DEPTH" : "", projection.clipCount > 0 ? "CLIPPED" : "",
                                  projection.clipCount > 2 ? "BOXED" : ""});
    program.setView(projection);
    program.set("capClearance", projection.capClearance);
    return program;
}

// An orthographic view has no horizon, and gets the horizon's pale colour all over.
void RenderResources::drawSky(const Projection& projection, const Vec3& up, std::span<const PixelRange> parts) {
    if (parts.empty()) return;
    const auto ray = [](const glm::vec3& row, int pixels) { return row * (0.5F * float(pixels) / glm::dot(row, row)); };
    std::array rays{ray(projection.across, projection.width), ray(projection.upward, projection.height),
                    projection.ahead};
    if (projection.divisor.w != 0) rays = {glm::vec3(0), glm::vec3(0), perpendicular(up)};
    const Program& sky = use("sky.vert", "sky.frag", {});
    sky.setColumns("rays", rays);
    sky.set("up", glm::vec3(up));
    setBlending(Blending::None);
    glBindVertexArray(noVertices_.name());
    Scissors scissors;
    for (const PixelRange& part : parts) {
        if (scissors.keepTo(part)) glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}

}  // namespace bspwalk
