#include "io/ifc/spaces.h"

#include <algorithm>
#include <utility>

#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/items.h"
#include "io/ifc/shapes/placements.h"
#include "scene/mesh_limits.h"
#include "system/text.h"

namespace bspwalk::ifc {
namespace {

void gatherOutlines(const Entity& item, const Transform& placing, Tessellator& tessellator,
                    std::vector<Polyline>& lines, Polyhedron& faces) {
    const auto gatherAll = [&](const Value& members, const Transform& inner) {
        const Tessellator::Visit visit(tessellator, item);
        for (const Value& member : members) gatherOutlines(member.entity(), inner, tessellator, lines, faces);
    };
    if (item.is("IFCSHAPEREPRESENTATION")) return gatherAll(item[3], placing);
    if (item.is("IFCGEOMETRICCURVESET") || item.is("IFCGEOMETRICSET")) return gatherAll(item[0], placing);
    if (item.is("IFCANNOTATIONFILLAREA")) {
        gatherAll(item[0], placing);
        return gatherAll(item[1], placing);
    }
    if (item.is("IFCMAPPEDITEM")) {
        const Entity map = item[0].entity();
        return gatherAll(map[1], placing * operatorOf(item[1], tessellator.units()) * axesOf(map[0], tessellator));
    }
    if (isCurve(item)) {
        for (Vec3& point : lines.emplace_back(traceCurve(item, tessellator).points)) point = moved(placing, point);
        return tessellator.make(lines.back().size());
    }
    Polyhedron own = shapeOfItem(item, tessellator);
    own.move(placing);
    faces.append(own);
}

// An outline may come as loose pieces, in any order and direction.
std::vector<Polyline> joinedIntoLoops(std::vector<Polyline> lines, Tessellator& tessellator) {
    const auto meet = [](const Vec3& a, const Vec3& b) { return glm::distance(a, b) < 100 * kPrecision; };
    std::vector<Polyline> loops;
    while (!lines.empty()) {
        Polyline loop = std::move(lines.back());
        lines.pop_back();
        while (!meet(loop.front(), loop.back())) {
            tessellator.spend(lines.size());
            const auto next = std::ranges::find_if(lines, [&](const Polyline& line) {
                return meet(line.front(), loop.back()) || meet(line.back(), loop.back());
            });
            if (next == lines.end()) break;
            if (!meet(next->front(), loop.back())) std::ranges::reverse(*next);
            loop.insert(loop.end(), next->begin() + 1, next->end());
            lines.erase(next);
        }
        dropRepeats(loop, true);
        if (loop.size() >= 3) loops.push_back(std::move(loop));
    }
    return loops;
}

bool loopHolds(const Polyline& loop, const Vec3& point) {
    bool isInside = false;
    for (size_t i = 0; i < loop.size(); ++i) {
        const Vec3& from = loop[i];
        const Vec3& to = loop[(i + 1) % loop.size()];
        if ((from.y > point.y) != (to.y > point.y) && (turn(from, to, point) > 0) == (to.y > from.y)) {
            isInside = !isInside;
        }
    }
    return isInside;
}

bool isMoreThanASliver(const Polyline& polygon) {
    return polygon.size() >= 3 && area(polygon) > kPrecision * kPrecision;
}

// Appends the parts of `polygon` outside `cover`. Both must be convex, and anticlockwise in the plane z = 0.
void addWhatIsOutside(const Polyline& polygon, const Polyline& cover, std::vector<Polyline>& pieces) {
    const size_t before = pieces.size();
    Polyline inside = polygon;
    for (size_t i = 0; i < cover.size(); ++i) {
        const Vec3 edge = cover[(i + 1) % cover.size()] - cover[i];
        if (glm::length(edge) < kPrecision) continue;
        const Vec3 outward = glm::normalize(Vec3(edge.y, -edge.x, 0));
        Polyline outside = clipToFront(inside, {outward, glm::dot(outward, cover[i])});
        inside = clipToFront(inside, {-outward, -glm::dot(outward, cover[i])});
        if (!isMoreThanASliver(inside)) {
            pieces.resize(before);
            return pieces.push_back(polygon);
        }
        if (isMoreThanASliver(outside)) pieces.push_back(std::move(outside));
    }
}

// Projects onto the plan, relative to `origin`, the facets that face down or, in a shape that is open below, up.
std::vector<Polyline> shadowsOf(const Polyhedron& shape, const Vec3& origin) {
    std::array<std::vector<Polyline>, 2> shadows;
    std::array<double, 2> areas{};
    for (const Polyhedron::Facet& facet : shape.facets) {
        Polyline shadow;
        for (const Vec3& corner : shape.cornersOf(facet)) shadow.emplace_back(Vec2(corner - origin), 0);
        if (!isMoreThanASliver(shadow)) continue;
        const bool facesUp = areaVector(shadow).z > 0;
        if (!facesUp) std::ranges::reverse(shadow);
        areas[int{facesUp}] += area(shadow);
        shadows[int{facesUp}].push_back(std::move(shadow));
    }
    return shadows[int{areas[1] > 1.001 * areas[0]}];
}

}  // namespace

std::optional<Entity> footprintOf(const Entity& space) {
    if (!space[6].isGiven()) return std::nullopt;
    for (const Value& member : space[6].entity()[2]) {
        if (lowerCase(member.entity()[1].text()) == "footprint") return member.entity();
    }
    return std::nullopt;
}

Polyhedron shapeOfFootprint(const Entity& space, Tessellator& tessellator) {
    const std::optional<Entity> footprint = footprintOf(space);
    Polyhedron faces;
    if (!footprint) return faces;
    std::vector<Polyline> lines;
    gatherOutlines(*footprint, Transform(1), tessellator, lines, faces);
    std::vector<Polyline> loops = joinedIntoLoops(std::move(lines), tessellator);
    std::ranges::stable_sort(loops, std::greater(), [](const Polyline& loop) { return area(loop); });
    std::vector<std::vector<Polyline>> regions;  // each an outline and its holes
    for (Polyline& loop : loops) {
        tessellator.makeFace(loop.size());
        if (areaVector(loop).z < 0) std::ranges::reverse(loop);
        const auto around = std::ranges::find_if(regions, [&](const std::vector<Polyline>& region) {
            tessellator.spend(loop.size() * region[0].size());
            return std::ranges::all_of(loop, [&](const Vec3& corner) { return loopHolds(region[0], corner); });
        });
        (around == regions.end() ? regions.emplace_back() : *around).push_back(std::move(loop));
    }
    for (const std::vector<Polyline>& region : regions) faces.addFaceWithHoles(region, {});
    faces.move(placementInWorld(space[5], tessellator));
    if (!std::ranges::all_of(faces.corners, isWithinLimit)) {
        footprint->refuse("has a vertex that is not a number within the limit");
    }
    return faces;
}

void measureRoom(Room& room, const Polyhedron& shape, Tessellator& tessellator) {
    room.box = boxAround(shape.corners);
    const Vec3 origin = room.box.low;
    const std::vector<Polyline> shadows = shadowsOf(shape, origin);
    std::vector<Box> boxes;
    boxes.reserve(shadows.size());
    for (const Polyline& shadow : shadows) boxes.push_back(boxAround(shadow));
    const BoxIndex index(boxes);
    for (uint32_t i = 0; i < shadows.size(); ++i) {
        std::vector<Polyline> pieces{shadows[i]};
        index.forEachMeeting(boxes[i], [&](uint32_t other, const Box& /*box*/) {
            if (other >= i) return;
            tessellator.spend(1 + pieces.size() * shadows[other].size());
            for (const Polyline& piece : std::exchange(pieces, {})) addWhatIsOutside(piece, shadows[other], pieces);
        });
        for (const Polyline& piece : pieces) {
            room.area += area(piece);
            for (size_t j = 2; j < piece.size(); ++j) {
                room.floor.push_back({origin + piece[0], origin + piece[j - 1], origin + piece[j]});
            }
        }
    }
}

}  // namespace bspwalk::ifc
