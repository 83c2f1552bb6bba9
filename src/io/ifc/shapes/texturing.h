#pragma once

#include <span>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// The rows that take a flat face's corners to these texture coordinates, one for each; nothing if it has no area.
std::optional<TextureRows> fitTexture(std::span<const Vec3> corners, std::span<const Vec2> coordinates);

Vec2 pairOf(const Value& list);

// The number of the first IfcSurfaceTexture of a list that gives colour, or 0.
uint64_t colourTextureOf(const Value& textures);

// For an IfcFace that an IfcTextureMap names, a mark of its own. Otherwise `mark`.
Polyhedron::Mark markOfTexturedFace(const Entity& face, std::span<const Vec3> outline, Polyhedron::Mark mark,
                                    Tessellator& tessellator);

}  // namespace bspwalk::ifc
