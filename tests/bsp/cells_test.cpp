#include "bsp/cells.h"

#include <gtest/gtest.h>

#include "support/scenes.h"

namespace bspwalk {
namespace {

class Cells : public testing::TestWithParam<std::string> {};

TEST_P(Cells, ACutLiesInItsPlaneAndItsCellAndTheLeavesFillTheBox) {
    const auto tree = treeOf(sceneOf(randomSoup(3, 24)), GetParam());
    const Box root = rootBox(tree->scene->core);
    size_t cuts = 0;
    double volume = 0;
    const auto checkCut = [&](uint32_t node, uint32_t /*depth*/, const Polytope& cell) {
        const std::vector<uint32_t> path = pathTo(*tree, node);
        const std::vector<Vec3> corners = cell.section(tree->nodes[node].plane);
        cuts += corners.size() >= 3;
        for (const Vec3& corner : corners) {
            EXPECT_NEAR(tree->nodes[node].plane.signedDistance(corner), 0, 1e-9);
            EXPECT_TRUE(root.grown(1e-9).contains(corner));
            for (size_t i = 0; i + 1 < path.size(); ++i) {
                const Node& above = tree->nodes[path[i]];
                EXPECT_GT(above.plane.signedDistance(corner) * (above.front == path[i + 1] ? 1 : -1), -1e-9);
            }
        }
        return true;
    };
    forEachCell(*tree, root, checkCut,
                [&](uint32_t /*parent*/, Side /*side*/, const Polytope& leaf) { volume += leaf.volume(); });
    EXPECT_GT(cuts, tree->nodes.size() * 9 / 10);
    EXPECT_NEAR(volume / root.volume(), 1, 1e-9);
}

INSTANTIATE_TEST_SUITE_P(, Cells, testing::ValuesIn(algorithmNames()), kNameOfParameter);

}  // namespace
}  // namespace bspwalk
