#pragma once

#include "gl/frame_drawer.h"

namespace bspwalk {

// Shadow maps are painted from the sun, back to front as the eye's picture is. Each is a layer in two textures: an
// opaque face writes its depth to the one and white to the other, which glass then multiplies.
class ShadowMaps {
public:
    // `drawer` is the one that draws the eye's frames, whose vertices these share. `inColour` keeps the glass's hue.
    void paint(const ShadowMapLayout& layout, int map, const PixelRange& part, const FramePlan& plan, bool inColour,
               FrameDrawer& drawer, RenderResources& resources);

    GLuint distances() const { return distances_ ? distances_->name() : 0; }
    GLuint filters() const { return filters_ ? filters_->name() : 0; }

private:
    void bind(const GlTexture& texture, int map) const;

    int side_ = 0;
    std::optional<GlTexture> distances_;
    std::optional<GlTexture> filters_;
    GlFramebuffer framebuffer_;
    IndexBuffer indices_;
};

}  // namespace bspwalk
