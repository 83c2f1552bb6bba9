#pragma once

#include <string>

#include "scene/unit.h"

namespace bspwalk {

// Lengths are shown to the user in this unit, whatever unit the file is drawn in.
enum class ShownUnit { AsTheFile, Metres, Millimetres, Feet };
inline constexpr std::array kShownUnitWords{"file", "m", "mm", "ft"};

// Puts a model's lengths into words. While its unit is unknown, they are bare "units".
class Lengths {
public:
    explicit Lengths(const Unit& unit, ShownUnit shown = ShownUnit::AsTheFile);

    bool areImperial() const { return shown_ == ShownUnit::Feet; }
    std::string length(double length) const;
    std::string area(double area, int decimals = 2) const;
    // Formats a height with its sign, as on a drawing's level mark.
    std::string height(double height) const;

private:
    Unit unit_;
    ShownUnit shown_;
};

}  // namespace bspwalk
