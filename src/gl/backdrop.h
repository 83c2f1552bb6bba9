#pragma once

#include "gl/render_resources.h"

// What is behind the model.
namespace bspwalk {

// As if infinitely far away, in these parts of the picture.
void drawSky(RenderResources& resources, const Projection& projection, const Vec3& up, float daylight,
             std::span<const PixelRange> parts);
// Likewise; or its distances, if there is no light.
void drawGround(RenderResources& resources, const Ground& ground, const FrameLight* light, const Projection& projection,
                std::span<const PixelRange> parts);

}  // namespace bspwalk
