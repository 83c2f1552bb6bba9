#include "io/ifc/storey_heights.h"
#include "base/assertion.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace bspwalk::ifc {
namespace {

// In metres.
constexpr double kFloorBuildUp = 0.45;  // by which a slab's top and the floor may differ
constexpr double kHalfAStorey = 1.5;
constexpr double kHeadroom = 1.9;

// The boxes of a storey's elements.
struct StoreyContents {
    std::vector<Box> walls;  // columns count as walls
    std::vector<Box> slabs;
    std::vector<Box> all;
};

double planOf(const Box& box) { return box.size().x * box.size().y; }

std::vector<StoreyContents> contentsOfStoreys(const Mesh& mesh) {
    std::vector<Box> boxes(mesh.objects.size());
    for (const Mesh::Polygon& polygon : mesh.polygons) {
        for (const Mesh::Corner& corner : mesh.cornersOf(polygon)) {
            boxes[polygon.object].add(mesh.positions[corner.position]);
        }
    }
    std::vector<StoreyContents> contents(mesh.facts.storeys.size());
    for (size_t object = 0; object < boxes.size(); ++object) {
        const Element& element = mesh.facts.elements[object];
        if (element.storey < 0 || boxes[object].empty()) continue;
        StoreyContents& own = contents[element.storey];
        own.all.push_back(boxes[object]);
        if (element.type.starts_with("IfcWall") || element.type.starts_with("IfcColumn")) {
            own.walls.push_back(boxes[object]);
        }
        if (element.type.starts_with("IfcSlab") && element.predefinedType != "ROOF" &&
            element.predefinedType != "LANDING") {
            own.slabs.push_back(boxes[object]);
        }
    }
    return contents;
}

// A storey's floor is where most of its walls stand. A slab may be its ceiling, so counts only near there, or alone.
std::optional<double> floorByElements(const StoreyContents& contents) {
    if (contents.all.empty()) return std::nullopt;
    std::vector<Box> standing = contents.walls.empty() ? contents.all : contents.walls;
    const auto middle = standing.begin() + (std::ssize(standing) - 1) / 2;
    std::ranges::nth_element(standing, middle, {}, [](const Box& box) { return box.low.z; });
    const Box* widest = nullptr;
    for (const Box& slab : contents.slabs) {
        const bool isUnderfoot = contents.walls.empty() || std::abs(slab.high.z - middle->low.z) < kFloorBuildUp;
        if (isUnderfoot && (widest == nullptr || planOf(slab) > planOf(*widest))) widest = &slab;
    }
    return widest != nullptr ? widest->high.z : middle->low.z;
}

// Sets the elevations of a group of storeys that share one placement, or have none.
void setElevations(std::span<const size_t> group, std::span<const StoreyDatum> datums,
                   std::span<const StoreyContents> contents, std::vector<Storey>& storeys) {
    if (const std::optional<double> placed = datums[group[0]].placed; placed && group.size() == 1) {
        storeys[group[0]].elevation = *placed;
        return;
    }
    std::map<size_t, double> floors;
    Vec2 statedRange(kInfinity, -kInfinity);
    Vec2 floorRange = statedRange;
    const auto widen = [](Vec2& range, double height) {
        range = {std::min(range.x, height), std::max(range.y, height)};
    };
    int forStated = 0;
    int forPlaced = 0;
    for (const size_t i : group) {
        const StoreyDatum& datum = datums[i];
        if (datum.stated) widen(statedRange, *datum.stated);
        const std::optional<double> floor = floorByElements(contents[i]);
        if (!floor) continue;
        widen(floorRange, floors[i] = *floor);
        if (datum.stated) forStated += std::abs(*datum.stated - *floor) < kHalfAStorey ? 1 : -1;
        if (datum.placed) forPlaced += std::abs(*datum.placed - *floor) < kHalfAStorey ? 1 : -1;
    }
    const bool isPlaced = datums[group[0]].placed.has_value();
    const bool floorsDiffer = floorRange.y - floorRange.x > kHalfAStorey;
    const bool statedTells = statedRange.y - statedRange.x > 1e-3
                                 ? forStated >= 0
                                 : !floorsDiffer && (isPlaced ? forPlaced < 0 && forStated > 0 : forStated >= 0);
    for (const size_t i : group) {
        const StoreyDatum& datum = datums[i];
        storeys[i].elevation = datum.placed.value_or(datum.stated.value_or(datum.zero));
        if (statedTells && datum.stated) {
            storeys[i].elevation = *datum.stated;
        } else if (floors.contains(i) && (floorsDiffer || statedTells || !isPlaced)) {
            storeys[i].elevation = floors[i];
        }
    }
}

// With no slab at its datum, its floor is its lowest slab that its walls stand well over.
double floorRiseOf(double elevation, double next, const StoreyContents& contents) {
    double top = -kInfinity;
    double widest = 0;
    for (const Box& wall : contents.walls) top = std::max(top, wall.high.z);
    for (const Box& box : contents.all) widest = std::max(widest, planOf(box));
    double floor = kInfinity;
    for (const Box& slab : contents.slabs) {
        if (slab.high.z > elevation - kFloorBuildUp && planOf(slab) > widest / 4) floor = std::min(floor, slab.high.z);
    }
    const double rise = floor - elevation;
    const bool standsOnIt = std::ranges::none_of(contents.walls, [&](const Box& wall) {
        return wall.low.z < floor - kFloorBuildUp && wall.high.z < floor + kHeadroom &&
               wall.high.z > elevation + kHeadroom;
    });
    return rise > kFloorBuildUp && rise < 2.2 && standsOnIt && std::min(top, next) > floor + kHeadroom ? rise : 0;
}

}  // namespace

void settleStoreys(Mesh& mesh, std::span<const StoreyDatum> datums) {
    BSPWALK_ASSERT(datums.size() == mesh.facts.storeys.size());
    if (datums.empty()) return;
    Facts& facts = mesh.facts;
    const std::vector<StoreyContents> contents = contentsOfStoreys(mesh);
    std::map<std::pair<uint64_t, double>, std::vector<size_t>> groups;
    for (size_t i = 0; i < datums.size(); ++i) {
        groups[{datums[i].building, std::round(1000 * datums[i].placed.value_or(kInfinity))}].push_back(i);
    }
    for (const auto& [key, group] : groups) setElevations(group, datums, contents, facts.storeys);

    std::vector<size_t> order(datums.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](size_t i) { return facts.storeys[i].elevation; });
    const size_t ground = std::ranges::min(order, {}, [&](size_t i) {
        // Of two storeys that are equally near zero, the upper is the ground storey.
        return std::pair(contents[i].all.empty(), std::abs(facts.storeys[i].elevation - datums[i].zero - 1e-3));
    });
    facts.storeys[ground].isGround = true;

    std::vector<Storey> sorted;
    std::vector<int> places(order.size());
    for (size_t place = 0; place < order.size(); ++place) {
        Storey& storey = sorted.emplace_back(facts.storeys[order[place]]);
        const double next = place + 1 < order.size() ? facts.storeys[order[place + 1]].elevation : kInfinity;
        storey.floorRise = floorRiseOf(storey.elevation, next, contents[order[place]]);
        places[order[place]] = int(place);
    }
    facts.storeys = std::move(sorted);
    const auto renumber = [&](auto& thing) { thing.storey = thing.storey < 0 ? -1 : places[thing.storey]; };
    std::ranges::for_each(facts.elements, renumber);
    std::ranges::for_each(facts.rooms, renumber);
}

}  // namespace bspwalk::ifc
