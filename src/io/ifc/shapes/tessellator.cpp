#include "io/ifc/shapes/tessellator.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/assertion.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk::ifc {

Tessellator::Visit::Visit(Tessellator& tessellator, const Entity& entity) : trail_(tessellator.trail_) {
    if (std::ranges::count(trail_, entity.number(), &Entity::number) > 0) entity.refuseAsCircular();
    BSPWALK_ASSERT(trail_.size() <= kMaxIfcDepth);
    if (trail_.size() == kMaxIfcDepth) {
        entity.refuse(fmt::format("is nested deeper than the limit of {}", kMaxIfcDepth));
    }
    tessellator.spend(kTestsToAnEntity);
    trail_.push_back(entity);
}

double Tessellator::size(const Value& value) const {
    if (!(length(value) > 0)) value.refuse("a positive length");
    return length(value);
}

std::vector<Vec3> Tessellator::points(const Value& pointList) {
    std::vector<Vec3> result;
    for (const Value& member : pointList.entity()[0]) result.push_back(units_.coordinates(member));
    spend(kTestsToAPoint * result.size());
    return result;
}

void Tessellator::make(size_t corners) {
    if ((corners_ += corners) > kMaxVertices) giveUp("makes " + moreThan(kMaxVertices, "vertices"));
    progress_.throwIfCancelled();
}

void Tessellator::makeFace(size_t corners) {
    if (corners > kMaxCornersToAFace) giveUp("has a face of " + moreThan(kMaxCornersToAFace, "corners"));
    spend(corners + corners * corners / 8);
}

void Tessellator::spend(size_t tests) {
    if ((tests_ += tests) > kMaxIfcTests) giveUp("needs " + moreThan(kMaxIfcTests, "steps"));
    progress_.throwIfCancelled();
}

void Tessellator::giveUp(std::string_view fault) const {
    throw BadEntity(fmt::format("{} {}", trail_.empty() ? "its shape" : trail_.front().label(), fault));
}

SetOptions Tessellator::setOptions() {
    // No round number, so that no gap which was modelled on purpose falls on the limit.
    constexpr double kFlushGap = 1.3e-4;
    return {kPrecision / 2, kFlushGap, [this](size_t tests) { spend(tests); }};
}

Polyhedron::Mark Tessellator::markOf(const Entity& entity, Polyhedron::Mark holder) {
    const uint64_t style = styles_.of(entity);
    if (style == 0) return holder;
    BSPWALK_ASSERT(!finishes.empty());
    if (finishes.back().style != style || finishes.back().colour || finishes.back().textureRows) {
        finishes.push_back({style});
    }
    return {uint32_t(finishes.size() - 1), holder.isCurved};
}

}  // namespace bspwalk::ifc
