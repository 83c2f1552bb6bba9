#include "export/meshes/tree_meshes.h"

#include <fmt/format.h>

#include <algorithm>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

Mesh emptyMeshLike(const Scene& scene) {
    const Mesh& source = *scene.mesh;
    Mesh mesh{.materials = source.materials,
              .objects = source.objects,
              .textures = source.textures,
              .up = scene.up,
              .metresToAUnit = scene.unit.known()};
    mesh.sideFiles = source.sideFiles;
    for (Material& material : mesh.materials) {
        material.textureScale = glm::vec2(1);
        material.textureOffset = glm::vec2(0);
    }
    // Vertex colours are all that the first material has, and multiply any other.
    if (!source.colours.empty()) mesh.materials[0].colour = glm::vec3(1);
    return mesh;
}

void addPieceOfFace(Mesh& mesh, const Scene& scene, uint32_t face, std::span<const Vec3> corners) {
    const Surface& surface = scene.surfaceOf(face);
    const Material& material = mesh.materials[surface.material];
    mesh.polygons.push_back(
        {uint32_t(mesh.corners.size()), uint32_t(corners.size()), surface.material, surface.object});
    for (const Vec3& corner : corners) {
        const Attributes attributes = scene.attributesAt(face, corner);
        Mesh::Corner& indices = mesh.corners.emplace_back(Mesh::Corner{uint32_t(mesh.positions.size())});
        mesh.positions.push_back(scene.frame.toFile(corner));
        if (!scene.mesh->colours.empty()) {
            const glm::vec3 base = material.texture >= 0 ? material.textureTint : material.colour;
            mesh.colours.push_back(glm::min(attributes.colour / glm::max(base, 1e-6F), 1.0F));
        }
        if (material.texture >= 0 || material.emissionTexture >= 0) {
            if (!scene.mesh->emissionUvs.empty()) mesh.emissionUvs.push_back(attributes.emissionUv);
            indices.uv = mesh.uvs.size();
            mesh.uvs.push_back(attributes.uv);
        }
        if (!scene.mesh->normals.empty()) {
            indices.normal = mesh.normals.size();
            mesh.normals.emplace_back(glm::normalize(scene.frame.directionToFile(attributes.normal)));
        }
    }
}

Mesh withObjectsTogether(Mesh mesh) {
    std::ranges::stable_sort(mesh.polygons, {},
                             [](const Mesh::Polygon& polygon) { return std::pair(polygon.object, polygon.material); });
    return mesh;
}

}  // namespace

Mesh meshOfFaces(const Scene& scene) {
    Mesh mesh = emptyMeshLike(scene);
    for (uint32_t face = 0; face < scene.faces.size(); ++face) addPieceOfFace(mesh, scene, face, scene.cornersOf(face));
    return withObjectsTogether(std::move(mesh));
}

Mesh meshOfFragments(const Tree& tree) {
    Mesh mesh = emptyMeshLike(*tree.scene);
    for (const Fragment& fragment : tree.fragments) {
        addPieceOfFace(mesh, *tree.scene, fragment.face, tree.cornersOf(fragment));
    }
    return withObjectsTogether(std::move(mesh));
}

Mesh meshOfCells(const Tree& tree, Progress& progress) {
    constexpr uint32_t kColours = 8;
    const Scene& scene = *tree.scene;
    const uint32_t floors = uint32_t{scene.isRaisedPlan};
    Mesh mesh{.up = scene.up, .metresToAUnit = scene.unit.known()};
    mesh.sideFiles = scene.mesh->sideFiles;
    for (uint32_t i = 0; i < kColours; ++i) mesh.addMaterial(fmt::format("cell_{}", i), categoryColour(i), 0.3);
    progress.begin("Finding the cells");
    const auto onNode = [&](uint32_t node, uint32_t /*depth*/, const Polytope& cell) {
        progress.report(double(node) / double(tree.nodes.size()));
        return !cell.empty();
    };
    forEachCell(tree, rootBox(scene.core), onNode, [&](uint32_t parent, Side side, const Polytope& cell) {
        if (cell.empty() || parent < floors) return;
        mesh.objects.push_back(fmt::format("cell_{}_{}", parent - floors, side == Side::Front ? "front" : "back"));
        for (const Polytope::Wall& wall : cell.walls()) {
            std::vector<Vec3> outward = wall.corners;
            if (glm::dot(areaVector(outward), wall.plane.normal) > 0) std::ranges::reverse(outward);
            for (Vec3& corner : outward) corner = scene.frame.toFile(corner);
            mesh.addPolygon(outward, 1 + mixBits(parent, uint64_t(side)) % kColours);
        }
    });
    return mesh;
}

}  // namespace bspwalk
