#include "building/calendar.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cctype>
#include <chrono>
#include <cmath>
#include <vector>

#include "base/assertion.h"
#include "building/sun.h"

namespace bspwalk {
namespace {

constexpr double kSecondsInADay = 86'400;
constexpr double kSecondsInAnHour = 3600;

constexpr std::array<std::string_view, 12> kMonthNames{"January",   "February", "March",    "April",
                                                       "May",       "June",     "July",     "August",
                                                       "September", "October",  "November", "December"};

// TypedParts splits text into runs of digits, runs of letters in lower case, and all other marks but spaces.
struct TypedParts {
    explicit TypedParts(std::string_view text) {
        for (size_t i = 0; i < text.size(); ++i) {
            const auto letter = uint8_t(text[i]);
            const auto before = uint8_t(i > 0 ? text[i - 1] : ' ');
            if (std::isdigit(letter) != 0) {
                if (std::isdigit(before) == 0) numbers.emplace_back();
                numbers.back() = {std::min(10 * numbers.back().value + (letter - '0'), 100'000),
                                  numbers.back().digits + 1};
            } else if (std::isalpha(letter) != 0) {
                if (std::isalpha(before) == 0) words.emplace_back();
                words.back() += char(std::tolower(letter));
            } else if (letter != ' ') {
                marks += char(letter);
            }
        }
    }

    struct Number {
        int value = 0;
        int digits = 0;
    };
    std::vector<Number> numbers;
    std::vector<std::string> words;
    std::string marks;
};

// Returns the month, from 1, whose name starts with this word of three letters or more; or 0 if none does.
int monthNamed(std::string word) {
    BSPWALK_ASSERT(!word.empty());
    word[0] = char(std::toupper(word[0]));
    const auto month = std::ranges::find_if(kMonthNames, [&](std::string_view name) { return name.starts_with(word); });
    return word.size() < 3 || month == kMonthNames.end() ? 0 : int(month - kMonthNames.begin()) + 1;
}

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

std::string dateText(const DayAndHour& clock) {
    const std::chrono::year_month_day date(newYearOf(clock.year) + std::chrono::days(clock.day - 1));
    return fmt::format("{} {}", unsigned(date.day()), kMonthNames[unsigned(date.month()) - 1]);
}

std::string clockText(double hour) {
    const int minutes = int(std::lround(hour * 60));
    return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
}

std::optional<int> parseDayOfYear(std::string_view text, int year) {
    auto [numbers, words, marks] = TypedParts(text);
    const auto dayOf = [&](int month, int day) -> std::optional<int> {
        if (month > 12 || day > 31) return std::nullopt;
        const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
        return date.ok() ? std::optional(int((std::chrono::sys_days(date) - newYearOf(year)).count()) + 1)
                         : std::nullopt;
    };
    const bool startsWithYear = !numbers.empty() && numbers[0].digits == 4;
    std::erase_if(numbers, [](const TypedParts::Number& number) { return number.digits == 4; });
    std::erase_if(words, [](const std::string& word) {
        return word == "st" || word == "nd" || word == "rd" || word == "th" || word == "of";
    });
    if (words.size() == 1 && numbers.size() == 1) return dayOf(monthNamed(words[0]), numbers[0].value);
    if (!words.empty() || numbers.empty() || numbers.size() > 2) return std::nullopt;
    const int first = numbers[0].value;
    if (numbers.size() == 1) {
        const bool isADay = marks.empty() && !startsWithYear && first >= 1 && first <= dayOf(12, 31);
        return isADay ? std::optional(first) : std::nullopt;
    }
    const std::optional<int> dayFirst = dayOf(numbers[1].value, first);
    const std::optional<int> monthFirst = dayOf(first, numbers[1].value);
    if (startsWithYear) return monthFirst;
    // Whoever writes a date with points puts the day first.
    if (marks.starts_with('.') || !monthFirst || dayFirst == monthFirst) return dayFirst;
    return dayFirst ? std::nullopt : monthFirst;
}

std::optional<double> parseHour(std::string_view text) {
    auto [numbers, words, marks] = TypedParts(text);
    std::erase(words, "h");
    if (numbers.size() == 1 && numbers[0].digits > 2) {
        numbers = {{numbers[0].value / 100, 2}, {numbers[0].value % 100, 2}};
    }
    if (numbers.empty() || numbers.size() > 2 || words.size() > 1 ||
        marks.find_first_not_of(":.,") != std::string::npos) {
        return std::nullopt;
    }
    numbers.resize(2, {0, 2});
    const bool isFraction = numbers[1].digits == 1 && (marks == "." || marks == ",");
    const int minutes = numbers[1].value * (isFraction ? 6 : 1);
    int hours = numbers[0].value;
    if ((!isFraction && numbers[1].digits != 2) || minutes > 59 || hours > 23) return std::nullopt;
    if (!words.empty()) {
        if ((words[0] != "am" && words[0] != "pm") || hours < 1 || hours > 12) return std::nullopt;
        hours = hours % 12 + (words[0] == "pm" ? 12 : 0);
    }
    return hours + minutes / 60.0;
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
