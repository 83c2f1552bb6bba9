#include "bsp/section.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

double filledArea(const Mesh& mesh, const Plane& plane, std::string_view algorithm = "hybrid") {
    const auto tree = treeOf(sceneOf(mesh), algorithm);
    double total = 0;
    for (const Cap& cap : findSection(*tree, tree->scene->frame.toScene(plane)).caps) total += area(cap.corners);
    return total;
}

TEST(Section, FillsAWallAndLeavesItsOpening) {
    Mesh mesh;
    addBox(mesh, {{0, 0, 0}, {6, 3, 0.5}}, 0, std::array{Box{{1, 1, -1}, {3, 2, 1}}});
    for (const std::string& algorithm : algorithmNames()) {
        EXPECT_NEAR(filledArea(mesh, Plane::atCoordinate(1, 1.5), algorithm), (6 - 2) * 0.5, 1e-6) << algorithm;
        EXPECT_NEAR(filledArea(mesh, Plane::atCoordinate(2, 0.25), algorithm), 6 * 3 - 2 * 1, 1e-6) << algorithm;
    }
}

TEST(Section, OfACubeAcrossItsDiagonalIsAHexagon) {
    Mesh mesh;
    addBox(mesh, {Vec3(-1), Vec3(1)});
    EXPECT_NEAR(filledArea(mesh, {glm::normalize(Vec3(1)), 0}), 3 * std::sqrt(3), 1e-6);
}

TEST(Section, LeavesAnOpenSurfaceEmpty) {
    Mesh mesh;
    addBox(mesh, {Vec3(-1), Vec3(1)});
    mesh.polygons.erase(mesh.polygons.begin());
    EXPECT_EQ(filledArea(mesh, Plane::atCoordinate(1, 0)), 0);
}

TEST(Section, FillsAWallWhoseSidesAreSeparateObjectsButNotARoomMadeSo) {
    for (const auto& [depth, expected] : {std::pair(0.2, 6 * 0.2), {4, 0}}) {
        Mesh mesh;
        addBox(mesh, {{0, 0, 0}, {6, 3, depth}});
        for (Mesh::Polygon& side : mesh.polygons) {
            side.object = mesh.objects.size();
            mesh.objects.emplace_back("side");
        }
        EXPECT_NEAR(filledArea(mesh, Plane::atCoordinate(1, 1)), expected, 1e-6);
    }
}

TEST(Section, AnInwardBoxIsASolidUntilSomethingStandsInItEvenBelowTheCut) {
    Mesh mesh;
    addBox(mesh, {{0, 0, 0}, {6, 3, 5}});
    for (const Mesh::Polygon& side : mesh.polygons) {
        std::ranges::reverse(std::span(mesh.corners).subspan(side.firstCorner, side.cornerCount));
    }
    EXPECT_NEAR(filledArea(mesh, Plane::atCoordinate(1, 1.2)), 30, 1e-6);
    addBox(mesh, {{2, 0, 2}, {4, 0.5, 3}});
    EXPECT_EQ(filledArea(mesh, Plane::atCoordinate(1, 1.2)), 0);
}

TEST(Section, GivesALineForASheetAndNoneRoundASolid) {
    Mesh mesh = sheets({{{3, 0, 0}, {3, 2, 5}}});
    addBox(mesh, {Vec3(0), Vec3(2)});
    const std::vector<Slice> lines = findSection(*treeOf(sceneOf(mesh)), Plane::atCoordinate(1, 0)).lines;
    ASSERT_EQ(lines.size(), 1);
    EXPECT_NEAR(glm::distance(lines[0].from, lines[0].to), 5, 1e-9);
}

}  // namespace
}  // namespace bspwalk
