#include "scene/slice.h"

namespace bspwalk {
namespace {

void sliceFace(const Scene& scene, const Plane& cutter, uint32_t face, std::vector<Slice>& slices) {
    const std::span<const Vec3> corners = scene.cornersOf(face);
    std::array<std::optional<Vec3>, 2> ends;  // where the outline goes down through the plane, and up
    const Vec3* from = &corners.back();
    double start = cutter.signedDistance(*from);
    for (const Vec3& to : corners) {
        const double end = cutter.signedDistance(to);
        if ((start > 0) != (end > 0)) ends[end > 0] = *from + (to - *from) * (start / (start - end));
        from = &to;
        start = end;
    }
    if (ends[0] && ends[1] && ends[0] != ends[1]) slices.push_back({*ends[0], *ends[1], face});
}

}  // namespace

// The offset is not a round number of tolerances, since a face would be likelier to lie at one.
Plane nudged(const Scene& scene, const Plane& plane) { return {plane.normal, plane.offset - 2.71 * scene.tolerance}; }

std::vector<Slice> slice(const Scene& scene, const Plane& plane) {
    const Plane cutter = nudged(scene, plane);
    std::vector<Slice> slices;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) sliceFace(scene, cutter, face, slices);
    return slices;
}

std::vector<Slice> slice(const Scene& scene, const Plane& plane, std::span<const uint32_t> faces) {
    std::vector<Slice> slices;
    for (const uint32_t face : faces) sliceFace(scene, nudged(scene, plane), face, slices);
    return slices;
}

}  // namespace bspwalk
