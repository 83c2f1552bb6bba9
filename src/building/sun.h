#pragma once

#include <optional>
#include <string>

#include "base/local_time.h"
#include "scene/scene.h"

namespace bspwalk {

// Both angles of a SunPosition are in degrees.
struct SunPosition {
    double azimuth;   // clockwise from north
    double altitude;  // apparent, with atmospheric refraction
};

// `place` is the latitude and the longitude, north and east, in degrees; `when` is in seconds since 1970 began in UTC.
// The method is the short one of Meeus's "Astronomical Algorithms", chapters 12, 13, 16 and 25.
SunPosition sunAt(const Vec2& place, double when);

// The sun as the user sets it. With neither a direction nor a time it is the usual one, which suits the home view.
struct Sun {
    std::optional<Vec3> direction;  // toward it, in the file's coordinates; not zero
    std::optional<LocalTime> when;
    // The place and north, if they are set, override the file's.
    std::optional<Vec2> place;
    std::optional<double> north;
    std::string zone;  // whose rules the clock follows as the date changes; empty for a fixed offset

    std::optional<Vec2> placeIn(const Scene& scene) const { return place ? place : scene.mesh->facts.place; }
    // Takes the direction and time of `other`, and keeps this sun's place, north and zone.
    void aimAs(const Sun& other) { *this = {other.direction, other.when, place, north, zone}; }
    // Returns a copy of this sun, overridden by whatever `given` sets.
    Sun with(const Sun& given) const;
    bool operator==(const Sun&) const = default;
};

// Returns the unit vector toward the sun, in scene coordinates. A time counts only if the place is known.
Vec3 towardSun(const Scene& scene, const Sun& sun);

Vec3 towardSun(const Scene& scene, const SunPosition& position, std::optional<double> north);
SunPosition positionOf(const Scene& scene, const Sun& sun);

// Returns the sine of the sun's altitude. The default sun is always above the horizon.
inline double heightOfSun(const Scene& scene, const Sun& sun) {
    return glm::dot(towardSun(scene, sun), upDirection(scene));
}

// Returns why a time cannot position this sun, as a message for the command line, or null if it can.
const char* lackOfSite(const Scene& scene, const Sun& sun);

}  // namespace bspwalk
