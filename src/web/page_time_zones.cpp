// The time zones that a browser knows.

#include "system/time_zones.h"
#include "web/host.h"

namespace bspwalk {

std::optional<double> offsetInZone(const std::string& zone, double utc) {
    const auto offset = host().call<emscripten::val>("offsetInZone", zone, utc);
    return offset.isNull() ? std::nullopt : std::optional(offset.as<double>());
}

const std::vector<std::string>& timeZoneNames() {
    static const auto kNames = emscripten::vecFromJSArray<std::string>(host().call<emscripten::val>("timeZoneNames"));
    return kNames;
}

}  // namespace bspwalk
