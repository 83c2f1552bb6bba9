#pragma once

#include "gl/render_resources.h"

// These functions draw the sky and the ground behind the model.
namespace bspwalk {

// Draws the sky, as if infinitely far away, in these parts of the picture.
void drawSky(RenderResources& resources, const Projection& projection, const Vec3& up, float daylight,
             std::span<const PixelRange> parts);
// Draws the ground's shadow and shade in these parts of the picture; or its depths, if `light` is null.
void drawGround(RenderResources& resources, const Ground& ground, const FrameLight* light, const Projection& projection,
                std::span<const PixelRange> parts);

}  // namespace bspwalk
