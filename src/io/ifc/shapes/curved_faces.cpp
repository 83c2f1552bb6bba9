#include "io/ifc/shapes/curved_faces.h"

#include <algorithm>

#include "geometry/region.h"

namespace bspwalk::ifc {
namespace {

// A loop laid out flat, in a surface's coordinates.
struct FlatLoop {
    std::vector<Vec2> places;
    Polyline points;
    Vec2 winding{0};  // how far its end is from its start, if it goes right round the surface

    void add(const Vec2& place, const Vec3& point) {
        places.push_back(place);
        points.push_back(point);
    }
    void shift(const Vec2& by) {
        for (Vec2& place : places) place += by;
    }
    bool winds() const { return winding != Vec2(0); }
};

class FaceUnroller {
public:
    FaceUnroller(const CurvedSurface& surface, bool isSameSense) : surface_(surface), sense_(isSameSense ? 1 : -1) {}

    // Maps the loops into the surface's (u, v), outline first. The result is empty if they bound nothing.
    std::vector<FlatLoop> unroll(std::span<const Polyline> loops) const {
        std::vector<FlatLoop> closed;
        std::vector<FlatLoop> winding;
        std::optional<Vec2> tip;
        for (const Polyline& loop : loops) {
            if (loop.size() == 1) tip = surface_.placeOf(loop[0]);
            if (loop.size() < 3) continue;
            FlatLoop flat = layOut(loop);
            if (!flat.places.empty()) (flat.winds() ? winding : closed).push_back(std::move(flat));
        }
        std::ranges::stable_sort(closed, std::greater(),
                                 [](const FlatLoop& loop) { return std::abs(signedArea(loop.places)); });
        if (!winding.empty()) {
            startClearOf(closed, winding[0]);
            closed.insert(closed.begin(),
                          bandBetween(winding[0], winding.size() > 1 ? winding[1] : poleBeside(winding[0], tip)));
        } else if (closed.empty()) {
            closed.push_back(wholeSurface());
        }
        if (closed[0].places.empty()) return {};
        Box outline;
        for (const Vec2& place : closed[0].places) outline.add(Vec3(place, 0));
        for (FlatLoop& hole : std::span(closed).subspan(1)) {
            hole.shift(nearestTo(outline.centre(), hole.places[0]) - hole.places[0]);
        }
        return closed;
    }

private:
    // Returns `place`, shifted by whole turns of the surface to lie nearest to `other`.
    Vec2 nearestTo(const Vec2& other, Vec2 place) const {
        for (int axis = 0; axis < 2; ++axis) {
            if (surface_.wraps[axis]) {
                place[axis] += surface_.extent[axis] * std::round((other[axis] - place[axis]) / surface_.extent[axis]);
            }
        }
        return place;
    }

    // Appends points along the line between two places, leaving out both ends.
    void addBetween(FlatLoop& loop, const Vec2& from, const Vec2& to) const {
        const double steps = std::min(std::round(std::max(std::abs(to.x - from.x), std::abs(to.y - from.y))), 1000.0);
        for (int step = 1; step < steps; ++step) {
            const Vec2 place = glm::mix(from, to, step / steps);
            loop.add(place, surface_.at(place));
        }
    }

    // A pole is a whole line of places. The loop comes to it along one meridian, and leaves along another.
    FlatLoop layOut(const Polyline& loop) const {
        const size_t count = loop.size();
        std::vector<Vec2> places;
        std::vector<int> freeAxes;  // -1 where there is no pole
        for (const Vec3& point : loop) {
            places.push_back(surface_.placeOf(point));
            if (!(glm::length(places.back()) < 1e9)) return {};
            freeAxes.push_back(surface_.isPole(places.back(), 0) ? 0 : (surface_.isPole(places.back(), 1) ? 1 : -1));
        }
        // With a pole at its end, a loop closes whatever its winding.
        size_t start = 0;
        for (size_t i = 0; i < count; ++i) {
            start = freeAxes[i] >= 0 && freeAxes[(i + 1) % count] < 0 ? (i + 1) % count : start;
        }
        FlatLoop flat;
        Vec2 previous = places[start];
        for (size_t step = 0; step < count; ++step) {
            const size_t i = (start + step) % count;
            Vec2 place = nearestTo(previous, places[i]);
            if (const int axis = freeAxes[i]; axis >= 0 && step > 0) {
                place[axis] = previous[axis];
                flat.add(place, loop[i]);
                const Vec2 arrival = place;
                place[axis] = step + 1 == count ? flat.places[0][axis] : places[(i + 1) % count][axis];
                if (step + 1 < count && surface_.wraps[axis]) {
                    const double way =
                        sense_ * (axis == 0 ? -1 : 1) * (arrival[1 - axis] > previous[1 - axis] ? 1 : -1);
                    place[axis] = arrival[axis] + way * shareOfATurn(way * (place[axis] - arrival[axis]), axis);
                }
                addBetween(flat, arrival, place);
            }
            flat.add(previous = place, loop[i]);
        }
        flat.winding = nearestTo(previous, flat.places[0]) - flat.places[0];
        return flat;
    }

    // More than nothing, and at most a whole turn.
    double shareOfATurn(double distance, int axis) const {
        const double turn = surface_.extent[axis];
        return distance - turn * std::floor((distance - 1e-3) / turn);
    }

    // Which way the face lies from a loop that winds.
    Vec2 sideOf(const FlatLoop& loop) const { return sense_ * glm::sign(Vec2(-loop.winding.y, loop.winding.x)); }

    FlatLoop poleBeside(const FlatLoop& loop, const std::optional<Vec2>& tip) const {
        const int across = loop.winding.x != 0 ? 1 : 0;
        Vec2 place = loop.places[0];
        place[across] =
            tip ? (*tip)[across] : surface_.apex.value_or(sideOf(loop)[across] > 0 ? surface_.extent[across] : 0);
        FlatLoop pole{.winding = -loop.winding};
        if (!surface_.isPole(place, 1 - across)) return pole;
        pole.add(place, surface_.at(place));
        addBetween(pole, place, place + pole.winding);
        return pole;
    }

    // Starts a loop that winds where a seam would be farthest from the holes.
    void startClearOf(std::span<const FlatLoop> holes, FlatLoop& loop) const {
        const int along = loop.winding.x != 0 ? 0 : 1;
        const auto clearance = [&](const Vec2& place) {
            double least = kInfinity;
            for (const FlatLoop& hole : holes) {
                Box box;
                for (const Vec2& corner : hole.places) box.add(Vec3(corner, 0));
                least = std::min(
                    least, std::abs(nearestTo(place, box.centre())[along] - place[along]) - box.size()[along] / 2);
            }
            return least;
        };
        const auto first = std::ranges::max_element(loop.places, {}, clearance) - loop.places.begin();
        for (Vec2& place : std::span(loop.places).first(first)) place += loop.winding;
        std::rotate(loop.places.begin(), loop.places.begin() + first, loop.places.end());
        std::rotate(loop.points.begin(), loop.points.begin() + first, loop.points.end());
    }

    // Cuts the band open along a seam, from the start of the first loop to the nearest point of the second.
    FlatLoop bandBetween(FlatLoop band, FlatLoop second) const {
        if (second.places.empty()) return {};
        const int along = band.winding.x != 0 ? 0 : 1;
        const int across = 1 - along;
        if (second.winding[along] * band.winding[along] > 0) {
            std::ranges::reverse(second.places);
            std::ranges::reverse(second.points);
            second.winding = -second.winding;
        }
        const Vec2 start = band.places[0];
        const Vec2 end = start + band.winding;
        const size_t first = std::ranges::min_element(second.places, {},
                                                      [&](const Vec2& place) {
                                                          return std::abs(nearestTo(end, place)[along] - end[along]);
                                                      }) -
                             second.places.begin();
        Vec2 landing = nearestTo(end, second.places[first]);
        if (surface_.wraps[across]) {
            const double way = sideOf(band)[across];
            landing[across] = end[across] + way * shareOfATurn(way * (landing[across] - end[across]), across);
        }
        second.shift(landing - second.places[first]);

        band.add(end, Vec3(band.points[0]));
        FlatLoop seam;
        addBetween(seam, end, landing);
        for (size_t i = 0; i < seam.places.size(); ++i) band.add(seam.places[i], seam.points[i]);
        for (size_t i = first; i <= first + second.places.size(); ++i) {
            const size_t at = i % second.places.size();
            band.add(second.places[at] + (at < i ? second.winding : Vec2(0)), second.points[at]);
        }
        for (size_t i = seam.places.size(); i-- > 0;) band.add(seam.places[i] - band.winding, seam.points[i]);
        return band;
    }

    FlatLoop wholeSurface() const {
        FlatLoop outline;
        const Vec2 far = surface_.extent;
        std::array corners{Vec2(0), Vec2(far.x, 0), far, Vec2(0, far.y)};
        if (sense_ < 0) std::ranges::reverse(corners);
        for (size_t i = 0; i < 4 && far.x * far.y > 0; ++i) {
            outline.add(corners[i], surface_.at(corners[i]));
            addBetween(outline, corners[i], corners[(i + 1) % 4]);
        }
        return outline;
    }

    const CurvedSurface& surface_;
    double sense_;
};

}  // namespace

bool addCurvedFace(Polyhedron& solid, const CurvedSurface& surface, std::span<const Polyline> loops, bool isSameSense,
                   Polyhedron::Mark mark, Tessellator& tessellator) {
    size_t corners = 0;
    for (const Polyline& loop : loops) corners += loop.size();
    tessellator.spend(corners * (surface.costOfPlacing + corners / 8));
    std::vector<std::vector<Vec2>> places;
    Polyline points;
    Box box;
    for (FlatLoop& loop : FaceUnroller(surface, isSameSense).unroll(loops)) {
        points.insert(points.end(), loop.points.begin(), loop.points.end());
        for (const Vec2& place : loop.places) box.add(Vec3(place, 0));
        places.push_back(std::move(loop.places));
    }
    // Edges lie on the true surface, and ours is of chords: they may miss it by a few sags, and a little of their size.
    double worstMiss = 0;
    for (size_t i = 0; !places.empty() && i < places[0].size(); ++i) {
        worstMiss = std::max(worstMiss, glm::distance(surface.at(places[0][i]), points[i]));
    }
    if (places.empty() || worstMiss > 3 * kMaxSag + 0.02 * boxAround(points).diagonal()) return false;
    tessellator.makeFace(points.size());
    const double cells = std::min((box.size().x + 1) * (box.size().y + 1), 1e8);
    tessellator.spend(size_t(cells * (cells / 8 + double(points.size()))));
    RegionMesh mesh = triangulateRegion(places);
    refineOnLattice(mesh);
    for (size_t i = points.size(); i < mesh.points.size(); ++i) points.push_back(surface.at(mesh.points[i]));
    tessellator.make(3 * mesh.triangles.size());
    mark.isCurved = true;
    for (const auto& [a, b, c] : mesh.triangles) solid.addConvex(std::array{points[a], points[b], points[c]}, mark);
    return true;
}

}  // namespace bspwalk::ifc
