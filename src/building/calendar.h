#pragma once

#include <optional>
#include <string>
#include <string_view>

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

// Such as "21 December" and "09:30".
std::string dateText(const DayAndHour& clock);
std::string clockText(double hour);

// The day of that year, from "21 December", "Dec 21", "21.12.", "21/12", "2026-12-21" or the day's own number.
// Nothing for a date that does not exist, or that reads two ways, as "3/4" does.
std::optional<int> parseDayOfYear(std::string_view text, int year);
// From "9", "9:30", "9.30", "9h30", "0930" or "2:15 pm". One digit after a point makes a fraction, as in "9.5".
std::optional<double> parseHour(std::string_view text);

// The hours at which the sun rises and sets on that day, to the minute. Either is missing if it does not.
struct SunHours {
    std::optional<double> rise;
    std::optional<double> set;
};
SunHours sunHoursOn(DayAndHour day, const Vec2& place);
// Whether any of it is above the horizon.
bool isSunUp(const LocalTime& time, const Vec2& place);

}  // namespace bspwalk
