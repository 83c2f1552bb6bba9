#include "plan/precision.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "geometry/outliers.h"

namespace bspwalk {
namespace {

// Digits describes a segment's coordinates in their shortest round-trip form. Places are powers of ten.
struct Digits {
    int firstPlace = -400;
    int lastPlace = 400;
    int mostSignificant = 0;
};

Digits digitsOf(const FlightPlan& flight) {
    Digits digits;
    for (const Key& key : flight) {
        for (const double value : {key.ends[0].x, key.ends[0].y, key.ends[1].x, key.ends[1].y}) {
            if (value == 0) continue;
            const std::string text = fmt::format("{}", std::abs(value));
            const size_t exponent = std::min(text.find('e'), text.size());
            const int point = int(std::min(text.find('.'), exponent));
            const auto placeOf = [&](size_t at) {
                return point - int(at) - int(int(at) < point) +
                       (exponent < text.size() ? std::stoi(text.substr(exponent + 1)) : 0);
            };
            const int first = placeOf(text.find_first_of("123456789"));
            const int last = placeOf(text.find_last_of("123456789", exponent - 1));
            digits = {std::max(digits.firstPlace, first), std::min(digits.lastPlace, last),
                      std::max(digits.mostSignificant, first - last + 1)};
        }
    }
    return digits;
}

// Whether every coordinate is a float, written in full, in nine digits, or in as few as tell it from the next.
bool isSinglePrecision(const FlightPlan& flight) {
    const auto isFloat = [](double value) {
        const auto single = float(value);
        return single == value || fmt::format("{}", single) == fmt::format("{}", value) ||
               fmt::format("{:.9g}", single) == fmt::format("{}", value);
    };
    return std::ranges::all_of(flight, [&](const Key& key) {
        return isFloat(key.ends[0].x) && isFloat(key.ends[0].y) && isFloat(key.ends[1].x) && isFloat(key.ends[1].y);
    });
}

}  // namespace

std::vector<double> roundingErrorsOf(const Plan& plan) {
    const double diagonal = plan.bounds().diagonal();
    // Numbers that were once in single precision, and have since been worked on in double, show no sign of it.
    const double finest = 2e-7 * diagonal;
    std::vector<Digits> digits;
    std::vector<double> significant;
    for (const Segment& segment : plan.segments) {
        significant.push_back(digits.emplace_back(digitsOf(segment.keys)).mostSignificant);
    }
    const int usuallySignificant = int(median(std::move(significant)));

    std::vector<double> steps;
    std::vector<double> plausible;
    for (size_t i = 0; i < digits.size(); ++i) {
        const FlightPlan& keys = plan.segments[i].keys;
        const int kept = std::max(digits[i].mostSignificant, usuallySignificant);
        double step = std::pow(10.0, std::max(digits[i].lastPlace, digits[i].firstPlace + 1 - kept));
        if (isSinglePrecision(keys)) {
            const Box box = boundsOf(keys);
            const Vec3 farthest = glm::max(-box.low, box.high);
            step = std::max(step, 2 * std::numeric_limits<float>::epsilon() * std::max(farthest.x, farthest.y));
        }
        steps.push_back(step);
        const double coarsest = std::min(2e-3 * diagonal, 0.02 * glm::distance(keys[0].ends[0], keys[0].ends[1]));
        if (step > finest && step <= coarsest) plausible.push_back(step);
    }
    // Some segments' numbers end in zeros by luck, and others are finer because they are near the origin. Where it is
    // the count of digits that is fixed, those that are far from it are truly coarser.
    std::ranges::sort(plausible);
    const double usual = plausible.empty() ? finest : plausible[plausible.size() * 3 / 4];
    for (size_t i = 0; i < steps.size(); ++i) {
        const bool isFull = digits[i].mostSignificant >= std::max(usuallySignificant, 5);
        steps[i] = std::sqrt(0.5) * std::clamp(steps[i], finest, isFull ? 10 * usual : usual);
    }
    return steps;
}

}  // namespace bspwalk
