#include "io/ifc/bodies.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/parallel.h"
#include "io/ifc/shapes/items.h"
#include "io/ifc/shapes/placements.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk::ifc {
namespace {

bool isForADrawing(const Entity& representation) {
    if (!representation[0].isReference()) return false;
    const std::optional<Entity> context = representation.file().find(representation[0].reference());
    if (!context) return false;
    return lowerCase((*context)[1].text()) == "plan" ||
           isAmong(lowerCase(std::string((*context)[8].word())),
                   " elevation_view graph_view plan_view reflected_plan_view section_view ");
}

// How surely a representation is the product's body; 0 if it is not. An opening's "Reference" is already cut.
int rankAsBody(const Entity& representation, bool takesBox) {
    if (!representation.is("IFCSHAPEREPRESENTATION")) return 0;
    const std::string name = lowerCase(representation[1].text());
    const std::string type = lowerCase(representation[2].text());
    if (type == "boundingbox" || name == "box") return takesBox ? 2 : 0;
    if (type.starts_with("annotation") || type.starts_with("curve") || type == "geometriccurveset") {
        return name == "body" ? 1 : 0;
    }
    constexpr std::string_view kOthers =
        " annotation axis clearance cog footprint lighting plan profile reference surveypoints ";
    if (isAmong(name, kOthers)) return 0;
    if (isForADrawing(representation)) return 3;
    if (name == "body") return 6;
    return name == "facetation" || name == "body-fallback" || name == "mesh" ? 5 : 4;
}

}  // namespace

std::optional<Bodies::Handle> Bodies::note(const Entity& product, bool takesBox) {
    if (!product[6].isGiven()) return std::nullopt;
    std::vector<Entity> best;
    int bestRank = 1;
    for (const Value& member : product[6].entity()[2]) {
        const Entity representation = member.entity();
        const int rank = rankAsBody(representation, takesBox);
        if (rank > bestRank) best.clear();
        // Bodies in other contexts are the same thing in other detail.
        if (rank >= bestRank && (best.empty() || !representation[0].isGiven() || !best[0][0].isGiven() ||
                                 representation[0].reference() == best[0][0].reference())) {
            best.push_back(representation);
            bestRank = rank;
        }
    }
    if (best.empty()) return std::nullopt;
    Tessellator tessellator(units_, styles_, progress_);
    if (best.size() == 1) return noteRepresentation(best[0], tessellator);
    Representation all;
    for (const Entity& representation : best) {
        all.mappings.push_back({noteRepresentation(representation, tessellator), Transform(1), 0});
    }
    representations_.push_back(std::move(all));
    return representations_.size() - 1;
}

Bodies::Handle Bodies::noteRepresentation(const Entity& representation, Tessellator& tessellator) {
    if (const auto known = handles_.find(representation.number()); known != handles_.end()) return known->second;
    const Tessellator::Visit visit(tessellator, representation);
    Representation own;
    for (const Value& member : representation[3]) {
        const Entity item = member.entity();
        if (item.is("IFCMAPPEDITEM")) {
            const Entity map = item[0].entity();
            const Handle source = noteRepresentation(map[1].entity(), tessellator);
            own.mappings.push_back(
                {source, operatorOf(item[1], units_) * axesOf(map[0], tessellator), styles_.of(item)});
            own.depth = std::max(own.depth, representations_[source].depth + 1);
            if (own.depth > kMaxIfcDepth) {
                item.refuse(fmt::format("is mapped deeper than the limit of {}", kMaxIfcDepth));
            }
        } else {
            const auto [known, isNew] = placesOfItems_.try_emplace(item.number(), items_.size());
            if (isNew) items_.push_back({item});
            own.items.push_back(known->second);
        }
    }
    representations_.push_back(std::move(own));
    return handles_[representation.number()] = representations_.size() - 1;
}

void Bodies::meshItems() {
    std::atomic<size_t> done = 0;
    std::atomic<size_t> triangles = 0;
    forEachRun(items_.size(), 8, [&](size_t begin, size_t end) {
        for (Item& item : std::span(items_).subspan(begin, end - begin)) {
            Tessellator tessellator(units_, styles_, progress_);
            try {
                item.shape = shapeOfItem(item.entity, tessellator);
                item.finishes = std::move(tessellator.finishes);
                if (!tessellator.flaw.empty()) item.fault.emplace(BadEntity(tessellator.flaw));
            } catch (const BadEntity& error) {
                item.fault.emplace(error);
            }
            if ((triangles += item.shape.triangleCount()) > kMaxTriangles) {
                throw Failure(fmt::format("with {}, its shapes have {}", item.entity.label(),
                                          moreThan(kMaxTriangles, "triangles")));
            }
        }
        progress_.report(0.2 + 0.5 * double(done += end - begin) / double(items_.size()));
    });
    for (Representation& representation : representations_) {
        representation.placements += double(representation.items.size());
        for (const uint32_t item : representation.items) {
            representation.triangles += double(items_[item].shape.triangleCount());
        }
        for (const Mapping& mapping : representation.mappings) {
            representation.triangles += trianglesOf(mapping.representation);
            representation.placements += placementsOf(mapping.representation);
        }
    }
}

std::vector<PlacedItem> Bodies::itemsOf(Handle body, const Transform& transform) const {
    std::vector<PlacedItem> placed;
    gather(body, transform, 0, placed);
    return placed;
}

void Bodies::gather(Handle body, const Transform& transform, uint64_t style, std::vector<PlacedItem>& placed) const {
    for (const uint32_t item : representations_[body].items) placed.push_back({&items_[item], transform, style});
    for (const Mapping& mapping : representations_[body].mappings) {
        gather(mapping.representation, transform * mapping.transform, mapping.style != 0 ? mapping.style : style,
               placed);
    }
}

}  // namespace bspwalk::ifc
