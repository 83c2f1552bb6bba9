#include "bsp/back_to_front.h"

#include <gtest/gtest.h>

#include "bsp/ray_query.h"
#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(BackToFront, AlongEveryRayFromTheEyeEachFragmentIsNearerThanTheLast) {
    const auto tree = treeOf(sceneOf(randomSoup(3, 60)));
    Random random(1);
    int pairs = 0;
    for (int i = 0; i < 400; ++i) {
        const bool parallel = i % 2 == 0;
        const Ray ray{random.inside({Vec3(-4), Vec3(4)}), random.direction()};
        double last = kInfinity;
        std::set<const Fragment*> visited;
        const auto visit = [&](const Fragment& fragment) {
            EXPECT_TRUE(visited.insert(&fragment).second);
            const Plane& plane = tree->scene->planeOf(fragment.face);
            const double distance = -plane.signedDistance(ray.origin) / glm::dot(plane.normal, ray.direction);
            if ((!parallel && distance < 0) || !covers(tree->cornersOf(fragment), plane.normal, ray.at(distance), 0)) {
                return;
            }
            pairs += last < kInfinity;
            EXPECT_LT(distance, last);
            last = distance;
        };
        parallel ? forEachBackToFrontAlong(*tree, ray.direction, visit) : forEachBackToFront(*tree, ray.origin, visit);
        EXPECT_EQ(visited.size(), tree->fragments.size());
    }
    EXPECT_GT(pairs, 100);
}

TEST(BackToFront, OfTwoSidesOfASheetTheOneThatFacesTheEyeIsLast) {
    Mesh mesh;
    for (const bool facingUp : {true, false}) addRectangle(mesh, {{0, 0, 0}, {1, 1, 0}}, 2, facingUp);
    const auto tree = treeOf(sceneOf(mesh));
    for (const double z : {-1, 1}) {
        std::vector<double> facings;
        forEachBackToFront(*tree, {0, 0, z},
                           [&](const Fragment& f) { facings.push_back(tree->scene->planeOf(f.face).normal.z); });
        EXPECT_EQ(facings, (std::vector{-z, z}));
    }
}

}  // namespace
}  // namespace bspwalk
