#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "building/lengths.h"
#include "geometry/box.h"
#include "geometry/plane.h"

namespace bspwalk {

enum class Compass : uint8_t { North, East, South, West };
// Where north is unknown, the sides are named as they lie on a plan.
inline const char* nameOfSide(Compass side, bool knowsNorth) {
    return (knowsNorth ? std::array{"North", "East", "South", "West"}
                       : std::array{"Back", "Right", "Front", "Left"})[int(side)];
}

// All that decides a drawing besides the tree. Places and lengths are in scene coordinates.
struct DrawingRequest {
    struct StoreyPlan {
        std::optional<std::string> storey;  // as levelNamed() takes it; without one, the ground storey
    };
    struct Swing {
        Vec3 hinge;      // at the leaf's foot
        Vec3 leaf;       // from the hinge to the free edge, when it is shut
        double radians;  // how far it opens, anticlockwise as seen from above
        double height;
        bool isBothWays = false;
    };
    struct Measurement {
        Vec3 from;
        Vec3 to;
        std::string text;
        // If this is set, the line is drawn where it lies and with no ticks, as a side of an area or of an angle is.
        std::optional<Vec3> textAt;
    };

    // A plan; or a section, seen from the front of its plane, where all is taken away; or the elevation of the side
    // that faces most nearly that way. A level section that is seen from above is drawn as a plan.
    std::variant<StoreyPlan, Plane, Compass> view;
    std::optional<Box> box;           // all outside it is left out, and its sides cut as a section does
    std::vector<bool> hiddenObjects;  // may be empty
    std::vector<bool> hiddenParts;    // by Surface::part; may be empty
    double metresToAUnit = 1;

    std::optional<double> scale;       // 1 to this; without it, the largest usual one that fits
    std::optional<std::string> paper;  // A4 to A0; without it, the smallest that fits the scale, or A3 with neither
    std::optional<double> north;       // in degrees, in place of the file's
    std::string title;

    std::vector<Swing> swings;            // a plan has those whose leaves its cut passes through
    std::vector<Measurement> dimensions;  // a drawing has those that it shows at their true length
    ShownUnit shownUnit = ShownUnit::AsTheFile;

    Lengths lengths() const { return Lengths({metresToAUnit, Unit::Source::User}, shownUnit); }
};

}  // namespace bspwalk
