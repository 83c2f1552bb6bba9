#include "io/ifc/shapes/placements.h"

#include <algorithm>

#include "io/ifc/shapes/curves.h"

namespace bspwalk::ifc {
namespace {

struct GridCrossing {
    Vec3 point;
    Vec3 tangent;  // of the first axis
};

// Where two axes of a grid cross, each moved to its left by its offset. Their ends are taken to run on.
GridCrossing crossingOfAxes(const Entity& intersection, Tessellator& tessellator) {
    const std::vector<Value> axes = intersection[0].members();
    const Vec3 offsets = intersection[1].isGiven() ? tessellator.units().coordinates(intersection[1]) : Vec3(0);
    if (axes.size() != 2) intersection.refuse("does not name two axes");
    std::array<std::vector<Vec3>, 2> lines;
    for (int i = 0; i < 2; ++i) {
        const Entity axis = axes[i].entity();
        lines[i] = traceCurve(axis[1].entity(), tessellator).points;
        if (axis[2].isFalse()) std::ranges::reverse(lines[i]);
        lines[i] = offsetInPlan(lines[i], offsets[i]);
    }
    tessellator.spend(lines[0].size() * lines[1].size());
    std::optional<GridCrossing> best;
    double minOvershoot = kInfinity;
    for (size_t i = 1; i < lines[0].size(); ++i) {
        for (size_t j = 1; j < lines[1].size(); ++j) {
            const Vec3 along = lines[0][i] - lines[0][i - 1];
            const Vec3 across = lines[1][j] - lines[1][j - 1];
            const Vec3 between = lines[1][j - 1] - lines[0][i - 1];
            const Vec2 shares =
                Vec2(glm::cross(between, across).z, glm::cross(between, along).z) / glm::cross(along, across).z;
            const double overshoot = glm::distance(shares, glm::clamp(shares, 0.0, 1.0));
            if (!(overshoot < minOvershoot)) continue;
            minOvershoot = overshoot;
            best = {Vec3(Vec2(lines[0][i - 1] + along * shares.x), offsets.z), along};
        }
    }
    if (!best) intersection.refuse("names axes that do not cross");
    return *best;
}

// Before IFC4X3 a placement does not name its grid's, so the grid is found by its axis.
Value placementOfGrid(const Entity& intersection, Tessellator& tessellator) {
    const Value axis = *intersection[0].begin();
    for (const Entity& grid : intersection.file().all("IFCGRID")) {
        for (size_t attribute = 7; attribute <= 9; ++attribute) {
            for (const Value& member : grid[attribute]) {
                tessellator.spend(kTestsToAPoint);
                if (member.reference() == axis.reference()) return grid[5];
            }
        }
    }
    return {};
}

Transform placementOnGrid(const Entity& placement, Tessellator& tessellator) {
    const size_t first = placement[0].isGiven() && placement[0].entity().is("IFCVIRTUALGRIDINTERSECTION") ? 0 : 1;
    const Entity location = placement[first].entity();
    auto [origin, x] = crossingOfAxes(location, tessellator);
    if (const Value toward = placement[first + 1]; toward.isGiven()) {
        x = toward.entity().is("IFCDIRECTION") ? directionOf(toward, x)
                                               : crossingOfAxes(toward.entity(), tessellator).point - origin;
    }
    const Value grid = first == 1 && placement[0].isGiven() ? placement[0] : placementOfGrid(location, tessellator);
    return placementInWorld(grid, tessellator) * frameAbout(unitVector(2), x, origin);
}

}  // namespace

Vec3 directionOf(const Value& direction, const Vec3& fallback) {
    if (!direction.isGiven()) return fallback;
    Vec3 ratios(0);
    int axis = 0;
    for (const Value& ratio : direction.entity()[0]) {
        if (axis < 3) ratios[axis++] = ratio.number();
    }
    return glm::length(ratios) > 1e-100 ? glm::normalize(ratios) : fallback;
}

Transform frameAbout(const Vec3& z, const Vec3& x, const Vec3& origin) {
    Vec3 across = x - z * glm::dot(x, z);
    if (!(glm::length(across) > 1e-9)) across = std::abs(z.y) < 0.9 ? unitVector(1) - z * z.y : unitVector(0) - z * z.x;
    across = glm::normalize(across);
    return transformOf(across, glm::cross(z, across), z, origin);
}

Transform axesOf(const Value& placement, const Tessellator& tessellator) {
    if (!placement.isGiven()) return Transform(1);
    const Entity axes = placement.entity();
    const bool isFlat = axes.is("IFCAXIS2PLACEMENT2D");
    if (!isFlat && !axes.is("IFCAXIS2PLACEMENT3D") && !axes.is("IFCAXIS1PLACEMENT")) axes.refuseAsUnknown();
    return frameAbout(isFlat ? unitVector(2) : directionOf(axes[1], unitVector(2)),
                      directionOf(axes[isFlat ? 1 : 2], unitVector(0)),
                      axes[0].isGiven() ? tessellator.point(axes[0]) : Vec3(0));
}

// The standard's IfcBaseAxis keeps only the side of Axis2, which is how an operator mirrors. In space, an Axis2 that is
// left out is +y, even where that mirrors.
Transform operatorOf(const Value& transformation, const Units& units) {
    if (!transformation.isGiven()) return Transform(1);
    const Entity given = transformation.entity();
    if (!given.type().starts_with("IFCCARTESIANTRANSFORMATIONOPERATOR")) given.refuseAsUnknown();
    const bool isFlat = given.type().find("2D") != std::string_view::npos;
    const Vec3 z = isFlat ? unitVector(2) : directionOf(given[4], unitVector(2));
    const Vec3 x = directionOf(given[0], isFlat ? glm::cross(directionOf(given[1], unitVector(1)), z) : unitVector(0));
    Transform result = frameAbout(z, x, given[2].isGiven() ? units.point(given[2]) : Vec3(0));
    if (glm::dot(directionOf(given[1], isFlat ? Vec3(result[1]) : unitVector(1)), Vec3(result[1])) < -1e-6) {
        result[1] = -result[1];
    }
    const double scale = given[3].numberOr(1);
    const Vec3 scales(scale, given[isFlat ? 4 : 5].numberOr(scale), isFlat ? 1 : given[6].numberOr(scale));
    if (!(std::abs(scales.x * scales.y * scales.z) > 1e-30)) given.refuse("scales to nothing");
    for (int axis = 0; axis < 3; ++axis) result[axis] *= scales[axis];
    return result;
}

Transform placementInWorld(const Value& placement, Tessellator& tessellator) {
    if (!placement.isGiven()) return Transform(1);
    const Entity entity = placement.entity();
    const Tessellator::Visit visit(tessellator, entity);
    if (entity.is("IFCLOCALPLACEMENT")) {
        return placementInWorld(entity[0], tessellator) * axesOf(entity[1], tessellator);
    }
    if (entity.is("IFCGRIDPLACEMENT")) return placementOnGrid(entity, tessellator);
    // A place along an alignment may also be given plainly, for readers that do not follow alignments.
    if (!entity.is("IFCLINEARPLACEMENT") || !entity[2].isGiven()) entity.refuseAsUnknown();
    return placementInWorld(entity[0], tessellator) * axesOf(entity[2], tessellator);
}

}  // namespace bspwalk::ifc
