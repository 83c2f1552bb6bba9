#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

double lengthOfCreases(const Scene& scene) {
    double sum = 0;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const std::span<const Vec3> corners = scene.cornersOf(face);
        for (const EdgeSpan& span : scene.creasesOf(face)) {
            sum += (span.to - span.from) *
                   glm::distance(corners[span.corner], corners[(span.corner + 1) % corners.size()]);
        }
    }
    return sum;
}

// A wall of 6 by 3 with a window of 2 by 1, as four objects: two piers, and the pieces above and below the window.
Mesh wallOfFourPieces(bool hasPaintedLintel, double lintelDepth = 0) {
    Mesh mesh;
    const uint32_t paint = hasPaintedLintel ? mesh.addMaterial("paint", glm::vec3(1)) : 0;
    for (const auto& [box, material] : {std::pair(Box{{0, 0, 0}, {2, 3, 0}}, 0U),
                                        {Box{{4, 0, 0}, {6, 3, 0}}, 0U},
                                        {Box{{2, 0, 0}, {4, 1, 0}}, 0U},
                                        {Box{{2, 2, lintelDepth}, {4, 3, lintelDepth}}, paint}}) {
        mesh.objects.emplace_back("wall");
        addRectangle(mesh, box, 2, true, material);
    }
    return mesh;
}

TEST(Creases, AFlatWallOfPiecesHasOnlyItsBorderAndItsWindow) {
    EXPECT_NEAR(lengthOfCreases(*sceneOf(wallOfFourPieces(false))), 18 + 6, 1e-4);
    EXPECT_NEAR(lengthOfCreases(*sceneOf(transformed(wallOfFourPieces(false), surveyed))), 24'000, 0.1);
    EXPECT_EQ(sceneOf(wallOfFourPieces(false))->faces.size(), 4);
}

TEST(Creases, AnotherMaterialOrAStepKeepsItsLines) {
    EXPECT_NEAR(lengthOfCreases(*sceneOf(wallOfFourPieces(true))), 24 + 4, 1e-4);
    EXPECT_NEAR(lengthOfCreases(*sceneOf(wallOfFourPieces(false, 0.01))), 24 + 4, 1e-4);
}

TEST(Creases, ElementsKeepTheirOutlinesUnlessBothAreWalls) {
    Mesh mesh = wallOfFourPieces(false);
    mesh.facts.elements.assign(mesh.objects.size(), {.type = "IfcWall"});
    mesh.facts.elements.back().type = "IfcDoor";
    EXPECT_NEAR(lengthOfCreases(*sceneOf(mesh)), 24 + 4, 1e-4);
}

TEST(Creases, AreABoxsEdgesAndItsOpeningsOnly) {
    Mesh mesh;
    addBox(mesh, {{0, 0, 0}, {6, 3, 1}}, 0, std::array{Box{{2, 1, -1}, {4, 2, 2}}});
    EXPECT_NEAR(lengthOfCreases(*sceneOf(mesh)), 2 * 4 * ((6 + 3 + 1) + (2 + 1 + 1)),
                1e-4);  // each edge borders two faces
}

TEST(Creases, ASeamThatClosesOnlyToRoundingIsNoCrease) {
    constexpr int kSides = 24;
    Mesh column;
    const auto at = [](int side, double height) {
        const double angle = side * 6.2831853 / kSides;
        return Vec3(std::cos(angle), height, std::sin(angle));
    };
    for (int side = 0; side < kSides; ++side) {
        column.addPolygon(std::array{at(side, 0), at(side, 3), at(side + 1, 3), at(side + 1, 0)});
    }
    EXPECT_EQ(sceneOf(column)->creases.size(), 2 * kSides);
}

}  // namespace
}  // namespace bspwalk
