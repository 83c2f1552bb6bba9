#pragma once

#include <functional>
#include <span>

#include "base/failure.h"
#include "geometry/polyhedron.h"
#include "io/dxf/dxf_records.h"

namespace bspwalk::dxf {

// Malformed reports a fault in one entity. The rest of the file may still be read.
class Malformed : public Failure {
    using Failure::Failure;
};

// Returns the transform from an entity's object coordinates to its block's, by DXF's arbitrary axis algorithm.
Transform objectAxesOf(const Record& entity);

// A FaceTaker receives each face in its block's coordinates, with the record that gives the face its colour.
using FaceTaker = std::function<void(std::span<const Vec3> outline, const Record& owner, bool isCurved)>;

// Gives the faces of an entity, of which a mere line or text has none. `vertices` are those that follow a POLYLINE.
// Throws Failure with the cause alone.
void makeFaces(const Record& entity, std::span<const Record> vertices, const FaceTaker& take);

}  // namespace bspwalk::dxf
