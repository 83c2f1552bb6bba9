#include <bspwalk/core.h>

// The unused parameters are an error if bspwalk's warnings reach this project.
int main(int count, char** words) {
    using namespace bspwalk;
    Progress progress;
    const std::vector<Vec3> positions{{0, 0, 0}, {4, 0, 0}, {4, 0, 4}, {1, -1, 0.5}, {3, -1, 0.5}, {3, 1, 0.5}};
    const std::vector<uint32_t> indices{0, 1, 2, 3, 4, 5};
    const auto scene = sceneFromArrays({positions, indices}, {}, progress);
    return measure(*buildTree(scene, findAlgorithm("paterson-yao"), {}, progress)).fragments == 3 ? 0 : 1;
}
