#include "scene/mesh.h"

#include "base/assertion.h"
#include "geometry/triangulate.h"

namespace bspwalk {

void Mesh::addPolygon(std::span<const Vec3> outline, uint32_t material) {
    BSPWALK_ASSERT(!objects.empty());
    polygons.push_back({uint32_t(corners.size()), uint32_t(outline.size()), material, uint32_t(objects.size() - 1)});
    for (const Vec3& point : outline) {
        corners.push_back({uint32_t(positions.size())});
        positions.push_back(point);
    }
}

uint32_t Mesh::addMaterial(std::string name, const glm::vec3& colour, double opacity) {
    materials.push_back({std::move(name), colour, opacity});
    return materials.size() - 1;
}

std::vector<Triangle> triangulate(const Mesh& mesh) {
    std::vector<Triangle> triangles;
    triangles.reserve(mesh.corners.size() - 2 * mesh.polygons.size());
    std::vector<Vec3> outline;
    for (uint32_t index = 0; index < mesh.polygons.size(); ++index) {
        const Mesh::Polygon& polygon = mesh.polygons[index];
        const uint32_t first = polygon.firstCorner;
        BSPWALK_ASSERT(size_t{first} + polygon.cornerCount <= mesh.corners.size());
        if (polygon.cornerCount == 3) {
            triangles.push_back({{first, first + 1, first + 2}, index});
            continue;
        }
        outline.clear();
        for (const Mesh::Corner& corner : mesh.cornersOf(polygon)) outline.push_back(mesh.positions[corner.position]);
        for (const auto& [a, b, c] : triangulate(outline)) {
            triangles.push_back({{first + a, first + b, first + c}, index});
        }
    }
    return triangles;
}

std::array<Vec3, 3> pointsOf(const Mesh& mesh, const Triangle& triangle) {
    const auto at = [&](int i) { return mesh.positions[mesh.corners[triangle.corners[i]].position]; };
    return {at(0), at(1), at(2)};
}

}  // namespace bspwalk
