#include "io/ifc/shapes/texturing.h"

#include "system/text.h"

namespace bspwalk::ifc {

std::optional<TextureRows> fitTexture(std::span<const Vec3> corners, std::span<const Vec2> coordinates) {
    if (corners.size() != coordinates.size()) return std::nullopt;
    size_t widest = 0;
    Vec3 normal(0);
    for (size_t i = 2; i < corners.size(); ++i) {
        const Vec3 wedge = glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
        if (glm::length(wedge) <= glm::length(normal)) continue;
        normal = wedge;
        widest = i;
    }
    if (!(glm::length(normal) > 1e-20)) return std::nullopt;
    const Vec3 towardFirst = glm::cross(corners[widest] - corners[0], normal) / glm::dot(normal, normal);
    const Vec3 towardSecond = glm::cross(normal, corners[widest - 1] - corners[0]) / glm::dot(normal, normal);
    TextureRows rows;
    for (int axis = 0; axis < 2; ++axis) {
        const Vec3 slope = towardFirst * (coordinates[widest - 1] - coordinates[0])[axis] +
                           towardSecond * (coordinates[widest] - coordinates[0])[axis];
        rows[axis] = {slope, coordinates[0][axis] - glm::dot(slope, corners[0])};
    }
    return rows;
}

Vec2 pairOf(const Value& list) {
    const std::vector<Value> numbers = list.members();
    if (numbers.size() < 2) list.refuse("a pair of numbers");
    return {numbers[0].number(), numbers[1].number()};
}

uint64_t colourTextureOf(const Value& textures) {
    for (const Value& member : textures) {
        const Value given = member.entity()[2];
        const std::string mode = lowerCase(given.isText() ? given.text() : std::string(given.word()));
        constexpr std::string_view kOthers =
            " normal bump metallicroughness occlusion opacity reflection shininess specular emissive selfillumination "
            "transparencymap ";
        if (!isAmong(mode, kOthers)) return member.reference();
    }
    return 0;
}

Polyhedron::Mark markOfTexturedFace(const Entity& face, std::span<const Vec3> outline, Polyhedron::Mark mark,
                                    Tessellator& tessellator) {
    const std::optional<Entity> map = tessellator.styles().textureMapOf(face);
    if (!map) return mark;
    std::vector<Vec2> coordinates;
    for (const Value& vertex : (*map)[1]) coordinates.push_back(pairOf(vertex.entity()[0]));
    tessellator.finishes.push_back(
        {tessellator.finishes[mark.label].style, {}, fitTexture(outline, coordinates), colourTextureOf((*map)[0])});
    return {uint32_t(tessellator.finishes.size() - 1)};
}

}  // namespace bspwalk::ifc
