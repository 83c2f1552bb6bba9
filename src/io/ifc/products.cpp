#include "io/ifc/products.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/matrix.hpp>

#include "base/parallel.h"
#include "geometry/box_index.h"
#include "io/ifc/product_types.h"
#include "io/ifc/shapes/items.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/spaces.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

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

bool fillsAnOpening(const Entity& element, const Relations& relations) {
    if (element.type().starts_with("IFCDOOR") || element.type().starts_with("IFCWINDOW")) return true;
    const std::optional<Entity> host = relations.first(element, Relations::Link::Host);
    return host && host->type().starts_with("IFCOPENING");
}

// The box of a whole is only a note of its parts' size.
bool mayBeOnlyABox(const Product& product, const Relations& relations) {
    if (product.isRoom()) return !footprintOf(product.entity);
    return relations.of(product.entity, Relations::Link::Part).empty() && !product.entity.is("IFCSITE") &&
           !product.entity.is("IFCBUILDING") && !product.entity.is("IFCBUILDINGSTOREY");
}

// An opening in a whole goes through its parts too, as through the layers of a wall; but not through what fills it.
void noteOpenings(Product& product, const Relations& relations, Bodies& bodies, BodyAndOpenings& noted) {
    std::optional<Entity> voided = product.entity;
    for (size_t step = 0; voided; ++step, voided = relations.first(*voided, Relations::Link::Whole)) {
        if (step == kMaxIfcDepth) voided->refuseAsCircular();
        for (const Value& reference : relations.of(*voided, Relations::Link::Opening)) {
            attemptFor(product, [&] {
                const Entity opening = reference.entity();
                if (const std::optional<Bodies::Handle> body = bodies.note(opening, false)) {
                    noted.push_back({opening, *body});
                }
            });
        }
        if (fillsAnOpening(*voided, relations)) return;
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
            if (std::max(triangles, more) <= kMaxTriangles && placements <= kMaxTriangles) continue;
            throw Failure(fmt::format("with {}, its mapped items multiply to {}", body.owner.label(),
                                      moreThan(kMaxTriangles, placements <= kMaxTriangles ? "triangles" : "items")));
        }
    }
}

Box boxInWorld(const PlacedItem& placed) {
    return boxAround(placed.item->shape.corners).mapped([&](const Vec3& corner) {
        return moved(placed.transform, corner);
    });
}

std::vector<PlacedItem> place(const Body& body, Product& product, const Bodies& bodies, Tessellator& tessellator) {
    std::vector<PlacedItem> items = bodies.itemsOf(body.handle, placementInWorld(body.owner[5], tessellator));
    for (const PlacedItem& placed : items) {
        if (placed.item->fault) noteFault(product, *placed.item->fault);
        for (const Vec3& corner : placed.item->shape.corners) {
            if (!isWithinLimit(moved(placed.transform, corner))) {
                placed.item->entity.refuse(
                    fmt::format("has a vertex that is not a number within the limit of {:g}", kMaxCoordinate));
            }
        }
    }
    return items;
}

// Joins tools that keep clear of each other, so that each lot is cut out in one pass over the solid.
std::vector<Polyhedron> joinedWhereApart(std::span<const Polyhedron> tools, Tessellator& tessellator) {
    std::vector<Box> boxes;
    for (const Polyhedron& tool : tools) {
        boxes.push_back(boxAround(tool.corners).grown(2 * tessellator.setOptions().flushGap));
    }
    const BoxIndex index(boxes);
    std::vector<Polyhedron> lots;
    std::vector<size_t> lotOf(tools.size());
    for (size_t i = 0; i < tools.size(); ++i) {
        std::vector<bool> isTaken(lots.size() + 1);
        index.forEachMeeting(boxes[i], [&](uint32_t other, const Box& /*box*/) {
            tessellator.spend(1);
            if (other < i) isTaken[lotOf[other]] = true;
        });
        lotOf[i] = std::find(isTaken.begin(), isTaken.end(), false) - isTaken.begin();
        if (lotOf[i] == lots.size()) lots.emplace_back();
        lots[lotOf[i]].append(tools[i]);
    }
    return lots;
}

// Each part is cut in its own coordinates, where its faces mostly lie along the axes and its numbers are small.
void cutOpenings(Product::Part& part, std::span<const std::pair<PlacedItem, Box>> openings, Tessellator& tessellator) {
    const Box box = boxInWorld(part.placed);
    const Transform inverse = glm::inverse(part.placed.transform);
    std::vector<Polyhedron> tools;
    tessellator.spend(openings.size());
    for (const auto& [opening, openingBox] : openings) {
        if (!box.meets(openingBox)) continue;
        tessellator.spend(opening.item->shape.corners.size());
        tools.emplace_back(opening.item->shape).move(inverse * opening.transform);
    }
    if (tools.empty()) return;
    Polyhedron voided = part.shape();
    for (Polyhedron& lot : joinedWhereApart(tools, tessellator)) {
        tessellator.spend(voided.corners.size());
        cutAway(voided, std::move(lot), tessellator);
    }
    voided.closeSeams(kPrecision);
    part.voided = std::move(voided);
}

void makeParts(Product& product, const BodyAndOpenings& noted, const Bodies& bodies, Tessellator& tessellator) {
    const Tessellator::Visit visit(tessellator, product.entity);
    for (const PlacedItem& placed : place(noted[0], product, bodies, tessellator)) product.parts.push_back({placed});
    std::vector<std::pair<PlacedItem, Box>> openings;
    for (const Body& opening : std::span(noted).subspan(1)) {
        attemptFor(product, [&] {
            for (const PlacedItem& placed : place(opening, product, bodies, tessellator)) {
                openings.emplace_back(placed, boxInWorld(placed));
            }
        });
    }
    if (openings.empty()) return;
    for (Product::Part& part : product.parts) cutOpenings(part, openings, tessellator);
}

}  // namespace

bool Product::hasFaces() const {
    return std::ranges::any_of(parts, [](const Part& part) { return !part.shape().facets.empty(); });
}

std::vector<Product> makeProducts(const StepFile& file, const Relations& relations, Bodies& bodies,
                                  const Tessellator& pattern) {
    std::vector<Product> products;
    std::vector<BodyAndOpenings> noted;
    for (const Entity& entity : findProducts(file)) {
        Product product{entity};
        if (isNonPhysical(entity.type()) && !product.isRoom()) continue;
        BodyAndOpenings own;
        attemptFor(product, [&] {
            const std::optional<Bodies::Handle> body = bodies.note(entity, mayBeOnlyABox(product, relations));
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
            Tessellator tessellator = pattern;
            if (!noted[i].empty()) {
                attemptFor(products[i], [&] { makeParts(products[i], noted[i], bodies, tessellator); });
            }
        }
    });
    return products;
}

}  // namespace bspwalk::ifc
