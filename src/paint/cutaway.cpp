#include "paint/cutaway.h"

namespace bspwalk {

std::vector<Plane> Cutaway::sidesOfBox(const Scene& scene) const {
    std::vector<Plane> sides;
    for (int axis = 0; box && axis < 3; ++axis) {
        sides.push_back(Plane::atCoordinate(axis, box->high[axis] + 6 * scene.tolerance));
        sides.push_back(Plane::atCoordinate(axis, box->low[axis] - 6 * scene.tolerance).flipped());
    }
    return sides;
}

std::vector<Plane> Cutaway::planes(const Scene& scene) const {
    std::vector<Plane> all = sidesOfBox(scene);
    if (section) all.insert(all.begin(), *section);
    return all;
}

}  // namespace bspwalk
