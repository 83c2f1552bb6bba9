#pragma once

#include <optional>
#include <string_view>

namespace bspwalk {

// An ISO 8601 date and time with its offset, such as 2026-06-21T14:30+02:00, as seconds since 1970 began in UTC.
// Nothing if it is not one, or has no offset: a building's clock need not be this machine's.
std::optional<double> parseIsoTime(std::string_view text);

}  // namespace bspwalk
