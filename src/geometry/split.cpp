#include "geometry/split.h"

#include "base/assertion.h"

namespace bspwalk {
namespace {

// A Crossing is where an outline leaves the front side of the plane.
struct Crossing {
    size_t lastInFront;
    size_t beyond;
    bool atCorner;  // `beyond` itself lies in the thick plane, and is the crossing
    Vec3 point;
};

// Walks from the corner `start` in steps of `step`. Interpolating from the front end makes two faces that share an
// edge agree to the last bit on where it is cut.
Crossing findCrossing(std::span<const LabelledCorner> corners, const Plane& plane, double tolerance, size_t start,
                      size_t step) {
    size_t last = start;
    while (true) {
        const size_t next = (last + step) % corners.size();
        const Vec3& to = corners[next].point;
        const double end = plane.signedDistance(to);
        if (end < -tolerance) {
            const Vec3& from = corners[last].point;
            const double begin = plane.signedDistance(from);
            Vec3 point = from + (to - from) * (begin / (begin - end));
            if (const int axis = plane.axis(); axis >= 0) point[axis] = plane.coordinate();
            return {last, next, false, point};
        }
        if (end <= tolerance) return {last, next, true, to};
        last = next;
    }
}

}  // namespace

// Giving every corner in the thick plane to both halves would double the area between them when the polygon is
// nearly parallel to the plane. So the outline is cut at two points only.
void splitPolygon(std::span<const LabelledCorner> corners, const Plane& plane, double tolerance,
                  std::vector<LabelledCorner>& front, std::vector<LabelledCorner>& back) {
    const size_t count = corners.size();
    size_t foremost = 0;
    for (size_t i = 1; i < count; ++i) {
        if (plane.signedDistance(corners[i].point) > plane.signedDistance(corners[foremost].point)) foremost = i;
    }
    BSPWALK_ASSERT(plane.signedDistance(corners[foremost].point) > tolerance);
    const Crossing exit = findCrossing(corners, plane, tolerance, foremost, 1);
    const Crossing entry = findCrossing(corners, plane, tolerance, foremost, count - 1);

    front.assign(1, {entry.point, corners[entry.beyond].edge});
    for (size_t i = entry.lastInFront; i != exit.beyond; i = (i + 1) % count) front.push_back(corners[i]);
    front.push_back({exit.point, LabelledCorner::kOnCut});

    back.clear();
    if (!exit.atCorner) back.push_back({exit.point, corners[exit.lastInFront].edge});
    for (size_t i = exit.beyond; i != entry.beyond; i = (i + 1) % count) back.push_back(corners[i]);
    if (!entry.atCorner) back.push_back(corners[entry.beyond]);
    back.push_back({entry.point, LabelledCorner::kOnCut});
}

std::array<std::vector<Vec3>, 2> splitInTwo(std::span<const Vec3> corners, const Plane& plane, double tolerance) {
    thread_local std::vector<LabelledCorner> whole;
    thread_local std::array<std::vector<LabelledCorner>, 2> labelled;
    whole.clear();
    for (const Vec3& corner : corners) whole.push_back({corner, 0});
    splitPolygon(whole, plane, tolerance, labelled[0], labelled[1]);
    std::array<std::vector<Vec3>, 2> halves;
    for (const int side : {0, 1}) {
        halves[side].reserve(labelled[side].size());
        for (const LabelledCorner& corner : labelled[side]) halves[side].push_back(corner.point);
    }
    return halves;
}

}  // namespace bspwalk
