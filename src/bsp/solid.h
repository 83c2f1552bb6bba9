#pragma once

#include <string>
#include <vector>

#include "bsp/tree.h"
#include "scene/shells.h"

namespace bspwalk {

// The space that a closed mesh encloses, read from its tree, which must outlive this.
//
// A point is inside if the shells wind round it. So solids that overlap give their union, and a shell that faces inward
// within another is a cavity.
class Solid {
public:
    explicit Solid(const Tree& tree);

    // Edges with a face on one side only. The rest needs there to be none.
    size_t openEdges() const { return shells_.openEdges; }

    bool contains(const Vec3& point) const;

    // Section 1 of Paterson and Yao's paper on orthogonal objects: both are no larger than the tree.
    struct Description {
        std::string formula;            // of h0, h1, ... with ~, & and |, or "true" or "false"
        std::vector<Plane> halfSpaces;  // h is the front of its plane
        double volume = 0;
        std::vector<Vec3> guards;  // one in each convex cell of the inside, so together they see all of it
    };
    Description describe(Progress& progress) const;

private:
    const Tree& tree_;
    Shells shells_;
};

}  // namespace bspwalk
