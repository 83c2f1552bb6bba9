#pragma once

#include <string>
#include <vector>

#include "bsp/tree.h"
#include "scene/shells.h"

namespace bspwalk {

// The space that a closed mesh encloses, read from its tree, which must outlive this.
//
// Solids that overlap give their union, whichever way each is wound. A shell that lies wholly within a solid one, and
// is wound the other way, is a cavity.
class Solid {
public:
    explicit Solid(const Tree& tree);

    // Counts the edges that have a face on one side only. contains() and describe() require that there are none.
    size_t openEdges() const { return shells_.openEdges; }
    const std::optional<Shells::Edge>& longestOpenEdge() const { return shells_.longestOpenEdge; }

    bool contains(const Vec3& point) const;

    // After section 1 of Paterson and Yao on orthogonal objects, the formula and guards are no larger than the tree.
    struct Description {
        std::string formula;            // of h0, h1, ... with ~, & and |, or "true" or "false"
        std::vector<Plane> halfSpaces;  // h is the front of its plane
        double volume = 0;
        std::vector<Vec3> guards;  // one in each convex cell of the inside, so together they see all of it
    };
    Description describe(Progress& progress) const;

private:
    // Returns the shells around the point in rising order, each repeated by its winding number.
    std::vector<uint32_t> shellsAround(const Vec3& point) const;
    // Returns the shells among `others` that contain all of this shell's inside.
    std::vector<uint32_t> thoseHolding(uint32_t shell, std::vector<uint32_t> others) const;
    void findCavities();

    const Tree& tree_;
    Shells shells_;
    std::vector<bool> isCavity_;  // for each shell
};

}  // namespace bspwalk
