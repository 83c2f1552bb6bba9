#pragma once

#include "building/storeys.h"
#include "drawing/drawing_request.h"

namespace bspwalk {

// Which way a drawing looks, what it takes away, and where the rest falls on the paper. All is in scene coordinates
// unless it says otherwise.
struct DrawingView {
    // Throws Failure if there is no such storey.
    DrawingView(const Scene& scene, const DrawingRequest& request);

    Lengths lengths;
    Vec3 vertical;
    bool knowsNorth;
    Vec3 north;      // if that is not known, toward the top of a plan
    Vec3 planRight;  // the building's axis that runs across a plan
    std::vector<Level> levels;

    Vec3 toward;  // the reader
    Vec3 right;
    Vec3 down;
    std::optional<Plane> cut;   // its normal is `toward`
    std::vector<Plane> limits;  // the cut and the sides of the box; all in front of any is taken away
    std::string caption;
    std::optional<size_t> level;  // of a plan, and of nothing else

    double magnification = 1;  // millimetres of paper to a unit
    Vec3 shift{0};

    // These map to x and y on the sheet, and z toward the reader. onPaper() gives millimetres.
    Vec3 turned(const Vec3& way) const { return {glm::dot(way, right), glm::dot(way, down), glm::dot(way, toward)}; }
    Vec3 onPaper(const Vec3& point) const { return turned(point) * magnification + shift; }
    // Maps a plane to the paper's space, with its normal turned to face the reader.
    Plane onPaper(const Plane& plane) const;
    // Returns the point of the cutting plane that is drawn at this place on the paper.
    Vec3 onCut(const Vec2& place) const;

    bool keeps(const Vec3& point, double tolerance) const;
    // Leaves the part of a convex polygon, or of a segment, that is not taken away; `except` is a limit to pass over.
    void clip(std::vector<Vec3>& corners, const Plane* except = nullptr) const;
};

}  // namespace bspwalk
