#include "bsp/algorithms/sample.h"

#include <gtest/gtest.h>

#include "bsp/partition.h"
#include "geometry/polygon.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(Sample, CountsAsTryingEachPieceDoes) {
    const auto scene = sceneOf(randomSoup(2, 61));
    Partitioner partitioner(*scene);
    std::vector<Piece> pieces;
    double meanLength = 0;
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        const Piece& piece = pieces.emplace_back(partitioner.wholeFace(face));
        meanLength += glm::distance(piece.low, piece.high) / double(scene->faces.size());
    }
    Random random(1);
    Sample sample;
    sample.draw({*scene, pieces, scene->bounds, 1}, pieces.size(), random);
    int crossings = 0;
    for (const Piece& along : pieces) {
        const Plane& plane = scene->planeOf(along.face);
        std::array<int, 4> counts{};
        std::array<double, 4> lengths{};
        std::vector<const Piece*> meeting;
        int near = 0;
        for (const Piece& piece : pieces) {
            const Side side = classify(scene->cornersOf(piece.face), plane, scene->tolerance);
            ++counts[size_t(side)];
            lengths[size_t(side)] += glm::distance(piece.low, piece.high) / meanLength;
            if (side == Side::Spanning || side == Side::Coplanar) meeting.push_back(&piece);
            near += side == Side::Spanning && Box{piece.low, piece.high}.meets({along.low, along.high});
        }
        const Tally tally = sample.tally(plane);
        EXPECT_EQ((std::array{tally.front, tally.back, tally.coplanar, tally.split}), counts);
        EXPECT_NEAR(tally.frontLength, lengths[size_t(Side::Front)], 0.1);
        EXPECT_NEAR(tally.backLength, lengths[size_t(Side::Back)], 0.1);
        EXPECT_NEAR(tally.splitLength, lengths[size_t(Side::Spanning)], 0.1);
        EXPECT_EQ(sample.splitsAt(plane, along), near);
        std::vector<const Piece*> found;
        sample.findMeeting(plane, found);
        EXPECT_EQ(found, meeting);
        crossings += near;
    }
    EXPECT_GT(crossings, 50);
}

}  // namespace
}  // namespace bspwalk
