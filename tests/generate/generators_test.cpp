// The scenes that our own code makes.
#include "generate/generators.h"

#include <gtest/gtest.h>

#include <set>

#include "analysis/survey.h"
#include "generate/demo.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Generators, MakeWhatTheirNamesSay) {
    const auto surveyOf = [](const Mesh& mesh) { return survey(*sceneOf(mesh), 30); };
    EXPECT_EQ(surveyOf(makeRectangles(500, 0, 1)).fatShare, 1);
    EXPECT_LT(surveyOf(makeRectangles(0, 500, 1)).fatShare, 0.01);
    EXPECT_EQ(surveyOf(makeOffice(3000, 1)).rectangleShare, 1);
    EXPECT_LE(surveyOf(makeUncluttered(6000, 1)).clutterFactor, 8);
    EXPECT_GT(surveyOf(makeRodGrid(1152, 1)).clutterFactor, 100);
    for (const Generator& generator : generators()) {
        EXPECT_NEAR(generator.make(3000, 1).polygons.size(), 3000, 300) << generator.name;
        EXPECT_FALSE(generator.make(1, 1).polygons.empty());
    }
}

// CI runs this under both GCC and Clang. The sum is that of the office which earlier releases made.
TEST(Generators, ASeedGivesTheSameOfficeWithEveryCompiler) {
    const Mesh office = makeOffice(300, 1);
    Vec3 sum(0);
    for (const Vec3& position : office.positions) sum += position;
    EXPECT_NEAR(sum.x, 12378.1221, 1e-3);
    EXPECT_NEAR(sum.y, 4061.9028, 1e-3);
}

TEST(Demo, IsAFewThousandFacesMostlyRectangles) {
    const auto scene = sceneOf(makeDemoBuilding());
    EXPECT_GT(scene->faces.size(), 2000);
    EXPECT_LT(scene->inputFaces, 9000);
    EXPECT_GT(survey(*scene, 30).rectangleShare, 0.7);
}

TEST(Demo, EachCycleBeamHidesPartOfAnother) {
    const Mesh mesh = makeDemoBuilding();
    std::vector<Triangle> beams = triangulate(mesh);
    const auto nameOf = [&](uint32_t polygon) { return mesh.objects[mesh.polygons[polygon].object]; };
    std::erase_if(beams, [&](const Triangle& t) { return !nameOf(t.polygon).starts_with("Cycle beam"); });
    std::set<std::string> overlaps;
    for (int i = 0; i < 3600; ++i) {
        const auto hits =
            crossingsOf(mesh, beams, {-2.5 + i % 60 * 0.1, 4 + std::floor(i / 60.0) * 0.1, 9}, {0, 0, -1});
        if (hits.empty() || nameOf(hits.front().polygon) == nameOf(hits.back().polygon)) continue;
        overlaps.insert({nameOf(hits.front().polygon).back(), nameOf(hits.back().polygon).back()});
    }
    EXPECT_EQ(overlaps, (std::set<std::string>{"13", "21", "32"}));
}

}  // namespace
}  // namespace bspwalk
