#pragma once

#include <span>

#include "geometry/box.h"
#include "scene/mesh.h"

// Closed solids for generated scenes, their faces wound to look outward. Y is up.
namespace bspwalk {

// The rectangle of a box that is flat along `axis`, facing up that axis or down it.
void addRectangle(Mesh& mesh, const Box& box, int axis, bool facingUp = true, uint32_t material = 0);

// The surface of what is left of `box` once the holes are taken out.
void addBox(Mesh& mesh, const Box& box, uint32_t material = 0, std::span<const Box> holes = {});

// A bar of rectangular section between the centres of its ends; `depth` is measured as near to `side` as can be.
void addBeam(Mesh& mesh, const Vec3& from, const Vec3& to, const Vec3& side, double depth, double width,
             uint32_t material);

// A smooth solid turned about the vertical through `base`. The profile runs upward, as radius and height.
void addTurned(Mesh& mesh, const Vec3& base, std::span<const Vec2> profile, int sides, uint32_t material);

}  // namespace bspwalk
