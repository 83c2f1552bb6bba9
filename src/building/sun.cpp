#include "building/sun.h"

#include <cmath>
#include <glm/trigonometric.hpp>

#include "building/north.h"

namespace bspwalk {
namespace {

double sineOfDegrees(double degrees) { return std::sin(glm::radians(degrees)); }
double cosineOfDegrees(double degrees) { return std::cos(glm::radians(degrees)); }

// Returns the sun's direction in equatorial coordinates, with x toward the equinox and z toward the north pole.
Vec3 sunAmongTheStars(double centuries) {
    const double anomaly = 357.52911 + 35999.05029 * centuries;
    const double centre = (1.914602 - 0.004817 * centuries) * sineOfDegrees(anomaly) +
                          0.019993 * sineOfDegrees(2 * anomaly) + 0.000289 * sineOfDegrees(3 * anomaly);
    constexpr double kAberration = 0.00569;
    const double longitude = 280.46646 + 36000.76983 * centuries + centre - kAberration;
    const double tilt = 23.439291 - 0.0130042 * centuries;
    return {cosineOfDegrees(longitude), sineOfDegrees(longitude) * cosineOfDegrees(tilt),
            sineOfDegrees(longitude) * sineOfDegrees(tilt)};
}

SunPosition positionIn(const Vec3& sun, const Vec3& east, const Vec3& zenith) {
    const Vec2 level(glm::dot(sun, east), glm::dot(sun, glm::cross(zenith, east)));
    return {std::fmod(glm::degrees(std::atan2(level.x, level.y)) + 360, 360),
            glm::degrees(std::atan2(glm::dot(sun, zenith), glm::length(level)))};
}

// Sæmundsson's formula, for air at sea level. A sun that has wholly set is not raised.
double refractionAt(double altitude) {
    constexpr double kSet = -0.8333;
    return altitude < kSet ? 0 : 1.02 / 60 / std::tan(glm::radians(altitude + 10.3 / (altitude + 5.11)));
}

}  // namespace

SunPosition sunAt(const Vec2& place, double when) {
    constexpr double kNoonOfNewYear2000 = 946'728'000;
    const double days = (when - kNoonOfNewYear2000) / 86'400;
    const Vec3 sun = sunAmongTheStars(days / 36'525);
    const double meridian = 280.46061837 + 360.98564736629 * days + place.y;
    const Vec3 east(-sineOfDegrees(meridian), cosineOfDegrees(meridian), 0);
    const Vec3 zenith = cosineOfDegrees(place.x) * Vec3(east.y, -east.x, 0) + Vec3(0, 0, sineOfDegrees(place.x));
    const auto [azimuth, altitude] = positionIn(sun, east, zenith);
    return {azimuth, altitude + refractionAt(altitude)};
}

Sun Sun::with(const Sun& given) const {
    const Sun& aimed = given.direction || given.when ? given : *this;
    return {aimed.direction, aimed.when, given.place ? given.place : place, given.north ? given.north : north,
            given.zone.empty() ? zone : given.zone};
}

Vec3 towardSun(const Scene& scene, const Sun& sun) {
    if (sun.direction) return glm::normalize(scene.frame.directionToScene(*sun.direction));
    const Vec3 up = upDirection(scene);
    const std::optional<Vec2> place = sun.placeIn(scene);
    if (!sun.when || !place) {
        return glm::normalize(-0.55 * unitVector(0) + 0.6 * glm::cross(unitVector(0), up) + 0.65 * up);
    }
    return towardSun(scene, sunAt(*place, sun.when->utc), sun.north);
}

Vec3 towardSun(const Scene& scene, const SunPosition& position, std::optional<double> north) {
    const Vec3 up = upDirection(scene);
    const Vec3 bearing = rotate(northOf(scene, north), up, -glm::radians(position.azimuth));
    return bearing * cosineOfDegrees(position.altitude) + up * sineOfDegrees(position.altitude);
}

SunPosition positionOf(const Scene& scene, const Sun& sun) {
    const Vec3 up = upDirection(scene);
    const Vec3 north = northOf(scene, sun.north);
    return positionIn(towardSun(scene, sun), glm::cross(north, up), up);
}

const char* lackOfSite(const Scene& scene, const Sun& sun) {
    if (!sun.placeIn(scene)) return "--when needs --place, since the file does not say where it is";
    return isNorthKnown(scene, sun.north) ? nullptr : "--when needs --north, since the file does not say where that is";
}

}  // namespace bspwalk
