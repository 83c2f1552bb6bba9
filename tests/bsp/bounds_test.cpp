// How each algorithm's tree grows, against its paper's bound.
#include <gtest/gtest.h>

#include <cmath>

#include "bsp/statistics.h"
#include "generate/generators.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

Statistics built(const Mesh& mesh, std::string_view algorithm) { return measure(*treeOf(sceneOf(mesh), algorithm)); }

// The exponent e for which the size goes as n^e from the one to the other.
double growth(const Statistics& small, const Statistics& large) {
    EXPECT_GE(large.faces, 16 * small.faces);
    return std::log(double(large.size()) / double(small.size())) / std::log(double(large.faces) / double(small.faces));
}

TEST(Bounds, PatersonYaoIsNToTheThreeHalvesOnTheRodGrid) {
    const auto grid = [](size_t side) { return built(makeRodGrid(18 * side * side, 1), "paterson-yao"); };
    for (const size_t side : {4, 8, 16, 24}) {
        const Statistics tree = grid(side);
        EXPECT_GE(tree.fragments, tree.faces + (side - 1) * (side - 1) * (side - 1));
        EXPECT_LE(tree.size(), 0.5 * std::pow(tree.faces, 1.5));
    }
    EXPECT_NEAR(growth(grid(6), grid(24)), 1.45, 0.1);
}

TEST(Bounds, RoundsAndFatBisectAreNearlyLinearOnFatRectangles) {
    const Mesh small = makeRectangles(400, 0, 1);
    const Mesh large = makeRectangles(12'800, 0, 1);
    // Over this range, n 2^sqrt(log n) grows as n^1.15.
    EXPECT_LT(growth(built(small, "rounds"), built(large, "rounds")), 1.15);
    EXPECT_LT(growth(built(small, "rounds-teller"), built(large, "rounds-teller")), 1.15);
    EXPECT_LT(growth(built(small, "fat-bisect"), built(large, "fat-bisect")), 4.0 / 3);
}

TEST(Bounds, RoundsGrowsNoFasterThanTheRootOfTheThinOnes) {
    const auto size = [](size_t thin) { return double(built(makeRectangles(3200 - thin, thin, 1), "rounds").size()); };
    EXPECT_LT(size(1600) / size(100), 4);
    EXPECT_LT(growth(built(makeRectangles(350, 50, 1), "rounds"), built(makeRectangles(6350, 50, 1), "rounds")), 1.15);
}

TEST(Bounds, AFewThinStripsDoNotMakeFatBisectQuadratic) {
    const auto scene = [](int strips) {
        Mesh mesh = sheets({{{9, 0, 9}, {9, 10, 10}}});
        for (int i = 0; i < strips; ++i) addSheet(mesh, {0, 9, 8.0 * i / strips}, {11, 9, 8.0 * (i + 0.1) / strips});
        for (int i = 0; i <= strips; ++i) addSheet(mesh, {1 + 7.0 * i / strips, 1, 0}, {1 + 7.0 * i / strips, 8, 10});
        return built(mesh, "fat-bisect");
    };
    EXPECT_LT(growth(scene(40), scene(700)), 4.0 / 3);
}

// Fat shelves of two classes, and beside them one fewer thin strips, which every shelf's plane crosses.
Mesh shelvesAndStrips(int shelves) {
    Mesh mesh = sheets({});
    for (int i = 0; i < shelves; ++i) {
        const double y = 40.0 * (i + 0.5) / shelves;
        addSheet(mesh, {0, y, 0}, i % 2 == 0 ? Vec3(10, y, 5) : Vec3(5, y, 10));
    }
    for (int i = 1; i < shelves; ++i) {
        const double x = 6 + 3.0 * i / shelves;
        addSheet(mesh, {x, 0, 7}, {x, 40, 8});
    }
    return mesh;
}

TEST(Bounds, ThinStripsBesideLongFatShelvesAreNotQuadratic) {
    for (const char* name : {"rounds", "rounds-teller", "fat-bisect"}) {
        size_t last = built(shelvesAndStrips(50), name).size();
        for (const int shelves : {200, 800, 3200}) {
            const size_t size = built(shelvesAndStrips(shelves), name).size();
            EXPECT_LE(size, 8 * last) << name << ", " << shelves;
            last = size;
        }
    }
}

TEST(Bounds, CylindricalSweepStaysShallowWhenCrossingsAreFew) {
    Mesh mesh = sheets({});
    for (int i = 0; i < 600; ++i) {
        const int pair = i / 2;
        const Vec3 from(0, i % 2 * 2, pair + i % 2 * 0.5);
        const Vec3 to(100, i % 2 * 2, pair + (1 - i % 2) * 0.5);
        mesh.addPolygon(std::array{from, to, to + Vec3(0, 1, 0), from + Vec3(0, 1, 0)});
    }
    EXPECT_LT(built(mesh, "cylindrical-sweep").height, 30);
}

TEST(Bounds, DeBergIsLinearOnUnclutteredScenes) {
    EXPECT_LT(growth(built(makeUncluttered(600, 1), "de-berg"), built(makeUncluttered(9600, 1), "de-berg")), 1.06);
}

TEST(Bounds, TheRandomAlgorithmsAreQuadraticAtWorst) {
    for (const char* name : {"random", "cylindrical"}) {
        const Statistics large = built(makeQuadratic(320, 1), name);
        EXPECT_GT(large.fragments, 160 * 160 / 4) << name;
        EXPECT_LT(growth(built(makeQuadratic(20, 1), name), large), 2.05) << name;
    }
}

TEST(Bounds, CylindricalSweepIsLogarithmicInHeightAndNearlyLinearWithFewCrossings) {
    const auto perLevel = [](const Statistics& tree) { return double(tree.height) / std::log2(double(tree.faces)); };
    for (const auto& [small, large] :
         {std::pair(ball(10), ball(56)), std::pair(makeQuadratic(16, 1), makeQuadratic(256, 1))}) {
        const Statistics few = built(small, "cylindrical-sweep");
        const Statistics many = built(large, "cylindrical-sweep");
        EXPECT_LT(perLevel(many), 1.25 * perLevel(few));
        EXPECT_LT(perLevel(many), 4);
    }
    // Over this range, n log n grows as n^1.15.
    EXPECT_LT(growth(built(ball(10), "cylindrical-sweep"), built(ball(56), "cylindrical-sweep")), 1.2);
}

}  // namespace
}  // namespace bspwalk
