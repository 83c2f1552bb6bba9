#include "io/ifc/units.h"

#include <fmt/format.h>
#include <cmath>

#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk::ifc {

namespace {

struct SiPrefix {
    int power;
    std::string_view symbol;
};

SiPrefix prefixOf(const Entity& unit) {
    static const std::map<std::string_view, SiPrefix> kPrefixes{
        {"EXA", {18, "E"}},  {"PETA", {15, "P"}},  {"TERA", {12, "T"}},   {"GIGA", {9, "G"}},
        {"MEGA", {6, "M"}},  {"KILO", {3, "k"}},   {"HECTO", {2, "h"}},   {"DECA", {1, "da"}},
        {"DECI", {-1, "d"}}, {"CENTI", {-2, "c"}}, {"MILLI", {-3, "m"}},  {"MICRO", {-6, "µ"}},
        {"NANO", {-9, "n"}}, {"PICO", {-12, "p"}}, {"FEMTO", {-15, "f"}}, {"ATTO", {-18, "a"}}};
    const auto found = kPrefixes.find(unit[2].word());
    return found == kPrefixes.end() ? SiPrefix{0, ""} : found->second;
}

std::string symbolOfNamedUnit(const Entity& unit) {
    static const std::map<std::string_view, std::string_view> kSymbols{
        {"AMPERE", "A"},          {"BECQUEREL", "Bq"}, {"CANDELA", "cd"}, {"COULOMB", "C"},  {"CUBIC_METRE", "m³"},
        {"DEGREE_CELSIUS", "°C"}, {"FARAD", "F"},      {"GRAM", "g"},     {"GRAY", "Gy"},    {"HENRY", "H"},
        {"HERTZ", "Hz"},          {"JOULE", "J"},      {"KELVIN", "K"},   {"LUMEN", "lm"},   {"LUX", "lx"},
        {"METRE", "m"},           {"MOLE", "mol"},     {"NEWTON", "N"},   {"OHM", "Ω"},      {"PASCAL", "Pa"},
        {"RADIAN", "rad"},        {"SECOND", "s"},     {"SIEMENS", "S"},  {"SIEVERT", "Sv"}, {"SQUARE_METRE", "m²"},
        {"STERADIAN", "sr"},      {"TESLA", "T"},      {"VOLT", "V"},     {"WATT", "W"},     {"WEBER", "Wb"}};
    if (unit.is("IFCSIUNIT")) {
        const auto found = kSymbols.find(unit[3].word());
        return found == kSymbols.end() ? "" : fmt::format("{}{}", prefixOf(unit).symbol, found->second);
    }
    const std::string name = lowerCase(printableName(unit[2].text()));
    return name == "degree" ? "°" : name;
}

}  // namespace

std::string symbolOfUnit(const Entity& unit) {
    if (unit.is("IFCMONETARYUNIT")) {
        return printableName(unit[0].isWord() ? std::string(unit[0].word()) : unit[0].text());
    }
    if (!unit.is("IFCDERIVEDUNIT")) return symbolOfNamedUnit(unit);
    std::vector<std::string> above;
    std::vector<std::string> below;
    for (const Value& member : unit[0]) {
        const Entity factor = member.entity();
        const double power = std::abs(factor[1].number());
        const std::string exponent = power == 2 ? "²" : (power == 3 ? "³" : fmt::format("^{:g}", power));
        (factor[1].number() < 0 ? below : above)
            .push_back(symbolOfNamedUnit(factor[0].entity()) + (power == 1 ? "" : exponent));
    }
    if (above.empty()) above = {"1"};
    std::string symbol = fmt::format("{}", fmt::join(above, "·"));
    if (below.size() == 1) symbol += "/" + below[0];
    if (below.size() > 1) symbol += fmt::format("/({})", fmt::join(below, "·"));
    return printableName(symbol);
}

Vec3 Units::coordinates(const Value& list) const {
    Vec3 point(0);
    int axis = 0;
    for (const Value& coordinate : list) {
        if (axis == 3) break;
        if (std::abs(point[axis++] = coordinate.number() * length) > kMaxCoordinate) {
            coordinate.refuse("a coordinate within the limit");
        }
    }
    if (axis == 0) list.refuse("a point");
    return point;
}

Vec3 Units::point(const Value& reference) const {
    const Entity point = reference.entity();
    if (!point.is("IFCCARTESIANPOINT")) point.refuseAsUnknown();
    return coordinates(point[0]);
}

double sizeOfUnit(Entity unit) {
    constexpr int kMaxConversions = 16;
    double size = 1;
    for (int step = 0; unit.type().starts_with("IFCCONVERSIONBASEDUNIT"); ++step) {
        if (step == kMaxConversions) unit.refuse("is defined by itself, in a circle of references");
        const Entity measure = unit[3].entity();
        size *= measure[0].number();
        unit = measure[1].entity();
    }
    if (unit.is("IFCSIUNIT")) {
        const std::string_view name = unit[3].word();
        size *= std::pow(10.0, prefixOf(unit).power * (name == "SQUARE_METRE" ? 2 : (name == "CUBIC_METRE" ? 3 : 1)));
        if (name == "GRAM") size /= 1000;
    }
    if (!(size > 1e-18 && size < 1e18)) unit.refuse("is a unit of no usable size");
    return size;
}

Units readUnits(const StepFile& file) {
    const std::vector<Entity> projects = file.all("IFCPROJECT");
    std::vector<Entity> assignments = file.all("IFCUNITASSIGNMENT");
    if (!projects.empty() && projects[0][8].isGiven()) assignments = {projects[0][8].entity()};
    Units units;
    if (assignments.empty()) return units;
    const std::map<std::string_view, double*> wanted{{"LENGTHUNIT", &units.length},
                                                     {"AREAUNIT", &units.area},
                                                     {"VOLUMEUNIT", &units.volume},
                                                     {"PLANEANGLEUNIT", &units.angle},
                                                     {"MASSUNIT", &units.mass}};
    for (const Value& member : assignments[0][0]) {
        const Entity unit = member.entity();
        const std::string_view type = unit.is("IFCMONETARYUNIT") ? "MONETARYUNIT" : unit[1].word();
        try {
            if (const auto found = wanted.find(type); found != wanted.end()) *found->second = sizeOfUnit(unit);
            units.symbols.emplace(type, symbolOfUnit(unit));
        } catch (const BadEntity&) {
            // Shapes need only lengths and angles. If any other unit is broken, its values stand without one.
            if (type == "LENGTHUNIT" || type == "PLANEANGLEUNIT") throw;
        }
    }
    return units;
}

}  // namespace bspwalk::ifc
