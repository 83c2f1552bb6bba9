#include "view/cutaway.h"

namespace bspwalk {

std::vector<Plane> Cutaway::sidesOfBox(const Scene& scene) const {
    const double clearance = 6 * scene.tolerance;  // or a face that lies in a side would be cut by it
    std::vector<Plane> sides;
    for (int axis = 0; box && axis < 3; ++axis) {
        sides.push_back(Plane::atCoordinate(axis, box->high[axis] + clearance));
        sides.push_back(Plane::atCoordinate(axis, box->low[axis] - clearance).flipped());
    }
    return sides;
}

std::vector<Plane> Cutaway::planes(const Scene& scene) const {
    std::vector<Plane> all = sidesOfBox(scene);
    if (section) all.insert(all.begin(), *section);
    return all;
}

}  // namespace bspwalk
