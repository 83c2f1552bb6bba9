#include "system/time_zones.h"

#include <cctz/time_zone.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <sstream>

namespace bspwalk {

std::optional<double> offsetInZone(const std::string& zone, double utc) {
    // cctz would take a path, or a name of its own for this machine's zone.
    const bool isAName = !zone.empty() && std::isupper(uint8_t(zone[0])) != 0 && zone.find('.') == std::string::npos;
    cctz::time_zone rules;
    if (!isAName || !cctz::load_time_zone(zone, &rules)) return std::nullopt;
    return rules.lookup(cctz::time_point<cctz::seconds>(cctz::seconds(std::llround(std::floor(utc))))).offset;
}

const std::vector<std::string>& timeZoneNames() {
    static const std::vector<std::string> kNames = [] {
        std::vector<std::string> names;
        std::ifstream table("/usr/share/zoneinfo/zone.tab");
        for (std::string line; std::getline(table, line);) {
            std::string country;
            std::string place;
            std::string name;
            if (std::istringstream(line) >> country >> place >> name && country[0] != '#') names.push_back(name);
        }
        std::ranges::sort(names);
        return names;
    }();
    return kNames;
}

}  // namespace bspwalk
