#pragma once

#include <functional>
#include <span>

#include "base/failure.h"
#include "geometry/polyhedron.h"
#include "io/dxf/dxf_records.h"

namespace bspwalk::dxf {

// What is wrong with one entity. The rest of the file may still be read.
class Malformed : public Failure {
    using Failure::Failure;
};

// From an entity's object coordinate system to its block's, by the reference's arbitrary axis algorithm.
Transform objectAxesOf(const Record& entity);

// Is given each face in its block's coordinates, with the record whose colour it has.
using FaceTaker = std::function<void(std::span<const Vec3> outline, const Record& owner, bool isCurved)>;

// Gives the faces of an entity, of which a mere line or text has none. `vertices` are those that follow a POLYLINE.
// Throws Failure with the cause alone.
void makeFaces(const Record& entity, std::span<const Record> vertices, const FaceTaker& take);

}  // namespace bspwalk::dxf
