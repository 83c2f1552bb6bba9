#include "geometry/polyhedron.h"

#include <algorithm>

#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "geometry/region.h"

namespace bspwalk {
namespace {

bool isFlatAndConvex(std::span<const Vec3> outline) {
    const Vec3 vector = areaVector(outline);
    const double size = glm::length(vector);
    if (!(size > 0)) return false;
    const double slack = 1e-7 * std::sqrt(size);
    const Vec3 normal = vector / size;
    for (size_t i = 0; i < outline.size(); ++i) {
        const Vec3& corner = outline[i];
        const Vec3& next = outline[(i + 1) % outline.size()];
        const Vec3& nextButOne = outline[(i + 2) % outline.size()];
        // The last test finds an outline that turns always one way but goes round twice.
        if (corner == next || std::abs(glm::dot(corner - outline[0], normal)) > slack ||
            glm::dot(glm::cross(next - corner, nextButOne - next), normal) <= 0 ||
            glm::dot(glm::cross(corner - outline[0], next - outline[0]), normal) < 0) {
            return false;
        }
    }
    return true;
}

// Moves each point to the first that is within `tolerance`, and returns those that stayed.
std::vector<Vec3> snapTogether(std::vector<Vec3>& points, double tolerance) {
    const auto boxAt = [](const Vec3& point) { return Box{point, point}; };
    const BoxIndex index(points, boxAt);
    std::vector<bool> isSettled(points.size());
    std::vector<Vec3> distinct;
    for (size_t i = 0; i < points.size(); ++i) {
        if (isSettled[i]) continue;
        distinct.push_back(points[i]);
        index.forEachMeeting(boxAt(points[i]).grown(tolerance), [&](uint32_t other, const Box& /*box*/) {
            if (!isSettled[other]) points[other] = points[i];
            isSettled[other] = true;
        });
    }
    return distinct;
}

}  // namespace

bool mirrors(const Transform& transform) {
    return glm::dot(glm::cross(Vec3(transform[0]), Vec3(transform[1])), Vec3(transform[2])) < 0;
}

// The cofactors carry normals, and need no inverse.
Vec3 turnedNormal(const Transform& transform, const Vec3& normal) {
    const glm::dmat3 linear(transform);
    const Vec3 carried = glm::cross(linear[1], linear[2]) * normal.x + glm::cross(linear[2], linear[0]) * normal.y +
                         glm::cross(linear[0], linear[1]) * normal.z;
    const double length = glm::length(carried);
    return std::isnormal(length) ? carried / length : Vec3(0);
}

void Polyhedron::addConvex(std::span<const Vec3> outline, Mark mark) {
    if (outline.size() < 3) return;
    facets.push_back({uint32_t(corners.size()), uint32_t(outline.size()), mark});
    corners.insert(corners.end(), outline.begin(), outline.end());
}

void Polyhedron::addFace(std::span<const Vec3> outline, Mark mark) {
    if (outline.size() <= 3 || isFlatAndConvex(outline)) return addConvex(outline, mark);
    for (const auto& [a, b, c] : triangulate(outline)) addConvex(std::array{outline[a], outline[b], outline[c]}, mark);
}

void Polyhedron::addFaceWithHoles(std::span<const std::vector<Vec3>> loops, Mark mark) {
    if (loops.empty()) return;
    if (loops.size() == 1) return addFace(loops[0], mark);
    const std::vector<Vec3>& outline =
        *std::ranges::max_element(loops, {}, [](const auto& loop) { return area(loop); });
    if (!(area(outline) > 0)) return;
    const PlaneAxes axes(glm::normalize(areaVector(outline)));
    std::vector<Vec3> points;
    std::vector<std::vector<Vec2>> flat;
    const auto take = [&](const std::vector<Vec3>& loop) {
        points.insert(points.end(), loop.begin(), loop.end());
        flat.emplace_back();
        for (const Vec3& point : loop) flat.back().push_back(axes.flatten(point - outline[0]));
    };
    take(outline);
    for (const std::vector<Vec3>& loop : loops) {
        if (&loop != &outline) take(loop);
    }
    for (const auto& [a, b, c] : triangulateRegion(flat).triangles) {
        addConvex(std::array{points[a], points[b], points[c]}, mark);
    }
}

void Polyhedron::append(const Polyhedron& other) {
    for (const Facet& facet : other.facets) addConvex(other.cornersOf(facet), facet.mark);
}

void Polyhedron::move(const Transform& transform) {
    for (Vec3& corner : corners) corner = moved(transform, corner);
    if (mirrors(transform)) turnInsideOut();
}

void Polyhedron::turnInsideOut() {
    for (const Facet& facet : facets) {
        std::ranges::reverse(std::span(corners).subspan(facet.firstCorner, facet.cornerCount));
    }
}

double Polyhedron::volume() const {
    const Vec3 middle = boxAround(corners).centre();
    double sum = 0;
    for (const Facet& facet : facets) {
        sum += glm::dot(areaVector(cornersOf(facet)), corners[facet.firstCorner] - middle);
    }
    return sum / 3;
}

void Polyhedron::faceOutward() {
    if (volume() < 0) turnInsideOut();
}

void Polyhedron::closeSeams(double tolerance) {
    const PointIndex index(snapTogether(corners, tolerance));
    Polyhedron closed;
    std::vector<Vec3> outline;
    std::vector<Vec3> stops;
    for (const Facet& facet : facets) {
        const std::span<const Vec3> own = cornersOf(facet);
        outline.clear();
        for (size_t i = 0; i < own.size(); ++i) {
            const Vec3& from = own[i];
            const Vec3& to = own[(i + 1) % own.size()];
            if (from == to) continue;
            stops.clear();
            index.findNearSegment(from, to, tolerance, stops);
            std::erase_if(stops, [&](const Vec3& stop) { return std::ranges::count(own, stop) > 0; });
            std::ranges::sort(stops, {}, [&](const Vec3& stop) { return glm::dot(stop - from, to - from); });
            outline.push_back(from);
            outline.insert(outline.end(), stops.begin(), stops.end());
        }
        closed.addConvex(outline, facet.mark);
    }
    *this = std::move(closed);
}

}  // namespace bspwalk
