#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/local_time.h"
#include "geometry/vector.h"

namespace bspwalk {

// A DayAndHour is a moment as a local calendar and clock show it.
struct DayAndHour {
    explicit DayAndHour(const LocalTime& time);

    // Returns the time to the nearest second. A `day` beyond either end of the year wraps round into the same year.
    LocalTime time() const;
    int daysInYear() const;

    int year;
    int day;  // of the year, from 1
    double hour;
    double offset;  // hours ahead of UTC
};

// These give text such as "21 December" and "09:30".
std::string dateText(const DayAndHour& clock);
std::string clockText(double hour);

// Parses "21 December", "Dec 21", "21.12.", "21/12", "2026-12-21" or a day's number into a day of that year. Returns
// nothing for a date that does not exist, or that is ambiguous, as "3/4" is.
std::optional<int> parseDayOfYear(std::string_view text, int year);
// Parses "9", "9:30", "9.30", "9h30", "0930" or "2:15 pm" into hours. One digit after a point is a fraction: "9.5".
std::optional<double> parseHour(std::string_view text);

// SunHours has a day's sunrise and sunset, to the minute. Either is missing if it does not happen that day.
struct SunHours {
    std::optional<double> rise;
    std::optional<double> set;
};
SunHours sunHoursOn(DayAndHour day, const Vec2& place);
// Returns whether any part of the sun's disc is above the horizon.
bool isSunUp(const LocalTime& time, const Vec2& place);

}  // namespace bspwalk
