#pragma once

#include <array>
#include <optional>

namespace bspwalk {

constexpr double kMetresToAnInch = 0.0254;
constexpr double kMetresToAFoot = 0.3048;

struct NamedUnit {
    const char* symbol;
    const char* name;
    double metres;
};

// These are the units that buildings are drawn in.
inline constexpr std::array<NamedUnit, 5> kNamedUnits{{{"m", "Metres", 1},
                                                       {"cm", "Centimetres", 0.01},
                                                       {"mm", "Millimetres", 0.001},
                                                       {"ft", "Feet", kMetresToAFoot},
                                                       {"in", "Inches", kMetresToAnInch}}};

// The true length of 1 in a model's coordinates, and who says so.
struct Unit {
    enum class Source { Unknown, File, User, Evidence };

    // If the unit is unknown this is the likeliest, which will do for a walker's pace but not for stating a length.
    double metres = 1;
    Source source = Source::Unknown;

    bool isKnown() const { return source != Source::Unknown; }
    std::optional<double> known() const { return isKnown() ? std::optional(metres) : std::nullopt; }
    Unit overruledBy(std::optional<double> usersMetres) const {
        return usersMetres ? Unit{*usersMetres, Source::User} : *this;
    }
    bool operator==(const Unit&) const = default;
};

}  // namespace bspwalk
