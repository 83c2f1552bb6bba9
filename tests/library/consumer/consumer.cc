#include <bspwalk/core.h>

// The unused parameters are an error if bspwalk's warnings reach this project.
int main(int count, char** words) {
    using namespace bspwalk;
    Progress progress;
    const auto scene = makeScene(makeRectangles(100, 0, 1), {}, progress);
    return measure(*buildTree(scene, findAlgorithm("rounds"), {}, progress)).fragments >= 100 ? 0 : 1;
}
