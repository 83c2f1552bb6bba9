#include "building/lengths.h"

#include <fmt/format.h>

#include <cmath>

namespace bspwalk {

Lengths::Lengths(const Unit& unit, ShownUnit shown) : unit_(unit), shown_(shown) {
    const bool isImperial = unit.metres == kMetresToAnInch || unit.metres == kMetresToAFoot;
    if (shown == ShownUnit::AsTheFile) shown_ = isImperial ? ShownUnit::Feet : ShownUnit::Metres;
}

std::string Lengths::length(double length) const {
    if (!unit_.isKnown()) return fmt::format("{:.3f} units", length);
    const double metres = length * unit_.metres;
    if (shown_ == ShownUnit::Metres) return fmt::format("{:.3f} m", metres);
    if (shown_ == ShownUnit::Millimetres) return fmt::format("{:.0f} mm", 1000 * metres);
    const double inches = std::round(metres / kMetresToAnInch * 100) / 100;
    return fmt::format("{:.0f}' {:.2f}\"", std::floor(inches / 12), std::fmod(inches, 12));
}

std::string Lengths::area(double area, int decimals) const {
    const double side = !unit_.isKnown() ? 1 : unit_.metres / (areImperial() ? kMetresToAFoot : 1);
    const double value = area * side * side;
    return (value < 0.1 ? fmt::format("{:.2g}", value) : fmt::format("{:.{}f}", value, decimals)) +
           (!unit_.isKnown() ? " units²" : (areImperial() ? " ft²" : " m²"));
}

std::string Lengths::height(double height) const {
    const double metres = std::abs(height) * unit_.metres;
    const std::string sign = metres < 0.005 ? "±" : (height < 0 ? "-" : "+");
    if (unit_.isKnown() && shown_ == ShownUnit::Metres) return fmt::format("{}{:.2f}", sign, metres);
    return sign + length(metres < 0.005 ? 0 : std::abs(height));
}

}  // namespace bspwalk
