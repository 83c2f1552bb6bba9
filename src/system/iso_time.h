#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/local_time.h"

namespace bspwalk {

// Parses an ISO 8601 date and time with its offset, such as 2026-06-21T14:30+02:00. Returns nothing if the text is not
// one, or has no offset, since a building's clock need not be the computer's.
std::optional<LocalTime> parseIsoTime(std::string_view text);
// Formats a time as ISO 8601 with its offset, to the nearest second.
std::string isoTextOf(const LocalTime& time);

}  // namespace bspwalk
