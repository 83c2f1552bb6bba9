#include "gl/render_resources.h"

#include <algorithm>

#include "gl/state.h"
#include "paint/inspect/overlays.h"
#include "paint/inspect/palette.h"
#include "paint/light/lighting.h"

namespace bspwalk {

const Program& RenderResources::use(std::string_view vertexFile, std::string_view fragmentFile,
                                    std::initializer_list<std::string_view> flags) {
    key_.assign(vertexFile).append(" ").append(fragmentFile);
    for (const std::string_view flag : flags) {
        if (!flag.empty()) key_.append(" ").append(flag);
    }
    const Program& program = programs_.try_emplace(key_, vertexFile, fragmentFile, flags).first->second;
    program.use();
    return program;
}

const TextureArray& RenderResources::texturesOf(const std::shared_ptr<const Mesh>& mesh) {
    if (textures_ && texturedMesh_.lock() == mesh) return *textures_;
    textures_.emplace(*mesh, driver_, warnings_);
    texturedMesh_ = mesh;
    allRepeat_ = std::ranges::all_of(mesh->materials, [](const Material& material) {
        return material.wraps == Material().wraps && material.emissionWraps == material.wraps;
    });
    return *textures_;
}

const Program& RenderResources::useSurfaces(const Scene& scene, const SurfaceStyle& style, const Projection& projection,
                                            const Vec3& up) {
    const bool passes = style.shading == Shading::Sunlight;
    const FrameLight* light = style.light;
    const bool isSunlit = light != nullptr && style.mayBeSunlit;
    const bool lit = style.shading == Shading::Lit;
    const TextureArray* textures =
        (lit || passes) && style.mayBeTextured && !scene.mesh->textures.empty() ? &texturesOf(scene.mesh) : nullptr;
    const int tilesAcross = textures != nullptr ? textures->tilesAcross() : 1;
    const int buckets = textures != nullptr ? textures->bucketCount() : 0;
    const Program& program = use("surface.vert", passes ? "passing.frag" : "surface.frag",
                                 {
                                     lit ? "LIT" : "",
                                     style.shading == Shading::Depth ? "DEPTH" : "",
                                     textures != nullptr ? "TEXTURED" : "",
                                     textures != nullptr && (!allRepeat_ || tilesAcross > 1) ? "WRAPPED" : "",
                                     tilesAcross > 1 ? "TILED" : "",
                                     buckets > 1 ? "BUCKETED" : "",
                                     buckets > 2 ? "THIRD_BUCKET" : "",
                                     style.creases || style.outlines ? "EDGES" : "",
                                     style.outlines ? "OUTLINES" : "",
                                     lit && scene.hasEmission && style.mayGlow ? "GLOWING" : "",
                                     style.hasTints() ? "FRAGMENT_TINTS" : "",
                                     style.hasObjects() ? "OBJECT_STATES" : "",
                                     style.hasTints() || style.hasObjects() ? "TINTED" : "",
                                     projection.clipCount > 0 ? "CLIPPED" : "",
                                     projection.clipCount > 2 ? "BOXED" : "",
                                     style.dilation ? "DILATE" : "",
                                     style.daylight < 1 ? "DUSK" : "",
                                     style.isTangled ? "TANGLED" : "",
                                     light != nullptr && !light->isBaked ? "SHADED" : "",
                                     light != nullptr && light->occlusion != 0 ? "OCCLUSION" : "",
                                     isSunlit ? "SUNLIT" : "",
                                     isSunlit && light->isCoarse ? "COARSE" : "",
                                     isSunlit && style.mayBeBehindGlass && light->filters != 0 ? "FILTERED" : "",
                                     style.output == Output::Distances ? "DISTANCES" : "",
                                     style.isFilter() ? "FILTERS" : "",
                                     style.output == Output::Filters ? "HUES" : "",
                                     passes && !style.isFilter() ? "WITHOUT_GLASS" : "",
                                 });
    program.setView(projection);
    if (light != nullptr) light->bind(program, projection);
    program.set("depthBias", style.depthBias);
    // Anisotropic filtering makes a software renderer's frame four times as long, so there it waits for the jittered
    // frames of a resting camera. So does mixing two mip levels, unless the light is refined.
    if (textures != nullptr) {
        const bool isSharp = !driver_.isSoftware || projection.jitter != glm::vec2(0);
        textures->bind(kTexturesUnit, isSharp || (light != nullptr && !light->isCoarse), isSharp);
    }
    if (buckets > 1) bucketPlaces_.bind(kBucketPlacesUnit, textures->places(), driver_.largestTexture, warnings_);
    if (style.hasTints()) tints_.bind(kTintsUnit, style.tints, driver_.largestTexture, warnings_);
    if (style.hasObjects()) objects_.bind(kObjectsUnit, style.objects, driver_.largestTexture, warnings_);
    if (style.isTangled) {
        constexpr float kRoomToExplode = 16;
        program.set("farthest",
                    float(glm::length(projection.eye) + glm::length(glm::max(-scene.bounds.low, scene.bounds.high))) *
                        kRoomToExplode);
        program.set("stackStep", float(2 * scene.tolerance));
    }
    program.set("fragmentTints", kTintsUnit);
    program.set("objectStates", kObjectsUnit);
    program.set("selectedTint", kSelectedObjectTint);
    program.set("cutEdgeColour", kCutEdgeColour);
    program.set("ownEdgeColour", kOwnEdgeColour);
    if (textures != nullptr) {
        program.set("tilesAcross", tilesAcross);
        program.set("secondBucket", kSecondBucketUnit);
        program.set("thirdBucket", kThirdBucketUnit);
        program.set("bucketPlaces", kBucketPlacesUnit);
    }
    if (lit) {
        const Lights lights(scene, up);
        program.set("up", glm::vec3(up));
        program.set("fill", glm::vec3(lights.fill));
        program.set("lampNearness", float(1 / lights.lampReach));
        program.set("daylight", style.daylight);
        program.set("metre", float(lights.metre));
    }
    return program;
}

const Program& RenderResources::useOverlays(const SurfaceStyle& style, const Projection& projection) {
    const bool isDepth = style.shading == Shading::Depth || style.output == Output::Distances;
    const Program& program = use(
        "overlay.vert", "overlay.frag",
        {isDepth ? "DEPTH" : "", style.isFilter() ? "FILTERS" : "", style.shading == Shading::Sunlight ? "BLACK" : "",
         projection.clipCount > 0 ? "CLIPPED" : "", projection.clipCount > 2 ? "BOXED" : ""});
    program.setView(projection);
    program.set("capClearance", projection.capClearance);
    return program;
}

const Program& RenderResources::useStrokes(const Projection& projection) {
    const Program& program = use("stroke.vert", "stroke.frag",
                                 {projection.clipCount > 0 ? "CLIPPED" : "", projection.clipCount > 2 ? "BOXED" : ""});
    program.setView(projection);
    program.set("halfPicture", glm::vec2(projection.width, projection.height) / 2.0F);
    program.set("widthScale", widthScaleOf(projection.height));
    program.set("nearest", projection.minDivisor * (projection.divisor.w == 0 ? 4.0F : 1.0F));
    program.set("capClearance", projection.capClearance);
    return program;
}

void RenderResources::drawStrip(int corners, std::span<const PixelRange> parts) const {
    glBindVertexArray(noVertices_.name());
    Scissors scissors;
    for (const PixelRange& part : parts) {
        if (scissors.keepTo(part)) glDrawArrays(GL_TRIANGLE_STRIP, 0, corners);
    }
}

}  // namespace bspwalk
