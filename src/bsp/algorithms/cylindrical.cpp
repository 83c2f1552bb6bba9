// Section 4 of Agarwal, Guibas, Murali and Vitter's Cylindrical Static and Kinetic Binary Space Partitions: vertical
// planes over the faces' edges in a random order, and a free cut along each face as soon as it has no edge left in a
// cell. Adding lines one by one gives the same tree as always taking a cell's earliest, which is what is done here.
#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "bsp/algorithms/plan_view.h"
#include "bsp/algorithms/random_order.h"
#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

struct Line {
    uint64_t turn;  // its place in the random order
    Plane plane;
};

uint64_t turnOf(const Scene& scene, uint64_t seed, uint32_t face, uint32_t edge) {
    return mixBits(seed, scene.faces[face].firstCorner + edge);
}

std::optional<Plane> planeOver(const Scene& scene, uint32_t face, uint32_t edge) {
    const PlanView view(scene);
    const std::span<const Vec3> corners = scene.cornersOf(face);
    const Vec2 from = view.flatten(corners[edge]);
    const Vec2 to = view.flatten(corners[(edge + 1) % corners.size()]);
    return glm::distance(from, to) > scene.tolerance ? std::optional(view.over(from, to)) : std::nullopt;
}

// Anticlockwise, by Andrew's monotone chain.
std::vector<Vec3> hullInPlan(const Cell& cell) {
    const PlanView view(cell.scene);
    std::vector<Vec3> points;
    for (const Piece& piece : cell.pieces) {
        for (const LabelledCorner& corner : piece.corners()) points.push_back(corner.point);
    }
    std::ranges::sort(points, {}, [&](const Vec3& p) { return std::pair(p.x, view.flatten(p).y); });
    std::vector<Vec3> hull;
    for (int chain = 0; chain < 2; ++chain) {
        const size_t start = hull.size();
        for (const Vec3& point : points) {
            while (hull.size() >= start + 2 &&
                   turn(view.flatten(hull[hull.size() - 2]), view.flatten(hull.back()), view.flatten(point)) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

class Cylindrical : public Splitter {
public:
    // `lines` is empty unless whole lines cut, and then holds all that may still part the cell, earliest first.
    Cylindrical(uint64_t seed, std::vector<Line> lines) : seed_(seed), lines_(std::move(lines)) {}

    Cut choose(const Cell& cell) const override {
        if (std::optional<Cut> free = freePieceCut(cell)) return *free;
        std::tuple<uint64_t, uint32_t, uint32_t> earliest(UINT64_MAX, UINT32_MAX, 0);
        for (const Piece& piece : cell.pieces) {
            for (const LabelledCorner& corner : piece.corners()) {
                if ((corner.edge & Piece::kOnBoundary) != 0) continue;
                earliest =
                    std::min(earliest, {turnOf(cell.scene, seed_, piece.face, corner.edge), piece.face, corner.edge});
            }
        }
        const auto [turn, face, edge] = earliest;
        const std::optional<Plane> over = planeOver(cell.scene, face, edge);
        // An upright edge has no line, but its face is vertical and so is its own plane.
        Cut cut = over ? Cut{*over, CutKind::EdgeLine} : Cut::along(cell.scene, face, CutKind::EdgeLine);
        if (cell.reasons != nullptr) explain(cell, turn, *cell.reasons);
        if (lines_.empty()) return cut;

        const std::vector<Vec3> hull = hullInPlan(cell);
        std::vector<Line> crossing;
        std::ranges::copy_if(lines_, std::back_inserter(crossing), [&](const Line& line) {
            return classify(hull, line.plane, cell.scene.tolerance) == Side::Spanning;
        });
        if (!crossing.empty() && crossing.front().turn < turn) {
            cut = {crossing.front().plane, CutKind::EdgeLine};
            if (cell.reasons != nullptr) {
                const double rank = RandomOrder(cell.scene.corners.size(), seed_).rankOf(crossing.front().turn);
                cell.reasons->scored.push_back({cut.plane, rank});
                cell.reasons->note("rank", "this line's place in the random order", rank);
                cell.reasons->say(fmt::format(
                    "But whole lines cut, and number {} crosses the cell, though its edge is elsewhere.", rank));
            }
            crossing.erase(crossing.begin());
        }
        return carriedOnBy(std::make_shared<Cylindrical>(seed_, std::move(crossing)), cut);
    }

private:
    void explain(const Cell& cell, uint64_t turn, Reasons& reasons) const {
        constexpr size_t kMaxRivals = 200;
        const RandomOrder order(cell.scene.corners.size(), seed_);
        reasons.beginScoring("its edge's place in the random order", false);
        for (const Piece& piece : cell.pieces) {
            for (const LabelledCorner& corner : piece.corners()) {
                if ((corner.edge & Piece::kOnBoundary) != 0) continue;
                reasons.scored.push_back(
                    {planeOver(cell.scene, piece.face, corner.edge).value_or(cell.scene.planeOf(piece.face)),
                     order.rankOf(turnOf(cell.scene, seed_, piece.face, corner.edge))});
            }
        }
        const size_t edges = reasons.scored.size();
        std::ranges::sort(reasons.scored, {}, &Reasons::Scored::score);
        reasons.scored.resize(std::min(edges, kMaxRivals));
        reasons.note("edges", "edges inside the cell", double(edges));
        reasons.note("rank", "this line's place in the random order", order.rankOf(turn));
        reasons.say(
            fmt::format("No face reaches right across the cell. Of the {} edges inside it, the earliest is number {} "
                        "of the scene's {}, and the vertical plane over its line is raised.",
                        edges, order.rankOf(turn), cell.scene.corners.size()));
    }

    uint64_t seed_;
    std::vector<Line> lines_;
};

}  // namespace

SplitterPointer startCylindrical(const Scene& scene, const BuildOptions& options) {
    std::vector<Line> lines;
    for (uint32_t face = 0; options.wholeLines && face < scene.faces.size(); ++face) {
        for (uint32_t edge = 0; edge < scene.faces[face].cornerCount; ++edge) {
            if (const std::optional<Plane> over = planeOver(scene, face, edge)) {
                lines.push_back({turnOf(scene, options.seed, face, edge), *over});
            }
        }
    }
    std::ranges::sort(lines, {}, &Line::turn);
    return std::make_shared<Cylindrical>(options.seed, std::move(lines));
}

}  // namespace bspwalk
