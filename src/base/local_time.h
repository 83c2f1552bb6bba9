#pragma once

namespace bspwalk {

// A LocalTime is a moment, with the UTC offset of the clock that tells it.
struct LocalTime {
    double utc = 0;     // seconds since 1970 began in UTC
    double offset = 0;  // seconds by which the clock is ahead of UTC

    bool operator==(const LocalTime&) const = default;
};

}  // namespace bspwalk
