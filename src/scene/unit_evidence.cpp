#include "scene/unit_evidence.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/box_index.h"
#include "geometry/outliers.h"
#include "scene/plumb_lines.h"

namespace bspwalk {
namespace {

struct Metres {
    double least;
    double most;

    bool holds(double metres) const { return metres >= least && metres <= most; }
};

constexpr Metres kBuildingHeights{2, 900};
constexpr Metres kHeadroom{2.1, 4.6};
constexpr double kLongestBuilding = 3000;

// Any one sign can mislead: a hall in metres has the headroom of a house in feet, and a table in feet is a gateway in
// metres. So a unit is believed only on two. It counts as one that no other unit gives the size of a building.
constexpr int kSignsNeeded = 2;

bool isOfABuildingsSize(const Vec3& metres, UpAxis up) {
    return kBuildingHeights.holds(metres[int(up)]) && metres[greatestAxis(metres)] <= kLongestBuilding;
}

std::vector<double> unitsThatFit(const Vec3& size, UpAxis up) {
    std::vector<double> fitting;
    for (const NamedUnit& named : kNamedUnits) {
        if (isOfABuildingsSize(size * named.metres, up)) fitting.push_back(named.metres);
    }
    return fitting;
}

// Returns a unit to fly by where the true one is not known. No length is ever stated in it.
double likeliestBySize(const Vec3& size, UpAxis up) {
    constexpr double kUsualHeight = 8;
    const auto oddness = [&](double unit) { return std::abs(std::log(size[int(up)] * unit / kUsualHeight)); };
    std::vector<double> fitting = unitsThatFit(size, up);
    if (fitting.size() == 1) return fitting[0];
    std::erase_if(fitting, [](double unit) { return unit == kMetresToAFoot || unit == kMetresToAnInch; });
    return fitting.empty() ? 1 : std::ranges::min(fitting, {}, oddness);
}

// Looks for the things that are made to fit people, and so have about one size in every building.
class HumanScale {
public:
    explicit HumanScale(const Scene& scene) : up_(int(scene.up)), lines_(scene, upDirection(scene), 64, 0.25) {
        const double speck = 2e-4 * scene.building.diagonal();
        for (const Surface& surface : scene.surfaces) {
            const double rise = std::abs(surface.plane.normal[up_]);
            if (surface.box.diagonal() < speck || !scene.building.meets(surface.box)) continue;
            if (rise > 0.999) level_.push_back(&surface);
            if (rise < 0.05) upright_.push_back(&surface);
        }
    }

    // How many kinds of them there are, if the model is in this unit.
    int signsOf(double unit) const {
        const std::vector<double> floors = floorsIn(unit);
        return int(hasRooms(unit)) + int(hasStoreys(floors, unit)) + int(hasDoor(floors, unit)) + int(hasStair(unit));
    }

private:
    double heightOf(const Surface& surface) const { return surface.box.size()[up_]; }

    // Whether a level surface has the plan of a door's head or of a tread, however it is turned.
    static bool isStrip(const Surface& surface, double unit, const Metres& length, const Metres& width) {
        const double diagonal = surface.box.diagonal();
        return length.holds(diagonal * unit) && width.holds(surface.area / diagonal * unit);
    }

    // The heights at which there is much room to stand, lowest first.
    std::vector<double> floorsIn(double unit) const {
        constexpr double kMetresToABand = 0.1;
        constexpr double kMinHeadroom = 1.9;
        std::map<double, size_t> bands;
        for (size_t index = 0; index < lines_.size(); ++index) {
            const PlumbLine line = lines_[index];
            for (size_t i = 0; i < line.size(); ++i) {
                const bool isClear =
                    i + 1 == line.size() || (line[i + 1].height - line[i].height) * unit > kMinHeadroom;
                if (line[i].isLevel && isClear) ++bands[std::round(line[i].height * unit / kMetresToABand)];
            }
        }
        std::vector<double> floors;
        for (const auto& [band, count] : bands) {
            if (count >= lines_.size() / 100) floors.push_back(band * kMetresToABand / unit);
        }
        return floors;
    }

    // By the space under the ceilings or, since many interiors are modelled without those, by the walls.
    bool hasRooms(double unit) const {
        constexpr double kMinShare = 0.3;
        Vec2 space(0);  // what fits, and all
        for (size_t index = 0; index < lines_.size(); ++index) {
            const PlumbLine line = lines_[index];
            for (size_t i = 1; i < line.size(); ++i) {
                const double gap = line[i].height - line[i - 1].height;
                space += gap * Vec2(kHeadroom.holds(gap * unit), 1);
            }
        }
        Vec2 walls(0);
        for (const Surface* wall : upright_) walls += wall->area * Vec2(kHeadroom.holds(heightOf(*wall) * unit), 1);
        return space.x > kMinShare * space.y || walls.x > kMinShare * walls.y;
    }

    // Three floors over one another and a roof, with none between.
    static bool hasStoreys(std::span<const double> floors, double unit) {
        constexpr Metres kStoreyHeights{2.4, 4.5};
        constexpr double kThickestFloor = 0.7;
        int stacked = 0;
        for (size_t i = 1; i < floors.size() && stacked < 3; ++i) {
            const double rise = (floors[i] - floors[i - 1]) * unit;
            if (rise > kThickestFloor) stacked = kStoreyHeights.holds(rise) ? stacked + 1 : 0;
        }
        return stacked == 3;
    }

    // A jamb or a leaf that stands on a floor, with a head across its top.
    bool hasDoor(std::span<const double> floors, double unit) const {
        constexpr Metres kDoorHeights{1.9, 2.5};
        constexpr double kOffTheFloor = 0.15;
        constexpr double kGap = 0.02;
        std::vector<Box> tops;
        for (const Surface* jamb : upright_) {
            if (!kDoorHeights.holds(heightOf(*jamb) * unit) || jamb->area / heightOf(*jamb) * unit > 1.3) continue;
            const double foot = jamb->box.low[up_];
            const auto floor = std::ranges::lower_bound(floors, foot - kOffTheFloor / unit);
            if (floor == floors.end() || *floor > foot + kOffTheFloor / unit) continue;
            Box& top = tops.emplace_back(jamb->box);
            top.low[up_] = top.high[up_];
        }
        const BoxIndex index(tops);
        return std::ranges::any_of(level_, [&](const Surface* head) {
            if (!isStrip(*head, unit, {0.6, 2}, {0.02, 0.5})) return false;
            bool isOnAJamb = false;
            index.forEachMeeting(head->box.grown(kGap / unit), [&](uint32_t, const Box&) { isOnAJamb = true; });
            return isOnAJamb;
        });
    }

    // Treads that each lie a riser above the last and, unlike shelves, a step beyond it.
    bool hasStair(double unit) const {
        constexpr Metres kRisers{0.13, 0.22};
        constexpr Metres kGoings{0.15, 0.45};
        constexpr int kMinTreads = 6;
        int64_t effortLeft = 2'000'000;  // a pile of copies would otherwise be compared pair by pair
        std::vector<Box> treads;
        for (const Surface* tread : level_) {
            if (isStrip(*tread, unit, {0.6, 8}, {0.12, 0.5})) treads.push_back(tread->box);
        }
        std::ranges::sort(treads, {}, [&](const Box& box) { return box.low[up_]; });
        const BoxIndex index(treads);
        std::vector<int> climbed(treads.size(), 1);
        for (size_t i = 0; i < treads.size() && effortLeft > 0; ++i) {
            index.forEachMeeting(treads[i].grown(kRisers.most / unit), [&](uint32_t below, const Box& box) {
                Vec3 step = (treads[i].centre() - box.centre()) * unit;
                const double riser = std::exchange(step[up_], 0);
                --effortLeft;
                if (kRisers.holds(riser) && kGoings.holds(glm::length(step))) {
                    climbed[i] = std::max(climbed[i], climbed[below] + 1);
                }
            });
            if (climbed[i] >= kMinTreads) return true;
        }
        return false;
    }

    int up_;
    PlumbLines lines_;
    std::vector<const Surface*> level_;
    std::vector<const Surface*> upright_;
};

// Returns the unit that has enough signs and more than any other, if one does. `likeliest` is set to one that has most.
std::optional<double> unitBySigns(const Scene& scene, double readerScale, double& likeliest) {
    const HumanScale scale(scene);
    int most = 0;
    bool isTied = false;
    const std::vector<double> fitting = unitsThatFit(scene.building.size() / readerScale, scene.up);
    for (const double metres : fitting) {
        const double unit = metres / readerScale;
        const int signs = scale.signsOf(unit);
        if (signs >= most) isTied = signs == most;
        if (signs > most) likeliest = unit;
        most = std::max(most, signs);
    }
    return most + int(fitting.size() == 1) >= kSignsNeeded && !isTied ? std::optional(likeliest) : std::nullopt;
}

bool isAbsurd(const Scene& scene, const Mesh& mesh, double unit) {
    constexpr double kSmallestBuilding = 0.5;
    constexpr double kTallestUsualBuilding = 220;
    constexpr double kLargestUsualFace = 100;
    // A typed file with no wall or slab may well be of one small fitting, or of a long road.
    const auto isStructure = [](const Element& one) {
        return one.type.starts_with("IfcWall") || one.type == "IfcSlab";
    };
    if (!mesh.facts.elements.empty() && std::ranges::none_of(mesh.facts.elements, isStructure)) return false;
    const Vec3 size = scene.building.size() * unit;
    const double height = size[int(scene.up)];
    if (size[greatestAxis(size)] < kSmallestBuilding || height > kBuildingHeights.most) return true;
    if (height < kTallestUsualBuilding) return false;
    // A tower may be 300 metres high, but most of its faces are then far smaller than a house's are in centimetres.
    std::vector<double> areas;
    areas.reserve(scene.surfaces.size());
    for (const Surface& surface : scene.surfaces) areas.push_back(surface.area * unit * unit);
    return median(std::move(areas)) >= kLargestUsualFace;
}

}  // namespace

Unit unitOfPlan(const Vec3& size, bool statesHeight) {
    const double unit = likeliestBySize(size, UpAxis::Z);
    const bool isKnown = statesHeight && unitsThatFit(size, UpAxis::Z).size() == 1 && kHeadroom.holds(size.z * unit);
    return {unit, isKnown ? Unit::Source::Evidence : Unit::Source::Unknown};
}

Unit findUnit(const Scene& scene, Mesh& mesh) {
    // Nearer units, such as feet for metres, give a building that is odd but not absurd.
    constexpr double kAbsurdFactor = 9;
    const std::optional<double> stated = mesh.metresToAUnit;
    const bool isAbsurdBySize = stated && mesh.untrustedFile && isAbsurd(scene, mesh, *stated);
    if (stated && !isAbsurdBySize && (!mesh.untrustedFile || !mesh.facts.elements.empty())) {
        return {*stated, Unit::Source::File};
    }
    Unit unit{likeliestBySize(scene.building.size() / mesh.readerScale, scene.up) / mesh.readerScale};
    const std::optional<double> shown = unitBySigns(scene, mesh.readerScale, unit.metres);
    unit.source = shown ? Unit::Source::Evidence : Unit::Source::Unknown;
    if (!stated) return unit;
    const bool isFarOff = shown && std::max(*shown / *stated, *stated / *shown) > kAbsurdFactor;
    if (shown == stated || (!isAbsurdBySize && !isFarOff)) return {*stated, Unit::Source::File};
    const Vec3 size = scene.building.size();
    mesh.warnings.push_back(
        fmt::format("{}: the unit that it states would make it {:.4g} m high, so that is not believed{}",
                    *mesh.untrustedFile, size[int(scene.up)] * *stated,
                    shown ? fmt::format("; its rooms and doors make it {:.3g} m", size[int(scene.up)] * *shown) : ""));
    return unit;
}

}  // namespace bspwalk
