#pragma once

#include "gl/accumulator.h"
#include "gl/painter.h"

namespace bspwalk {

// Returns the camera at a `share`, from 0 to 1, of a path for timing frames. It circles the target if it `orbits`, and
// otherwise turns a full circle while it edges forward.
Camera cameraOnPath(const Camera& start, double share, bool orbits);

// A MovingPainter paints frames with no window, as the window does while the camera moves.
class MovingPainter {
public:
    MovingPainter(std::shared_ptr<RenderResources> resources, std::shared_ptr<const PaintModel> model)
        : painter_(std::move(resources), std::move(model)) {}

    // Returns `shot` as this driver would be given it.
    Shot fitted(Shot shot) const;

    // The shot must have been fitted. The result lasts until the next call.
    const FramePlan& paint(const Shot& shot, bool mayMultisample = true);

    const Target& picture() const { return accumulator_.picture(); }
    const DisplayedTree& displayed() const { return painter_.displayed(); }

private:
    Painter painter_;
    Accumulator accumulator_;
};

}  // namespace bspwalk
