#pragma once

#include <optional>
#include <string>

#include "base/local_time.h"
#include "scene/scene.h"

namespace bspwalk {

// In degrees.
struct SunPosition {
    double azimuth;   // clockwise from north
    double altitude;  // as it is seen, raised by the air
};

// `place` is the latitude and the longitude, north and east, in degrees; `when` is in seconds since 1970 began in UTC.
// The method is the short one of Meeus's "Astronomical Algorithms", chapters 12, 13, 16 and 25.
SunPosition sunAt(const Vec2& place, double when);

// The sun as the user sets it. With neither a direction nor a time it is the usual one, which suits the home view.
struct Sun {
    std::optional<Vec3> direction;  // toward it, in the file's coordinates; not zero
    std::optional<LocalTime> when;
    // In place of the file's.
    std::optional<Vec2> place;
    std::optional<double> north;
    std::string zone;  // whose rules the clock follows as the date changes; empty for a fixed offset

    std::optional<Vec2> placeIn(const Scene& scene) const { return place ? place : scene.mesh->facts.place; }
    // Keeps the place and north.
    void aimAs(const Sun& other) { *this = {other.direction, other.when, place, north, zone}; }
    // This, but for what `given` says.
    Sun with(const Sun& given) const;
    bool operator==(const Sun&) const = default;
};

// The unit vector toward it, in scene coordinates. A time counts only where there is a place.
Vec3 towardSun(const Scene& scene, const Sun& sun);

Vec3 towardSun(const Scene& scene, const SunPosition& position, std::optional<double> north);
SunPosition positionOf(const Scene& scene, const Sun& sun);

// The sine of its altitude; the usual sun is always up.
inline double heightOfSun(const Scene& scene, const Sun& sun) {
    return glm::dot(towardSun(scene, sun), upDirection(scene));
}

// Why a time says nothing of where this sun is, in the words of the command line; or null if it does.
const char* lackOfSite(const Scene& scene, const Sun& sun);

}  // namespace bspwalk
