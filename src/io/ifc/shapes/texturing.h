#pragma once

#include <span>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Fits the affine map from a flat face's corners to their texture coordinates. Returns nothing if it has no area.
std::optional<TextureRows> fitTexture(std::span<const Vec3> corners, std::span<const Vec2> coordinates);

Vec2 pairOf(const Value& list);

// Returns the number of the first IfcSurfaceTexture of a list that gives colour, or 0.
uint64_t colourTextureOf(const Value& textures);

// Returns a new mark for an IfcFace that an IfcTextureMap names, and `mark` for any other face.
Polyhedron::Mark markOfTexturedFace(const Entity& face, std::span<const Vec3> outline, Polyhedron::Mark mark,
                                    Tessellator& tessellator);

}  // namespace bspwalk::ifc
