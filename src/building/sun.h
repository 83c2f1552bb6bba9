#pragma once

#include "geometry/vector.h"

namespace bspwalk {

// In degrees.
struct SunPosition {
    double azimuth;   // clockwise from north
    double altitude;  // as it is seen, raised by the air
};

// `place` is the latitude and the longitude, north and east, in degrees; `when` is in seconds since 1970 began in UTC.
// The method is the short one of Meeus's "Astronomical Algorithms", chapters 12, 13, 16 and 25.
SunPosition sunAt(const Vec2& place, double when);

}  // namespace bspwalk
