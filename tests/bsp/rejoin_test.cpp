#include "bsp/rejoin.h"

#include <gtest/gtest.h>

#include "support/scenes.h"

namespace bspwalk {
namespace {

// A wall in two pieces: a narrow one, whose foot is dented by so many tolerances, and a long one.
size_t piecesLeft(double dent) {
    Mesh mesh;
    mesh.addPolygon(std::array{Vec3(0, 0, 0), Vec3(10, 0, 0), Vec3(10, 1, 0), Vec3(0, 1, 0)});
    const auto scene = sceneOf(mesh);
    Partitioner partitioner(*scene);
    const auto pieceOf = [&](std::initializer_list<Vec2> outline) {
        std::vector<LabelledCorner> corners;
        for (const Vec2& point : outline) {
            corners.push_back({scene->frame.toScene(Vec3(point, 0)), LabelledCorner::kOnCut});
        }
        return partitioner.makePiece(0, corners);
    };
    std::vector pieces{pieceOf({{0, 0}, {0.01, dent * scene->tolerance}, {0.02, 0}, {0.02, 1}, {0, 1}}),
                       pieceOf({{0.02, 0}, {10, 0}, {10, 1}, {0.02, 1}})};
    rejoin(*scene, partitioner, pieces);
    return pieces.size();
}

TEST(Rejoin, PiecesThatShareAnEdgeBecomeOne) { EXPECT_EQ(piecesLeft(0), 1); }

TEST(Rejoin, ADentWhoseLineWouldCutTheLongerPolygonKeepsThemApart) { EXPECT_EQ(piecesLeft(0.4), 2); }

}  // namespace
}  // namespace bspwalk
