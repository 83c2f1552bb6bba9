#pragma once

namespace bspwalk {

// A moment, and the clock by which it is told.
struct LocalTime {
    double utc = 0;     // seconds since 1970 began there
    double offset = 0;  // seconds by which the clock is ahead of that

    bool operator==(const LocalTime&) const = default;
};

}  // namespace bspwalk
