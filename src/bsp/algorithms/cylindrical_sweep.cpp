// Section 5 of Agarwal, Guibas, Murali and Vitter's Cylindrical Static and Kinetic Binary Space Partitions. A cell is a
// trapezoid in plan. It is cut along its median free face, or else over its median anchored edge, or else at the
// median x of the vertices of its edges' arrangement. The first two medians are weighted by the vertices that lie
// between the candidates, which is what makes the height logarithmic.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "bsp/algorithms/plan_view.h"

namespace bspwalk {
namespace {

// An edge inside the cell, in plan, from left to right.
struct Edge {
    Vec2 left;
    Vec2 right;
    uint32_t piece;

    double yAt(double x) const { return left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x); }
};

// An end of an edge, or a crossing of two.
struct Vertex {
    Vec2 point;
    double weight;
    std::array<uint32_t, 2> pieces;
};

// Candidate i lies between gaps i and i + 1, and weighs 1 itself.
size_t weightedMedian(std::span<const double> gaps) {
    const double half = (std::accumulate(gaps.begin(), gaps.end(), 0.0) + double(gaps.size() - 1)) / 2;
    size_t index = 0;
    double before = gaps[0] + 1;
    while (before < half && index + 2 < gaps.size()) before += gaps[++index] + 1;
    return index;
}

class Trapezoid {
public:
    explicit Trapezoid(const Cell& cell) : cell_(cell), view_(cell.scene), tolerance_(cell.scene.tolerance) {
        for (uint32_t index = 0; index < cell.pieces.size(); ++index) {
            const Piece& piece = cell.pieces[index];
            if (piece.isFree()) free_.push_back(&piece);
            for (size_t i = 0; i < piece.cornerCount; ++i) {
                if ((piece.corners()[i].edge & Piece::kOnBoundary) != 0) continue;
                Edge edge{view_.flatten(piece.corners()[i].point),
                          view_.flatten(piece.corners()[(i + 1) % piece.cornerCount].point), index};
                if (edge.left.x > edge.right.x) std::swap(edge.left, edge.right);
                edges_.push_back(edge);
            }
        }
    }

    Cut choose() {
        if (cell_.reasons != nullptr) {
            cell_.reasons->note("edges", "edges inside the trapezoid, in plan", double(edges_.size()));
        }
        if (!free_.empty()) {
            if (cell_.reasons != nullptr) {
                std::vector<uint32_t> faces;
                faces.reserve(free_.size());
                for (const Piece* piece : free_) faces.push_back(piece->face);
                tellOfFreeCut(cell_, faces, "The median goes first, weighted by the vertices between them.");
            }
            return Cut::along(cell_.scene, medianFreePiece().face, CutKind::Free);
        }
        if (const std::vector<Edge> anchored = anchoredEdges(); !anchored.empty()) {
            std::vector<double> gaps(anchored.size() + 1);
            if (anchored.size() > 1) {
                for (const Vertex& vertex : vertices()) gaps[countBelow(anchored, vertex.point, 0)] += vertex.weight;
            }
            const Edge& median = anchored[weightedMedian(gaps)];
            if (cell_.reasons != nullptr) {
                cell_.reasons->note("anchored", "edges that span the trapezoid and cross no other",
                                    double(anchored.size()));
                cell_.reasons->say(
                    fmt::format("No face is free. Of the {} edges, {} span the trapezoid and cross no other; this is "
                                "number {} from the bottom, their median when the vertices between them are counted.",
                                edges_.size(), anchored.size(), weightedMedian(gaps) + 1));
            }
            return {view_.over(median.left, median.right), CutKind::Anchored};
        }
        std::vector<Vertex> all = vertices();
        if (all.empty()) {
            // What is left lies in a side of the cell, or crosses within rounding of one.
            const auto inSide = std::ranges::find_if(
                cell_.pieces, [&](const Piece& piece) { return piece.high.x - piece.low.x <= 2 * tolerance_; });
            if (inSide != cell_.pieces.end()) return Cut::along(cell_.scene, inSide->face, CutKind::Free);
            return Cut::along(cell_.scene, cell_.pieces[cell_.pieces.size() / 2].face, CutKind::Fallback);
        }
        std::ranges::sort(all, {}, [](const Vertex& vertex) { return vertex.point.x; });
        double left = 0;
        for (const Vertex& vertex : all) left += vertex.weight / 2;
        if (cell_.reasons != nullptr) {
            cell_.reasons->note("vertices", "ends and crossings of the edges; many edges' crossings are estimated",
                                2 * left);
            cell_.reasons->say(
                fmt::format("No face is free and no edge is anchored, so the cut halves the {:.0f} ends and crossings "
                            "of the {} edges, along x.",
                            2 * left, edges_.size()));
        }
        const auto median =
            std::ranges::find_if(all, [&](const Vertex& vertex) { return (left -= vertex.weight) <= 0; });
        return {Plane::atCoordinate(0, median->point.x), CutKind::Sweep};
    }

private:
    bool isInner(double x) const { return x > cell_.box.low.x + tolerance_ && x < cell_.box.high.x - tolerance_; }
    bool spans(const Edge& edge) const {
        return !isInner(edge.left.x) && !isInner(edge.right.x) && edge.right.x - edge.left.x > tolerance_;
    }

    static size_t countBelow(std::span<const Edge> ordered, const Vec2& point, double margin) {
        return std::ranges::partition_point(ordered, [&](const Edge& e) { return e.yAt(point.x) < point.y - margin; }) -
               ordered.begin();
    }

    // Crossings are counted among all of a few edges, but among an evenly spaced sample of many: there can be
    // quadratically many, and only their median is wanted.
    std::vector<Vertex> vertices() const {
        std::vector<Vertex> all;
        for (const Edge& edge : edges_) {
            for (const Vec2& end : {edge.left, edge.right}) {
                if (isInner(end.x)) all.push_back({end, 1, {edge.piece, edge.piece}});
            }
        }
        const size_t count = std::min(edges_.size(), size_t(std::max(128.0, 8 * std::sqrt(double(edges_.size())))));
        std::vector<Edge> sample(count);
        for (size_t i = 0; i < count; ++i) sample[i] = edges_[i * edges_.size() / count];
        std::ranges::stable_sort(sample, {}, [](const Edge& edge) { return edge.left.x; });
        const double weight = std::pow(double(edges_.size()) / double(count), 2);
        for (auto a = sample.begin(); a != sample.end(); ++a) {
            for (auto b = a + 1; b != sample.end() && b->left.x < a->right.x; ++b) addCrossing(*a, *b, weight, all);
        }
        if (count == edges_.size()) return all;
        // A sample misses crossings that are few. Of edges that span the cell, some that cross are neighbours at its
        // side.
        sample.clear();
        std::ranges::copy_if(edges_, std::back_inserter(sample), [&](const Edge& edge) { return spans(edge); });
        std::ranges::stable_sort(sample, {}, [](const Edge& edge) { return edge.left.y; });
        for (size_t i = 1; i < sample.size(); ++i) addCrossing(sample[i - 1], sample[i], 1, all);
        return all;
    }

    void addCrossing(const Edge& a, const Edge& b, double weight, std::vector<Vertex>& all) const {
        const double start = turn(a.left, a.right, b.left);
        const double end = turn(a.left, a.right, b.right);
        if (start * end >= 0 ||
            std::min(std::abs(start), std::abs(end)) <= tolerance_ * glm::distance(a.left, a.right)) {
            return;
        }
        const Vec2 point = b.left + (b.right - b.left) * (start / (start - end));
        if (point.x > a.left.x && point.x < a.right.x && isInner(point.x)) {
            all.push_back({point, weight, {a.piece, b.piece}});
        }
    }

    // Edges that reach from side to side and cross no other, from bottom to top.
    std::vector<Edge> anchoredEdges() const {
        std::vector<Edge> spanning;
        std::ranges::copy_if(edges_, std::back_inserter(spanning), [&](const Edge& edge) { return spans(edge); });
        std::ranges::stable_sort(spanning, {}, [](const Edge& edge) { return edge.left.y + edge.right.y; });
        // In that order, an edge is crossed just when an earlier one has a higher end, or a later one a lower.
        std::vector<bool> crossed(spanning.size());
        for (const double sign : {1.0, -1.0}) {
            Vec2 extreme(-kInfinity);
            for (size_t k = 0; k < spanning.size(); ++k) {
                const size_t i = sign > 0 ? k : spanning.size() - 1 - k;
                const Vec2 ends = sign * Vec2(spanning[i].left.y, spanning[i].right.y);
                if (std::max(extreme.x - ends.x, extreme.y - ends.y) > tolerance_) crossed[i] = true;
                extreme = glm::max(extreme, ends);
            }
        }
        std::vector<Edge> ordered;
        for (size_t i = 0; i < spanning.size(); ++i) {
            if (!crossed[i]) ordered.push_back(spanning[i]);
        }
        // Any other edge crosses those that lie between its ends.
        std::vector<int> changes(ordered.size() + 1);
        for (const Edge& edge : edges_) {
            for (const auto& [low, high] : {std::pair(edge.left, edge.right), std::pair(edge.right, edge.left)}) {
                const size_t first = countBelow(ordered, low, -tolerance_);
                const size_t last = countBelow(ordered, high, tolerance_);
                if (first >= last) continue;
                ++changes[first];
                --changes[last];
            }
        }
        std::vector<Edge> anchored;
        for (int i = 0, crossings = 0; i < std::ssize(ordered); ++i) {
            if ((crossings += changes[i]) == 0) anchored.push_back(ordered[i]);
        }
        return anchored;
    }

    const Piece& medianFreePiece() {
        if (free_.size() == 1) return *free_[0];
        const auto centreOf = [](const Piece& piece) {
            Vec3 sum(0);
            for (const LabelledCorner& corner : piece.corners()) sum += corner.point;
            return sum / double(piece.cornerCount);
        };
        const Vec3 upward = cell_.scene.planeOf(free_[0]->face).normal;
        std::ranges::stable_sort(free_, {}, [&](const Piece* piece) { return glm::dot(upward, centreOf(*piece)); });
        std::vector<size_t> gapOf;
        for (const Piece& piece : cell_.pieces) {
            const Vec3 centre = centreOf(piece);
            const auto isBelow = [&](const Piece* free) {
                const Plane& plane = cell_.scene.planeOf(free->face);
                return plane.signedDistance(centre) * glm::dot(plane.normal, upward) > 0;
            };
            // Bisected by hand, since free faces that cross are in no true order and the library's search needs one.
            size_t low = 0;
            for (size_t high = free_.size(); low < high;) {
                const size_t middle = (low + high) / 2;
                if (isBelow(free_[middle])) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            gapOf.push_back(low);
        }
        // A crossing of edges in different gaps vanishes with the free cut between them.
        std::vector<double> gaps(free_.size() + 1);
        for (const Vertex& vertex : vertices()) {
            if (gapOf[vertex.pieces[0]] == gapOf[vertex.pieces[1]]) gaps[gapOf[vertex.pieces[0]]] += vertex.weight;
        }
        return *free_[weightedMedian(gaps)];
    }

    const Cell& cell_;
    PlanView view_;
    double tolerance_;
    std::vector<const Piece*> free_;
    std::vector<Edge> edges_;
};

class CylindricalSweep : public Splitter {
public:
    Cut choose(const Cell& cell) const override { return Trapezoid(cell).choose(); }
};

}  // namespace

SplitterPointer startCylindricalSweep(const Scene& /*scene*/, const BuildOptions& /*options*/) {
    return std::make_shared<CylindricalSweep>();
}

}  // namespace bspwalk
