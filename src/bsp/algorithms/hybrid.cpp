// The default algorithm: candidate planes, scored on a sample of the cell's pieces. The weights and counts were set by
// measuring tree size over the buildings of docs/benchmarks.md.
#include <algorithm>
#include <cmath>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/sample.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// A side of n pieces is taken to end as n^kGrowth. That makes a split dear, and an even division worth a few splits.
constexpr double kGrowth = 1.06;
// A piece stored now shares its node, so it costs less than one passed down.
constexpr double kStoredPieceCost = 0.7;
// A plane that holds no face is a node that a face's plane would not have added.
constexpr double kEmptyNodeCost = 0.5;
// A face as wide as the cell would be split by many later cuts; storing it now saves this much for each piece there.
constexpr double kWideFaceSaving = 0.05;

constexpr size_t kFaceCandidates = 24;
constexpr size_t kAxisCandidates = 48;
constexpr size_t kEdgeCandidates = 32;

double grown(int pieces) {
    static const std::vector<float> kTable = [] {
        std::vector<float> values(Sample::kMostPieces + 1);
        for (size_t n = 0; n < values.size(); ++n) values[n] = std::pow(double(n), kGrowth);
        return values;
    }();
    return kTable[pieces];
}

class Chooser {
public:
    Chooser(const Cell& cell, Sample& sample) : cell_(cell), sample_(sample), random_(cell.seed) {
        sample_.draw(cell, size_t(96 + 12 * std::sqrt(double(cell.pieces.size()))), random_);
    }

    Cut best() {
        const size_t count = cell_.pieces.size();
        for (size_t i = 0; i < std::min(count, kFaceCandidates); ++i) {
            tryFace(count <= kFaceCandidates ? cell_.pieces[i] : largestOf(1 + i / 2));
        }
        // Among a few pieces, a face that splits none cannot be bettered.
        if (count <= 2 || (count <= 8 && bestSplits_ == 0)) return best_;
        for (size_t i = 0; i < std::min(3 * count, kAxisCandidates); ++i) tryAxis(int(i % 3), i / 3 % 2 == 0 ? 1 : -1);
        for (size_t i = 0; i < std::min(4 * count, kEdgeCandidates); ++i) tryEdge(i % 4);
        return best_;
    }

private:
    void offer(const Plane& plane, CutKind kind, uint32_t face = Cut::kNoFace, double saving = 0) {
        const Tally tally = sample_.tally(plane);
        // A plane that is no face's must surely part the cell, or it could be chosen for ever.
        if (face == Cut::kNoFace && (tally.front == 0 || tally.back == 0)) return;
        double cost = grown(tally.front + tally.split) + grown(tally.back + tally.split) +
                      kStoredPieceCost * tally.coplanar - saving;
        if (face == Cut::kNoFace && tally.coplanar == 0) {
            cost += kEmptyNodeCost * sample_.count() / double(cell_.pieces.size());
        }
        if (cost >= bestCost_) return;
        bestCost_ = cost;
        bestSplits_ = tally.split;
        best_ = {plane, kind, face};
    }

    const Piece& anyPiece() { return cell_.pieces[random_.below(cell_.pieces.size())]; }

    // Walls and floors divide a building best, and they have the largest boxes.
    const Piece& largestOf(size_t draws) {
        const auto spread = [](const Piece& piece) {
            const glm::vec3 size = piece.high - piece.low;
            return size.x * size.y + size.y * size.z + size.z * size.x;
        };
        const Piece* largest = &anyPiece();
        for (size_t i = 1; i < draws; ++i) {
            const Piece& piece = anyPiece();
            if (spread(piece) > spread(*largest)) largest = &piece;
        }
        return *largest;
    }

    void tryFace(const Piece& piece) {
        const double width = std::min(1.0, glm::distance(piece.low, piece.high) / sample_.diagonal());
        offer(cell_.scene.planeOf(piece.face), CutKind::Face, piece.face, kWideFaceSaving * width * sample_.count());
    }

    void tryAxis(int axis, double sign) {
        const std::span<const LabelledCorner> corners = anyPiece().corners();
        const auto end =
            std::ranges::max_element(corners, {}, [&](const LabelledCorner& c) { return sign * c.point[axis]; });
        offer(Plane::atCoordinate(axis, end->point[axis]), CutKind::Axis);
    }

    // Planes through an edge follow the rings and seams of a column or a dome, where every face's plane has all the
    // rest on one side. Each also holds the piece's normal, an axis, or a corner of another piece.
    void tryEdge(size_t way) {
        const Piece& piece = anyPiece();
        const size_t corner = random_.below(piece.cornerCount);
        const Vec3& from = piece.corners()[corner].point;
        const Vec3 along = piece.corners()[(corner + 1) % piece.cornerCount].point - from;
        Vec3 across = cell_.scene.planeOf(piece.face).normal;
        if (way == 1) across = unitVector(int(random_.below(3)));
        if (way >= 2) {
            const Piece& other = anyPiece();
            across = other.corners()[random_.below(other.cornerCount)].point - from;
        }
        const Vec3 normal = glm::cross(along, across);
        if (glm::dot(normal, normal) > 1e-6 * glm::dot(along, along) * glm::dot(across, across)) {
            offer(Plane::through(from, glm::normalize(normal)), CutKind::Edge);
        }
    }

    const Cell& cell_;
    Sample& sample_;
    Random random_;
    Cut best_{};
    double bestCost_ = kInfinity;
    int bestSplits_ = 0;
};

class Hybrid : public Splitter {
public:
    Cut choose(const Cell& cell) const override {
        if (const Piece* free = middleFreePiece(cell)) return Cut::along(cell.scene, free->face, CutKind::Free);
        if (cell.pieces.size() == 1) return Cut::along(cell.scene, cell.pieces[0].face, CutKind::Face);
        thread_local Sample sample;
        return Chooser(cell, sample).best();
    }
};

}  // namespace

SplitterPointer startHybrid(const Scene& /*scene*/, const BuildOptions& /*options*/) {
    return std::make_shared<Hybrid>();
}

}  // namespace bspwalk
