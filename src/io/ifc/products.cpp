#include "io/ifc/products.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/matrix.hpp>

#include "base/parallel.h"
#include "io/ifc/product_types.h"
#include "io/ifc/shapes/items.h"
#include "io/ifc/shapes/placements.h"
#include "io/system/file_limits.h"

namespace bspwalk::ifc {
namespace {

struct Body {
    Entity owner;
    Bodies::Handle handle;
};

// A product's own body, and then those of its openings.
using BodyAndOpenings = std::vector<Body>;

void noteFault(Product& product, const ShapeFault& fault) {
    if (!product.fault || (fault.isUnknown && !product.fault->isUnknown)) product.fault = fault;
}

template <typename Work>
void attemptFor(Product& product, Work work) {
    try {
        work();
    } catch (const BadEntity& error) {
        noteFault(product, ShapeFault(error));
    }
}

// An opening in a whole goes through its parts too, as through the layers of a wall.
void noteOpenings(Product& product, const Relations& relations, Bodies& bodies, BodyAndOpenings& noted) {
    std::optional<Entity> voided = product.entity;
    for (size_t step = 0; voided; ++step, voided = relations.first(*voided, Relations::Link::Whole)) {
        if (step == kMostIfcDepth) voided->refuse("is part of itself, in a circle of references");
        for (const Value& reference : relations.of(*voided, Relations::Link::Opening)) {
            attemptFor(product, [&] {
                const Entity opening = reference.entity();
                if (const std::optional<Bodies::Handle> body = bodies.note(opening)) noted.push_back({opening, *body});
            });
        }
    }
}

void checkMultiplied(std::span<const BodyAndOpenings> noted, const Bodies& bodies) {
    double triangles = 0;
    double placements = 0;
    for (const BodyAndOpenings& own : noted) {
        for (const Body& body : own) {
            const double more = bodies.trianglesOf(body.handle);
            if (&body == own.data()) triangles += more;
            placements += bodies.placementsOf(body.handle);
            if (std::max(triangles, more) <= kMostTriangles && placements <= kMostTriangles) continue;
            throw Failure(fmt::format("with {}, its mapped items multiply to {}", body.owner.label(),
                                      moreThan(kMostTriangles, placements <= kMostTriangles ? "triangles" : "items")));
        }
    }
}

Box boxInWorld(const PlacedItem& placed) {
    return boxAround(placed.item->shape.corners).mapped([&](const Vec3& corner) {
        return moved(placed.transform, corner);
    });
}

std::vector<PlacedItem> place(const Body& body, Product& product, const Bodies& bodies, Workshop& shop) {
    std::vector<PlacedItem> items = bodies.itemsOf(body.handle, placementInWorld(body.owner[5], shop));
    for (const PlacedItem& placed : items) {
        if (placed.item->fault) noteFault(product, *placed.item->fault);
        for (const Vec3& corner : placed.item->shape.corners) {
            if (!isWithinLimit(moved(placed.transform, corner))) {
                placed.item->entity.refuse(
                    fmt::format("has a vertex that is not a number within the limit of {:g}", kLargestCoordinate));
            }
        }
    }
    return items;
}

// Each part is cut in its own coordinates, where its faces mostly lie along the axes and its numbers are small.
void cutOpenings(Product::Part& part, std::span<const std::pair<PlacedItem, Box>> openings, Workshop& shop) {
    const Box box = boxInWorld(part.placed);
    const Transform inverse = glm::inverse(part.placed.transform);
    std::optional<Polyhedron> voided;
    shop.spend(openings.size());
    for (const auto& [opening, openingBox] : openings) {
        if (!box.meets(openingBox)) continue;
        if (!voided) voided = part.shape();
        Polyhedron tool = opening.item->shape;
        shop.spend(tool.corners.size() + voided->corners.size());
        tool.move(inverse * opening.transform);
        cutAway(*voided, std::move(tool), shop);
    }
    if (!voided) return;
    voided->closeSeams(kPrecision);
    part.voided = std::move(voided);
}

void makeParts(Product& product, const BodyAndOpenings& noted, const Bodies& bodies, Workshop& shop) {
    const Workshop::Visit visit(shop, product.entity);
    for (const PlacedItem& placed : place(noted[0], product, bodies, shop)) product.parts.push_back({placed});
    std::vector<std::pair<PlacedItem, Box>> openings;
    for (const Body& opening : std::span(noted).subspan(1)) {
        attemptFor(product, [&] {
            for (const PlacedItem& placed : place(opening, product, bodies, shop)) {
                openings.emplace_back(placed, boxInWorld(placed));
            }
        });
    }
    if (openings.empty()) return;
    for (Product::Part& part : product.parts) cutOpenings(part, openings, shop);
}

}  // namespace

bool Product::hasFaces() const {
    return std::ranges::any_of(parts, [](const Part& part) { return !part.shape().facets.empty(); });
}

std::vector<Product> makeProducts(const StepFile& file, const Relations& relations, Bodies& bodies,
                                  const Workshop& pattern) {
    std::vector<Product> products;
    std::vector<BodyAndOpenings> noted;
    for (const Entity& entity : findProducts(file)) {
        Product product{entity};
        if (isAir(entity.type()) && !product.isRoom()) continue;
        BodyAndOpenings own;
        attemptFor(product, [&] {
            const std::optional<Bodies::Handle> body = bodies.note(entity);
            if (!body) return;
            own.push_back({entity, *body});
            noteOpenings(product, relations, bodies, own);
        });
        if (own.empty() && !product.fault && !product.isRoom()) continue;
        products.push_back(std::move(product));
        noted.push_back(std::move(own));
    }
    bodies.meshItems();
    checkMultiplied(noted, bodies);
    forEachRun(products.size(), 8, [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
            Workshop shop = pattern;
            if (!noted[i].empty()) attemptFor(products[i], [&] { makeParts(products[i], noted[i], bodies, shop); });
        }
    });
    return products;
}

}  // namespace bspwalk::ifc
