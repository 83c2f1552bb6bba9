#pragma once

#include "bsp/ray_query.h"
#include "paint/cutaway.h"

namespace bspwalk {

// A level sheet under all that shows, which is the colour of the sky behind it but for the shadow and the shade that it
// takes. A model's own ground hides it.
struct Ground {
    Ground(const Scene& scene, const Cutaway& cutaway, const Vec3& sun);

    std::optional<double> distanceAlong(const Ray& ray) const;

    Plane plane;
    std::array<Vec3, 4> corners{};  // of a strip of two triangles, round the model and its shadow
};

}  // namespace bspwalk
