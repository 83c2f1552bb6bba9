#pragma once

#include <cmath>
#include <initializer_list>

namespace bspwalk {

// The least of 1, 2, 5, 10, 20 and so on, tenths too, that is no less than this.
inline double roundedUp(double number) {
    const double power = std::pow(10.0, std::floor(std::log10(number)));
    for (const double step : {1.0, 2.0, 5.0}) {
        if (step * power >= number) return step * power;
    }
    return 10 * power;
}

}  // namespace bspwalk
