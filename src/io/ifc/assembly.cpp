#include "io/ifc/assembly.h"

#include <utility>

#include "base/assertion.h"
#include "geometry/polygon.h"

namespace bspwalk::ifc {
namespace {

// Where the file gives no texture coordinates, an image covers a metre, seen along the axis nearest the face's normal.
TextureRows rowsByTheMetre(std::span<const Vec3> corners) {
    const int axis = greatestAxis(glm::abs(areaVector(corners)));
    return {glm::dvec4(unitVector(axis == 0 ? 1 : 0), 0), glm::dvec4(unitVector(axis == 2 ? 1 : 2), 0)};
}

Vec2 applyRows(const TextureRows& rows, const Vec3& point) {
    return {glm::dot(rows[0], glm::dvec4(point, 1)), glm::dot(rows[1], glm::dvec4(point, 1))};
}

}  // namespace

void addFacesOf(const Product& product, std::span<const uint64_t> styles, Materials& materials, Mesh& mesh) {
    BSPWALK_ASSERT(styles.size() == product.parts.size());
    uint32_t number = 0;
    for (const Product::Part& part : product.parts) {
        const uint64_t style = styles[number++];
        const Polyhedron& shape = part.shape();
        const bool isMirrored = mirrors(part.placed.transform);
        uint32_t label = Mesh::kNone;
        const Materials::Use* use = nullptr;
        for (const Polyhedron::Facet& facet : shape.facets) {
            BSPWALK_ASSERT(facet.mark.label < part.placed.item->finishes.size());
            const Finish& own = part.placed.item->finishes[facet.mark.label];
            if (use == nullptr || facet.mark.label != label) {
                Finish finish = own;
                if (finish.style == 0) finish.style = part.placed.style != 0 ? part.placed.style : style;
                use = &materials.use(finish, product.entity.type());
                label = facet.mark.label;
            }
            mesh.polygons.push_back({uint32_t(mesh.corners.size()), facet.cornerCount, use->material,
                                     uint32_t(mesh.objects.size() - 1),
                                     facet.mark.isCurved ? uint32_t(mesh.objects.size()) : 0, number});
            const std::span<const Vec3> corners = shape.cornersOf(facet);
            std::optional<TextureRows> rows;
            if (mesh.materials[use->material].texture >= 0) rows = own.textureRows.value_or(rowsByTheMetre(corners));
            for (size_t i = 0; i < corners.size(); ++i) {
                const Vec3& corner = corners[isMirrored ? corners.size() - 1 - i : i];
                mesh.corners.push_back(
                    {uint32_t(mesh.positions.size()), rows ? uint32_t(mesh.uvs.size()) : Mesh::kNone});
                mesh.positions.push_back(moved(part.placed.transform, corner));
                if (rows) {
                    mesh.uvs.emplace_back(
                        glm::clamp(applyRows(use->placing, {applyRows(*rows, corner), 0}), -1e9, 1e9));
                }
            }
        }
    }
}

ConvertedShapes::ConvertedShapes(Mesh converted)
    : converted_(std::move(converted)), materials_(converted_.materials.size()) {
    for (uint32_t polygon = 0; polygon < converted_.polygons.size(); ++polygon) {
        polygons_[converted_.objects[converted_.polygons[polygon].object]].push_back(polygon);
    }
}

void ConvertedShapes::addFacesOf(const std::string& globalId, Mesh& mesh) {
    std::vector<Vec3> outline;
    for (const uint32_t index : std::exchange(polygons_.at(globalId), {})) {
        const Mesh::Polygon& polygon = converted_.polygons[index];
        uint32_t& material = materials_[polygon.material];
        if (material == 0 && polygon.material != 0) {
            const Material& own = converted_.materials[polygon.material];
            material = mesh.addMaterial(own.name, own.colour, own.opacity);
        }
        outline.clear();
        for (const Mesh::Corner& corner : converted_.cornersOf(polygon)) {
            outline.push_back(converted_.positions[corner.position]);
        }
        mesh.addPolygon(outline, material);
    }
}

}  // namespace bspwalk::ifc
