#include <gtest/gtest.h>
#include <algorithm>

#include "bsp/solid.h"
#include "generate/shapes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Solid, IsOpenOnlyIfAFaceIsMissingWhateverItsWindingOrTJunctions) {
    Mesh mesh;
    addBox(mesh, {Vec3(0), Vec3(2)});
    mesh.polygons.pop_back();
    EXPECT_EQ(Solid(*treeOf(sceneOf(mesh))).openEdges(), 4);
    addRectangle(mesh, {{0, 0, 2}, {0.7, 2, 2}}, 2, true);
    addRectangle(mesh, {{0.7, 0, 2}, {2, 2, 2}}, 2, false);
    const auto tree = treeOf(sceneOf(mesh));
    Progress progress;
    EXPECT_EQ(Solid(*tree).openEdges(), 0);
    EXPECT_NEAR(Solid(*tree).describe(progress).volume, 8, 1e-9);
}

// Or -1 if it is open.
double volumeOf(const Mesh& mesh) {
    const auto tree = treeOf(sceneOf(mesh));
    Progress progress;
    return Solid(*tree).openEdges() > 0 ? -1 : Solid(*tree).describe(progress).volume;
}

void flip(Mesh& mesh, size_t polygon) { std::swap(mesh.corners[4 * polygon], mesh.corners[4 * polygon + 2]); }

// Bit i of `reversed` turns box i inside out.
Mesh boxesWound(std::initializer_list<Box> boxes, unsigned reversed) {
    Mesh mesh;
    for (const Box& box : boxes) addBox(mesh, box);
    for (size_t polygon = 0; polygon < mesh.polygons.size(); ++polygon) {
        if ((reversed >> (polygon / 6) & 1) != 0) flip(mesh, polygon);
    }
    return mesh;
}

TEST(Solid, ShellsThatOverlapGiveTheirUnionWhicheverWayTheyAreWound) {
    const Box cube{Vec3(0), Vec3(2)};
    for (unsigned reversed = 0; reversed < 4; ++reversed) {
        EXPECT_NEAR(volumeOf(boxesWound({cube, {Vec3(1), Vec3(3)}}, reversed)), 15, 1e-9) << reversed;
        // These share an edge, and then a face.
        EXPECT_NEAR(volumeOf(boxesWound({cube, {Vec3(0), {2, 1, 3}}}, reversed)), 10, 1e-9) << reversed;
        EXPECT_NEAR(volumeOf(boxesWound({cube, {{2, 0, 0}, {3, 2, 2}}}, reversed)), 12, 1e-9) << reversed;
    }
    // The small box is within the bounds of the L, but only half within the L.
    Mesh corner = boxesWound({{{1, 1, 1}, {3, 2, 2}}}, 1);
    addBox(corner, {Vec3(0), Vec3(4)}, 0, std::array{Box{{2, 0.5, -1}, Vec3(5)}});
    EXPECT_NEAR(volumeOf(corner), 64 - 28 + 1, 1e-9);
}

TEST(Solid, AShellWoundAgainstTheOneThatHoldsItIsACavity) {
    const Box outer{Vec3(0), Vec3(6)};
    const Box middle{Vec3(1), Vec3(5)};
    for (const unsigned all : {0U, 15U}) {
        EXPECT_NEAR(volumeOf(boxesWound({outer, middle}, all)), 216, 1e-9);
        EXPECT_NEAR(volumeOf(boxesWound({outer, middle}, all ^ 2)), 216 - 64, 1e-9);
        // An island in the cavity is solid either way, and so is a box that reaches into it from outside.
        for (const unsigned reversed : {2U, 6U, 10U, 14U}) {
            const Mesh mesh = boxesWound({outer, middle, {Vec3(2), Vec3(3)}, {Vec3(4), Vec3(7)}}, all ^ reversed);
            EXPECT_NEAR(volumeOf(mesh), 216 - 64 + 1 + 1 + 19, 1e-9) << (all ^ reversed);
        }
    }
}

TEST(Solid, AFlippedFaceOrADoubledSkinChangesNothing) {
    Mesh overlapping;
    addBox(overlapping, {Vec3(0), Vec3(2)});
    addBox(overlapping, {Vec3(1), Vec3(3)});
    flip(overlapping, 0);
    EXPECT_NEAR(volumeOf(overlapping), 15, 1e-9);

    Mesh doubled;
    addBox(doubled, {Vec3(0), Vec3(4)});
    addBox(doubled, {Vec3(0), Vec3(4)});
    for (size_t polygon = 6; polygon < 12; ++polygon) flip(doubled, polygon);
    EXPECT_NEAR(volumeOf(doubled), 64, 1e-9);
    EXPECT_EQ(volumeOf(sheets({{{0, 0, 0}, {1, 0, 1}}, {{0, 0, 0}, {1, 0, 1}}})), -1);
}

}  // namespace
}  // namespace bspwalk
