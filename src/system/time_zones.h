#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/local_time.h"

namespace bspwalk {

// The IANA time zones, such as Europe/Madrid, from the system's database or the browser's.

// Returns the seconds by which the zone is ahead of UTC at a moment, or nothing if there is no such zone.
std::optional<double> offsetInZone(const std::string& zone, double utc);

// Returns the names of all the zones, sorted.
const std::vector<std::string>& timeZoneNames();

// The moments at which the zone's clocks show a time, which is given as if it were UTC. There are two in the hour that
// is repeated when summer time ends, and none in the hour that is skipped when it begins.
inline std::vector<LocalTime> momentsInZone(const std::string& zone, double shown) {
    constexpr double kSecondsInADay = 86'400;
    std::vector<LocalTime> moments;
    for (const double near : {shown - kSecondsInADay, shown + kSecondsInADay}) {
        const std::optional<double> offset = offsetInZone(zone, near);
        if (!offset || offsetInZone(zone, shown - *offset) != offset) continue;
        if (moments.empty() || moments[0].offset != *offset) moments.push_back({shown - *offset, *offset});
    }
    return moments;
}

}  // namespace bspwalk
