#include "building/calendar.h"

#include <chrono>
#include <cmath>

#include "building/sun.h"

namespace bspwalk {
namespace {

constexpr double kSecondsInADay = 86'400;
constexpr double kSecondsInAnHour = 3600;

std::chrono::sys_days newYearOf(int year) { return std::chrono::year(year) / 1 / 1; }

}  // namespace

DayAndHour::DayAndHour(const LocalTime& time) : offset(time.offset / kSecondsInAnHour + 0.0) {
    const double days = std::floor((time.utc + time.offset) / kSecondsInADay);
    const std::chrono::sys_days date{std::chrono::days(int(days))};
    year = int(std::chrono::year_month_day(date).year());
    day = int((date - newYearOf(year)).count()) + 1;
    hour = (time.utc + time.offset - days * kSecondsInADay) / kSecondsInAnHour;
}

LocalTime DayAndHour::time() const {
    const int since = ((day - 1) % daysInYear() + daysInYear()) % daysInYear();
    const double ahead = 60 * std::round(offset * 60);
    return {double(newYearOf(year).time_since_epoch().count() + since) * kSecondsInADay +
                std::round(hour * kSecondsInAnHour) - ahead,
            ahead};
}

int DayAndHour::daysInYear() const { return std::chrono::year(year).is_leap() ? 366 : 365; }

std::pair<int, int> DayAndHour::monthAndDay() const {
    const std::chrono::year_month_day date(newYearOf(year) + std::chrono::days(day - 1));
    return {unsigned(date.month()), unsigned(date.day())};
}

bool isSunUp(const LocalTime& time, const Vec2& place) {
    constexpr double kSunsRadius = 0.2667;
    return sunAt(place, time.utc).altitude > -kSunsRadius;
}

SunHours sunHoursOn(DayAndHour day, const Vec2& place) {
    SunHours hours;
    bool wasUp = false;
    for (int minute = 0; minute <= 24 * 60; ++minute) {
        day.hour = (minute + 0.5) / 60;
        const bool isUp = isSunUp(day.time(), place);
        if (minute > 0 && isUp != wasUp) (isUp ? hours.rise : hours.set) = minute / 60.0;
        wasUp = isUp;
    }
    return hours;
}

}  // namespace bspwalk
