#pragma once

#include <unordered_map>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// Why a shape, or a part of one, could not be made.
struct ShapeFault {
    std::string cause;
    bool isUnknown = false;

    explicit ShapeFault(const BadEntity& error)
        : cause(error.what()), isUnknown(dynamic_cast<const UnknownEntity*>(&error) != nullptr) {}
};

// A geometric item, meshed once however often it is used.
struct Item {
    Entity entity;
    Polyhedron shape;
    std::vector<Finish> finishes;  // by the labels of its facets
    std::optional<ShapeFault> fault;
};

// A PlacedItem is one instance of an item in a product.
struct PlacedItem {
    const Item* item;
    Transform transform;
    uint64_t style;  // of the mapped items on the way to it, or 0
};

// The bodies of a file's products. They are first only noted, as a graph of shared representations; so they can be
// meshed in parallel, and counted before anything is multiplied.
class Bodies {
public:
    using Handle = uint32_t;

    Bodies(const Units& units, const StyleIndex& styles, Progress& progress)
        : units_(units), styles_(styles), progress_(progress) {}

    // Registers a product's body and returns its handle, or nothing if it has no body. With `takesBox`, its bounding
    // box stands in for a missing body. Throws BadEntity.
    std::optional<Handle> note(const Entity& product, bool takesBox);
    // Tessellates every item that has been noted. Throws Failure past the limit of triangles.
    void meshItems();

    // These count a body with all it maps, after meshItems(). They are doubles, as mapping can overflow any integer.
    double trianglesOf(Handle body) const { return representations_[body].triangles; }
    double placementsOf(Handle body) const { return representations_[body].placements; }
    std::vector<PlacedItem> itemsOf(Handle body, const Transform& transform) const;

private:
    struct Mapping {
        Handle representation;
        Transform transform;
        uint64_t style;
    };
    struct Representation {
        std::vector<uint32_t> items;
        std::vector<Mapping> mappings;  // to earlier ones only
        double triangles = 0;
        double placements = 1;
        size_t depth = 0;
    };

    Handle noteRepresentation(const Entity& representation, Tessellator& tessellator);
    void gather(Handle body, const Transform& transform, uint64_t style, std::vector<PlacedItem>& placed) const;

    const Units& units_;
    const StyleIndex& styles_;
    Progress& progress_;
    std::vector<Item> items_;
    std::vector<Representation> representations_;
    std::unordered_map<uint64_t, uint32_t> placesOfItems_;
    std::unordered_map<uint64_t, Handle> handles_;
};

}  // namespace bspwalk::ifc
