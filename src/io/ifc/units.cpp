#include "io/ifc/units.h"

#include <cmath>
#include <map>

#include "io/system/file_limits.h"

namespace bspwalk::ifc {

Vec3 Units::coordinates(const Value& list) const {
    Vec3 point(0);
    int axis = 0;
    for (const Value& coordinate : list) {
        if (axis == 3) break;
        if (std::abs(point[axis++] = coordinate.number() * length) > kLargestCoordinate) {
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
    static const std::map<std::string_view, int> kPowers{{"EXA", 18},  {"PETA", 15},  {"TERA", 12},   {"GIGA", 9},
                                                         {"MEGA", 6},  {"KILO", 3},   {"HECTO", 2},   {"DECA", 1},
                                                         {"DECI", -1}, {"CENTI", -2}, {"MILLI", -3},  {"MICRO", -6},
                                                         {"NANO", -9}, {"PICO", -12}, {"FEMTO", -15}, {"ATTO", -18}};
    constexpr int kMostConversions = 16;
    double size = 1;
    for (int step = 0; unit.type().starts_with("IFCCONVERSIONBASEDUNIT"); ++step) {
        if (step == kMostConversions) unit.refuse("is defined by itself, in a circle of references");
        const Entity measure = unit[3].entity();
        size *= measure[0].number();
        unit = measure[1].entity();
    }
    if (const auto power = kPowers.find(unit[2].word()); unit.is("IFCSIUNIT") && power != kPowers.end()) {
        const std::string_view name = unit[3].word();
        size *= std::pow(10.0, power->second * (name == "SQUARE_METRE" ? 2 : (name == "CUBIC_METRE" ? 3 : 1)));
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
                                                     {"PLANEANGLEUNIT", &units.angle}};
    for (const Value& member : assignments[0][0]) {
        const Entity unit = member.entity();
        if (const auto found = wanted.find(unit[1].word()); found != wanted.end()) *found->second = sizeOfUnit(unit);
    }
    return units;
}

}  // namespace bspwalk::ifc
