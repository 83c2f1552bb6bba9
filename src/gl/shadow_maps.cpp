#include "gl/shadow_maps.h"

#include "gl/context.h"
#include "gl/state.h"

namespace bspwalk {
namespace {

GlTexture makeLayers(int side, GLint storage, GLenum channels, GLenum type) {
    GlTexture texture;
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture.name());
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, storage, side, side, ShadowMapLayout::kMaps, 0, channels, type, nullptr);
    sampleNearest(GL_TEXTURE_2D_ARRAY);
    glBindTexture(GL_TEXTURE_2D_ARRAY, 0);
    checkOpenGl("making room for the shadows");
    return texture;
}

PixelRange texelsOfGlass(const FramePlan& plan) {
    if (plan.shot.isClustered()) return kAllPixels;
    const PosedModel model = plan.posed();
    PixelRange range = kNoPixels;
    for (const DrawItem& item : plan.items) {
        if (model.fan(item.fragment).coverage == Coverage::Glass) range = range.joined(item.shown());
    }
    return range;
}

}  // namespace

void ShadowMaps::paint(const ShadowMapLayout& layout, int map, const PixelRange& part, const FramePlan& plan,
                       bool inColour, FrameDrawer& drawer, RenderResources& resources) {
    if (std::exchange(side_, layout.side) != layout.side) distances_.reset();
    if (!distances_ || !layout.hasGlass) filters_.reset();
    if (!distances_) distances_ = makeLayers(side_, GL_R32F, GL_RED, GL_FLOAT);
    if (!filters_ && layout.hasGlass) filters_ = makeLayers(side_, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    const KeptTarget kept;
    const double texel = layout.windows[map].diagonal() / side_;
    const glm::vec2 depthBias(0.1 * texel + 4 * plan.whole->scene().tolerance + 2e-6 * layout.view.standoff, 4 * texel);
    bind(*distances_, map);
    drawer.draw(plan, resources,
                {.output = Output::Distances, .depthBias = depthBias, .part = part, .indices = &indices_});
    if (!filters_) return;
    bind(*filters_, map);
    const PixelRange glass = texelsOfGlass(plan).within(part);
    if (const Scissors scissors(part); glass != part) clearToValue(1);
    if (glass.empty()) return;
    drawer.draw(plan, resources,
                {.output = inColour ? Output::Filters : Output::GreyFilters, .part = glass, .indices = &indices_});
}

void ShadowMaps::bind(const GlTexture& texture, int map) const {
    bindTarget({framebuffer_.name(), {0, 0}, {side_, side_}});
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture.name(), 0, map);
}

}  // namespace bspwalk
