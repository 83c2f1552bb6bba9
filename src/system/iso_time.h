#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/local_time.h"

namespace bspwalk {

// An ISO 8601 date and time with its offset, such as 2026-06-21T14:30+02:00.
// Nothing if it is not one, or has no offset: a building's clock need not be this machine's.
std::optional<LocalTime> parseIsoTime(std::string_view text);
// To the nearest second.
std::string isoTextOf(const LocalTime& time);

}  // namespace bspwalk
