#include "system/iso_time.h"

#include <date/date.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "system/text.h"

namespace bspwalk {

std::optional<LocalTime> parseIsoTime(std::string_view text) {
    // The library has no letter for the T that may be a space, nor for the Z that means +00.
    std::string plain = lowerCase(trim(text));
    std::ranges::replace(plain, ' ', 't');
    if (plain.ends_with('z')) plain.replace(plain.size() - 1, 1, "+00");
    for (const char* format : {"%Ft%T%Ez", "%Ft%R%Ez", "%Ft%T%z", "%Ft%R%z", "%Y%m%dt%H%M%S%z", "%Y%m%dt%H%M%z"}) {
        std::istringstream stream(plain);
        date::sys_time<std::chrono::microseconds> utc;
        std::chrono::minutes offset{};
        if (stream >> date::parse(format, utc, offset) && stream.peek() == EOF &&
            abs(offset) <= std::chrono::hours(15)) {
            return LocalTime{std::chrono::duration<double>(utc.time_since_epoch()).count(),
                             60.0 * double(offset.count())};
        }
    }
    return std::nullopt;
}

std::string isoTextOf(const LocalTime& time) {
    const date::local_seconds shown(std::chrono::seconds(std::llround(time.utc + time.offset)));
    const std::chrono::seconds offset(std::llround(time.offset));
    std::ostringstream text;
    date::to_stream(text, shown.time_since_epoch().count() % 60 == 0 ? "%FT%R%Ez" : "%FT%T%Ez", shown, nullptr,
                    &offset);
    return text.str();
}

}  // namespace bspwalk
