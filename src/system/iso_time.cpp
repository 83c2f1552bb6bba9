#include "system/iso_time.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "system/text.h"

namespace bspwalk {
namespace {

class TimeText {
public:
    explicit TimeText(std::string_view text) : rest_(text) {}

    bool skip(std::string_view anyOf) {
        if (rest_.empty() || anyOf.find(rest_[0]) == std::string_view::npos) return false;
        rest_.remove_prefix(1);
        return true;
    }
    size_t digitsAhead() const { return std::min(rest_.find_first_not_of("0123456789"), rest_.size()); }
    int number(size_t digits, int most) {
        isSound_ &= digitsAhead() >= digits;
        int value = 0;
        for (size_t i = 0; isSound_ && i < digits; ++i) value = 10 * value + (rest_[i] - '0');
        if (isSound_) rest_.remove_prefix(digits);
        isSound_ &= value <= most;
        return value;
    }

    // In seconds. The smaller units may be left out.
    double clock(int maxHours) {
        double seconds = 3600 * number(2, maxHours);
        if (skip(":") || digitsAhead() > 0) seconds += 60 * number(2, 59);
        if (!skip(":") && digitsAhead() == 0) return seconds;
        seconds += number(2, 60);
        if (!skip(".,")) return seconds;
        for (int place = 1; digitsAhead() > 0; ++place) seconds += number(1, 9) * std::pow(0.1, place);
        return seconds;
    }

    bool wasReadWhole() const { return isSound_ && rest_.empty(); }

private:
    std::string_view rest_;
    bool isSound_ = true;
};

}  // namespace

std::optional<LocalTime> parseIsoTime(std::string_view text) {
    TimeText time(trim(text));
    const std::chrono::year year(time.number(4, 9999));
    time.skip("-");
    const std::chrono::month month(time.number(2, 12));
    time.skip("-");
    const std::chrono::year_month_day date(year, month, std::chrono::day(time.number(2, 31)));
    if (!date.ok() || !time.skip("Tt ")) return std::nullopt;
    const double seconds = time.clock(24);
    double offset = 0;
    if (time.skip("+")) {
        offset = time.clock(14);
    } else if (time.skip("-")) {
        offset = -time.clock(14);
    } else if (!time.skip("Zz")) {
        return std::nullopt;
    }
    if (!time.wasReadWhole()) return std::nullopt;
    return LocalTime{86'400.0 * double(std::chrono::sys_days(date).time_since_epoch().count()) + seconds - offset,
                     offset};
}

std::string isoTextOf(const LocalTime& time) {
    const std::chrono::sys_seconds shown(std::chrono::seconds(std::llround(time.utc + time.offset)));
    const std::chrono::sys_days day = std::chrono::floor<std::chrono::days>(shown);
    const std::chrono::year_month_day date(day);
    const int64_t seconds = (shown - day).count();
    const int64_t minutesAhead = std::llround(std::abs(time.offset) / 60);
    return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}{}{}{:02}:{:02}", int(date.year()), unsigned(date.month()),
                       unsigned(date.day()), seconds / 3600, seconds / 60 % 60,
                       seconds % 60 == 0 ? "" : fmt::format(":{:02}", seconds % 60), time.offset < 0 ? '-' : '+',
                       minutesAhead / 60, minutesAhead % 60);
}

}  // namespace bspwalk
