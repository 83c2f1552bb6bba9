#pragma once

#include "figure/area.h"
#include "geometry/box.h"

namespace bspwalk {

// How a plan is seen from above.
struct TopCamera {
    Vec2 centre{0};
    double scale = 1;        // points to a unit
    bool isUpright = false;  // turned so that threads run straight up, as in the paper

    double stretch = 1;  // widens the picture

    // Maps a direction of the plan to the picture, whose y is downward. It is a reflection, and so its own inverse.
    Vec2 turned(const Vec2& direction) const;
    Vec2 toPicture(const Area& area, const Vec2& point) const {
        return area.centre() + turned(point - centre) * scales();
    }
    Vec2 toPlan(const Area& area, const Vec2& place) const {
        return centre + turned((place - area.centre()) / scales());
    }
    Vec2 scales() const { return {scale * stretch, scale}; }
    // Returns the area of the picture around a box of the plan.
    Area pictureOf(const Area& area, const Box& box) const;
};

// Returns a camera that fits the box into the area, with a margin round it.
TopCamera fittedCamera(const Box& box, const Area& area, bool isUpright);

}  // namespace bspwalk
