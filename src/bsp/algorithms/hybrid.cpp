// The default algorithm: candidate planes, scored on a sample of the cell's pieces, and then planes near the best of
// them. The weights and counts were set by a search for the least fragments and time over half of the buildings of
// docs/benchmarks.md. Costs are in splits.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/assertion.h"
#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/sample.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// An even division spares each piece a level of cuts, and so the splits that they would make. How many that is depends
// on the cell: few among walls, and many among leaves. It is judged by the candidate that splits least for its
// evenness.
constexpr float kMinEvenWorth = 0.011F;
constexpr float kEvenWorthPerSplitRate = 0.7F;
constexpr float kMaxSplitRate = 0.6F;
constexpr float kMinTellingEvenness = 0.05F;
// Long pieces are the ones that later cuts split, so they count for this much more in a side's share, and in a split.
constexpr float kLengthInShare = 0.77F;
constexpr float kLengthInSplit = 0.09F;
// Of two faces that cross, one must be split some time, so such a split by a face's plane is nearly free. Its others
// cost more than a plane's that was chosen for its place alone.
constexpr float kCrossingSaving = 0.92F;
constexpr float kFaceSplitSurcharge = 0.15F;
// A piece stored now shares its node, and is split no more.
constexpr float kStoredPieceSaving = 0.15F;
// A plane that holds no face is a node that a face's plane would not have added.
constexpr float kEmptyNodeCost = 0.48F;
// A face as wide as the cell would be split by many later cuts; storing it now saves this much for each piece there.
constexpr float kWideFaceSaving = 0.019F;

// These counts are for each search. There is a second search if the first finds only planes that split.
constexpr size_t kFaceCandidates = 24;
constexpr size_t kAxisCandidates = 12;
constexpr size_t kEdgeCandidates = 16;
constexpr int kRefinements = 4;
constexpr size_t kCandidatesToARefinement = 24;
// A plane that splits nothing ends the search if the pieces are this few, or if it divides them this evenly.
constexpr size_t kFewPieces = 10;
constexpr float kEvenEnough = 0.5F;

struct Candidate {
    Plane plane;
    CutKind kind;
    uint32_t face;
    int splits;
    float cost;
    float evenness;  // 1 if it halves the cell and splits nothing, and 0 if a side has no whole piece
};

// What a thread keeps from one cell to the next, to save allocating it.
struct ChooserScratch {
    Sample sample;
    std::vector<Candidate> candidates;
    std::vector<const Piece*> meeting;
};

class Chooser {
public:
    Chooser(const Cell& cell, ChooserScratch& room)
        : cell_(cell), sample_(room.sample), candidates_(room.candidates), meeting_(room.meeting), random_(cell.seed) {
        sample_.draw(cell, size_t(128 + 15 * std::sqrt(double(cell.pieces.size()))), random_);
        candidates_.clear();
        perPiece_ = 1 / float(sample_.count());
        perDiagonal_ = float(1 / sample_.diagonal());
    }

    Cut choose() {
        search(true);
        if (best().splits > 0) search(false);
        const Candidate& chosen = best();
        if (cell_.reasons != nullptr) explain(chosen, *cell_.reasons);
        return {chosen.plane, chosen.kind, chosen.face};
    }

private:
    void search(bool isFirst) {
        const size_t count = cell_.pieces.size();
        const auto tryUpTo = [&](size_t most, const auto& tryOne) {
            for (size_t i = 0; i < most && !isSettled_; ++i) tryOne(i);
        };
        if (count > kFaceCandidates) {
            tryUpTo(kFaceCandidates, [&](size_t i) { tryFace(largestOf(1 + i / 2)); });
        } else if (isFirst) {
            tryUpTo(count, [&](size_t i) { tryFace(cell_.pieces[i]); });
        }
        if (count <= 2) return;
        tryUpTo(std::min(3 * count, kAxisCandidates),
                [&](size_t i) { tryBeside(anyPiece(), unitVector(int(i % 3)), i / 3 % 2 == 0); });
        tryUpTo(std::min(4 * count, kEdgeCandidates), [&](size_t i) { tryEdge(i % 4); });
        for (int round = 0; round < kRefinements && best().splits > 0; ++round) refine(best().plane);
    }

    float evenWorth() const { return (kMinEvenWorth + kEvenWorthPerSplitRate * splitRate_) * float(sample_.count()); }

    const Candidate& best() const {
        BSPWALK_ASSERT(!candidates_.empty());
        const float worth = evenWorth();
        return *std::ranges::min_element(candidates_, {},
                                         [&](const Candidate& c) { return c.cost - worth * c.evenness; });
    }

    __attribute__((noinline, cold)) void explain(const Candidate& chosen, Reasons& reasons) const {
        reasons.beginScoring("cost - worth × evenness, in splits of the sample", false, {"cost", "evenness"});
        for (const Candidate& c : candidates_) {
            reasons.scored.push_back({c.plane, c.cost - evenWorth() * c.evenness, {c.cost, c.evenness}});
        }
        reasons.note("sample", "pieces that the planes were tried on", sample_.count());
        const size_t tried = reasons.rankPlanes();
        reasons.note("tried", "different planes tried", double(tried));
        reasons.note("sample_splits", "of the sample, split by this plane", chosen.splits);
        reasons.note("cost", "its splits, less what storing a face now saves, plus an empty node's price", chosen.cost);
        reasons.note("evenness", "1 if it halves the cell and splits nothing; 0 if a side has no whole piece",
                     chosen.evenness);
        reasons.note("worth", "the splits that an even division is reckoned to save in this cell", evenWorth());
        reasons.say(
            fmt::format("It splits {} of a sample of {} pieces, for a cost of {:.3g} once what it stores is allowed "
                        "for. Its evenness of {:.2f} is worth {:.3g} splits here, "
                        "which leaves {:.3g}: the least of the {} planes tried.",
                        chosen.splits, sample_.count(), chosen.cost, chosen.evenness, evenWorth() * chosen.evenness,
                        chosen.cost - evenWorth() * chosen.evenness, tried));
        if (isSettled_) reasons.say("The search ended early, at a plane that splits nothing.");
    }

    Candidate& add(const Plane& plane, CutKind kind, const Tally& tally) {
        const auto share = [&](int count, float length) {
            return glm::mix(float(count), length, kLengthInShare) * perPiece_;
        };
        const float evenness = 4 * share(tally.front, tally.frontLength) * share(tally.back, tally.backLength);
        if (evenness > kMinTellingEvenness) {
            splitRate_ = std::min(splitRate_, float(tally.split) * perPiece_ / evenness);
        }
        isSettled_ |= tally.split == 0 && (cell_.pieces.size() <= kFewPieces || evenness > kEvenEnough);
        const float cost = glm::mix(float(tally.split), tally.splitLength, kLengthInSplit) -
                           kStoredPieceSaving * float(tally.coplanar);
        return candidates_.emplace_back(Candidate{plane, kind, Cut::kNoFace, tally.split, cost, evenness});
    }

    void tryPlane(const Plane& plane, CutKind kind) {
        const Tally tally = sample_.tally(plane);
        // A plane that is no face's must surely part the cell, or it could be chosen for ever.
        if (tally.front == 0 || tally.back == 0) return;
        Candidate& candidate = add(plane, kind, tally);
        if (tally.coplanar == 0) candidate.cost += kEmptyNodeCost * float(sample_.count()) / float(cell_.pieces.size());
    }

    // The plane through `from` that holds both directions, unless they are too nearly parallel to tell it.
    void trySpanning(const Vec3& from, const Vec3& along, const Vec3& across) {
        const Vec3 normal = glm::cross(along, across);
        if (glm::dot(normal, normal) > 1e-6 * glm::dot(along, along) * glm::dot(across, across)) {
            tryPlane(Plane::through(from, glm::normalize(normal)), CutKind::Edge);
        }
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
        const Plane& plane = cell_.scene.planeOf(piece.face);
        Candidate& candidate = add(plane, CutKind::Face, sample_.tally(plane));
        candidate.face = piece.face;
        const float width = std::min(1.0F, glm::distance(piece.low, piece.high) * perDiagonal_);
        candidate.cost -= kWideFaceSaving * width * float(sample_.count());
        if (candidate.splits == 0) return;
        candidate.cost +=
            kFaceSplitSurcharge * float(candidate.splits) - kCrossingSaving * float(sample_.splitsAt(plane, piece));
    }

    // The plane with this normal that just touches the piece, on its front or its back.
    void tryBeside(const Piece& piece, const Vec3& normal, bool inFront) {
        double offset = glm::dot(normal, piece.firstCorner->point);
        for (const LabelledCorner& corner : piece.corners()) {
            const double own = glm::dot(normal, corner.point);
            offset = inFront ? std::max(offset, own) : std::min(offset, own);
        }
        const Plane plane{normal, offset};
        tryPlane(plane, plane.axis() >= 0 ? CutKind::Axis : CutKind::Edge);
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
        trySpanning(from, along, across);
    }

    // A good plane often just misses a seam that would split nothing. The pieces that it meets show where that is.
    void refine(Plane plane) {
        sample_.findMeeting(plane, meeting_);
        const auto anyMeeting = [&]() -> const Piece& { return *meeting_[random_.below(meeting_.size())]; };
        const auto gap = [&](const Vec3& point) { return std::abs(plane.signedDistance(point)); };
        const auto nearCorner = [&] {
            const std::span<const LabelledCorner> corners = anyMeeting().corners();
            const Vec3& one = corners[random_.below(corners.size())].point;
            const Vec3& other = corners[random_.below(corners.size())].point;
            return gap(one) < gap(other) ? one : other;
        };
        for (size_t i = 0; i < std::min(2 * meeting_.size(), kCandidatesToARefinement); ++i) {
            if (i % 4 == 0) {
                const Piece& piece = anyMeeting();
                tryBeside(piece, plane.normal, random_.below(2) == 0);
            } else if (i % 4 == 1) {
                // In a small cell, every face has been tried.
                if (cell_.pieces.size() > kFaceCandidates) tryFace(anyMeeting());
            } else {
                const auto [from, to] =
                    i % 4 == 2 ? edgeNearest(anyMeeting(), plane) : std::array{nearCorner(), nearCorner()};
                trySpanning(from, to - from, nearCorner() - from);
            }
        }
    }

    static std::array<Vec3, 2> edgeNearest(const Piece& piece, const Plane& plane) {
        std::array<Vec3, 2> nearest{};
        double least = kInfinity;
        const Vec3* from = &piece.corners().back().point;
        for (const LabelledCorner& to : piece.corners()) {
            const double gap = std::abs(plane.signedDistance(*from)) + std::abs(plane.signedDistance(to.point));
            if (gap < least) nearest = {*from, to.point};
            least = std::min(least, gap);
            from = &to.point;
        }
        return nearest;
    }

    const Cell& cell_;
    Sample& sample_;
    std::vector<Candidate>& candidates_;
    std::vector<const Piece*>& meeting_;
    Random random_;
    bool isSettled_ = false;
    float perPiece_;
    float perDiagonal_;
    float splitRate_ = kMaxSplitRate;  // the least of the candidates' shares split, each over its evenness
};

class Hybrid : public Splitter {
public:
    Cut choose(const Cell& cell) const override {
        if (std::optional<Cut> free = freePieceCut(cell)) return *free;
        if (cell.pieces.size() == 1) {
            if (cell.reasons != nullptr) cell.reasons->say("One piece is left, and its own plane stores it.");
            return Cut::along(cell.scene, cell.pieces[0].face, CutKind::Face);
        }
        thread_local ChooserScratch room;
        return Chooser(cell, room).choose();
    }
};

}  // namespace

SplitterPointer startHybrid(const Scene& /*scene*/, const BuildOptions& /*options*/) {
    return std::make_shared<Hybrid>();
}

}  // namespace bspwalk
