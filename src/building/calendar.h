#pragma once

#include <optional>

#include "base/local_time.h"
#include "geometry/vector.h"

namespace bspwalk {

// A moment as its own clock shows it.
struct DayAndHour {
    explicit DayAndHour(const LocalTime& time);

    // To the nearest second. A day beyond the year's ends is taken round into the same year.
    LocalTime time() const;
    int daysInYear() const;
    // From 1.
    std::pair<int, int> monthAndDay() const;

    int year;
    int day;  // of the year, from 1
    double hour;
    double offset;  // hours ahead of UTC
};

// The hours at which the sun rises and sets on that day, to the minute. Either is missing if it does not.
struct SunHours {
    std::optional<double> rise;
    std::optional<double> set;
};
SunHours sunHoursOn(DayAndHour day, const Vec2& place);
// Whether any of it is above the horizon.
bool isSunUp(const LocalTime& time, const Vec2& place);

}  // namespace bspwalk
