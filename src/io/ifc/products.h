#pragma once

#include "io/ifc/bodies.h"
#include "io/ifc/relations.h"

namespace bspwalk::ifc {

// An element or a room that has a body, as far as that could be made.
struct Product {
    struct Part {
        PlacedItem placed;                 // in the world
        std::optional<Polyhedron> voided;  // the item's shape, in its own coordinates, if an opening has cut it

        const Polyhedron& shape() const { return voided ? *voided : placed.item->shape; }
    };

    Entity entity;
    std::vector<Part> parts;
    std::optional<ShapeFault> fault;  // the first; or the first for an unknown entity, if there is one

    bool isRoom() const { return entity.is("IFCSPACE"); }
    bool hasFaces() const;
};

// Returns the products by number, with openings cut. They point into `bodies`. Throws Failure past the limits.
std::vector<Product> makeProducts(const StepFile& file, const Relations& relations, Bodies& bodies,
                                  const Tessellator& pattern);

}  // namespace bspwalk::ifc
