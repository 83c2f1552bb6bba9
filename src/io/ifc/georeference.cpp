#include "io/ifc/georeference.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "io/ifc/shapes/placements.h"
#include "system/text.h"

namespace bspwalk::ifc {
namespace {

struct MapConversion {
    Vec2 origin;
    Vec2 xAxis;  // on the map; zero if it is not given
};

// IFC2X3 has no entity for one, and keeps it in a property set.
std::vector<MapConversion> mapConversionsOf(const StepFile& file) {
    std::vector<MapConversion> maps;
    for (const char* type : {"IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED"}) {
        for (const Entity& map : file.all(type)) {
            maps.push_back({{map[2].numberOr(0), map[3].numberOr(0)}, {map[5].numberOr(0), map[6].numberOr(0)}});
        }
    }
    for (const Entity& set : file.all("IFCPROPERTYSET")) {
        if (lowerCase(set[2].text()) != "epset_mapconversion") continue;
        std::map<std::string, double> values;
        for (const Value& member : set[4]) {
            const Entity property = member.entity();
            values[lowerCase(property[0].text())] = property[2].inside().asNumber().value_or(0);
        }
        maps.push_back({{values["eastings"], values["northings"]}, {values["xaxisabscissa"], values["xaxisordinate"]}});
    }
    return maps;
}

// Degrees, minutes, seconds and millionths of a second. All should have one sign, but often only the first has, and
// that may be -0.
std::optional<double> degreesOf(const Value& angle, double most) {
    constexpr std::array kParts{1.0, 60.0, 3600.0, 3.6e9};
    const std::vector<Value> parts = angle.members();
    if (parts.empty() || parts.size() > kParts.size()) return std::nullopt;
    double degrees = 0;
    bool isNegative = std::signbit(parts[0].number());
    for (size_t i = 0; i < parts.size(); ++i) {
        degrees += std::abs(parts[i].number()) / kParts[i];
        isNegative |= parts[i].number() < 0;
    }
    return degrees <= most ? std::optional(isNegative ? -degrees : degrees) : std::nullopt;
}

}  // namespace

// The standard gives a map precedence. But exporters fill whichever they do not use with +Y, so a map that is at its
// own origin and not turned says nothing.
std::optional<double> readNorth(const StepFile& file) {
    std::optional<double> north;
    const auto take = [&](const Vec2& way) {
        if (north.value_or(0) == 0 && glm::length(way) > 1e-6) {
            north = std::fmod(std::atan2(way.x, way.y) * 180 / std::numbers::pi + 360, 360);
        }
    };
    for (const MapConversion& map : mapConversionsOf(file)) {
        take({map.xAxis.y, map.xAxis.x});
        if (map.origin == Vec2(0)) continue;
        if (glm::length(map.xAxis) > 1e-6) return north;
        take({0, 1});
    }
    std::vector<Entity> contexts = file.all("IFCGEOMETRICREPRESENTATIONCONTEXT");
    std::ranges::stable_sort(contexts, {},
                             [](const Entity& context) { return lowerCase(context[1].text()) != "model"; });
    for (const Entity& context : contexts) take(directionOf(context[5], Vec3(0)));
    return north;
}

// Exporters that were told no place write zeros.
std::optional<Vec2> readPlace(const StepFile& file) {
    for (const Entity& site : file.all("IFCSITE")) {
        const std::optional<double> latitude = degreesOf(site[9], 90);
        const std::optional<double> longitude = degreesOf(site[10], 180);
        if (latitude && longitude && (*latitude != 0 || *longitude != 0)) return Vec2(*latitude, *longitude);
    }
    return std::nullopt;
}

}  // namespace bspwalk::ifc
