// A branch and bound over cells, in which a cell is known only by the pieces that it holds. Its cost is the number of
// fragments that cutting it adds. Two facts keep the search small. Taking pieces out of a cell never raises its cost,
// so a plane that splits nothing can be taken at once. For the same reason, the whole pieces on either side of a plane
// bound the cost of that side, and many planes share those. Each line on which pieces cross costs a split too.
#include "bsp/algorithms/optimum_search.h"

#include <fmt/format.h>

#include <bit>
#include <bitset>
#include <deque>
#include <unordered_map>

#include "base/failure.h"
#include "bsp/algorithms/optimum.h"
#include "bsp/partition.h"
#include "bsp/rejoin.h"
#include "geometry/crossings.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// The numbers of the pieces in a cell, in the order of their faces.
using PieceList = std::vector<uint32_t>;

struct HashOfPieceList {
    size_t operator()(const PieceList& pieces) const {
        uint64_t hash = 0;
        for (const uint32_t piece : pieces) hash = mixBits(hash, piece);
        return size_t(hash);
    }
};

// A PieceStore numbers the pieces that the planes can make, so that one which is reached in several ways is the same.
class PieceStore {
public:
    PieceStore(const Scene& scene, std::span<const Plane> planes) : scene_(scene) {
        for (const Plane& plane : planes) {
            const auto isTheSame = [&](const Plane& known) {
                const Plane turned = glm::dot(known.normal, plane.normal) < 0 ? known.flipped() : known;
                return glm::distance(turned.normal, plane.normal) < 1e-12 &&
                       std::abs(turned.offset - plane.offset) < 1e-4 * scene.tolerance;
            };
            if (std::ranges::none_of(planes_, isTheSame)) planes_.push_back(plane);
        }
        for (uint32_t face = 0; face < scene.faces.size(); ++face) {
            std::vector<LabelledCorner> corners;
            for (const Vec3& corner : scene.cornersOf(face)) {
                corners.push_back({corner, uint32_t(planes_.size() + corners.size())});
            }
            numberOf(face, std::move(corners));
        }
        numberCrossingLines();
    }

    std::span<const Plane> planes() const { return planes_; }
    size_t size() const { return pieces_.size(); }
    uint32_t surfaceOf(uint32_t piece) const { return scene_.faces[pieces_[piece].face].surface; }

    // Returns the piece's Side of each plane.
    const std::vector<uint8_t>& sidesOf(uint32_t piece) {
        Known& known = pieces_[piece];
        for (size_t next = known.sides.size(); next < planes_.size(); ++next) {
            Vec2 range(0);
            for (const LabelledCorner& corner : known.corners) {
                const double distance = planes_[next].signedDistance(corner.point);
                range = {std::min(range.x, distance), std::max(range.y, distance)};
            }
            known.sides.push_back(uint8_t(sideOfRange(range.x, range.y, scene_.tolerance)));
        }
        return known.sides;
    }

    // Returns the parts in front of and behind a plane that splits the piece.
    std::array<uint32_t, 2> halvesOf(uint32_t piece, uint32_t plane) {
        const auto [found, isNew] = halves_.try_emplace(uint64_t{piece} << 32U | plane);
        if (!isNew) return found->second;
        std::array<std::vector<LabelledCorner>, 2> halves;
        splitPolygon(pieces_[piece].corners, planes_[plane], scene_.tolerance, halves[0], halves[1]);
        for (const int side : {0, 1}) {
            for (LabelledCorner& corner : halves[side]) {
                if (corner.edge == LabelledCorner::kOnCut) corner.edge = plane;
            }
            found->second[side] = numberOf(pieces_[piece].face, std::move(halves[side]));
        }
        return found->second;
    }

    // Returns how many fragments the pieces would be if none were split, once those of one surface are rejoined.
    int countJoined(const PieceList& pieces) {
        const auto sharesSurface = [&](uint32_t a, uint32_t b) { return surfaceOf(a) == surfaceOf(b); };
        if (scene_.onlyOrthogonal || std::ranges::adjacent_find(pieces, sharesSurface) == pieces.end()) {
            return int(pieces.size());
        }
        const auto [found, isNew] = joined_.try_emplace(pieces);
        if (!isNew) return found->second;
        std::vector<Piece> joining;
        for (const uint32_t piece : pieces) {
            joining.push_back(partitioner_.makePiece(pieces_[piece].face, pieces_[piece].corners));
        }
        rejoin(scene_, partitioner_, joining);
        return found->second = int(joining.size());
    }

    // Returns the number of lines on which the pieces cross. Rejoining may undo a split, so only surfaces of one face
    // count.
    int countCrossingLines(const PieceList& pieces) {
        std::bitset<kMaxFacesForOptimum * kMaxFacesForOptimum> lines;
        for (size_t i = 0; i < pieces.size(); ++i) {
            for (size_t k = 0; k < i; ++k) {
                const int line = lines_[pieces_[pieces[i]].face][pieces_[pieces[k]].face];
                if (line > 0 && cross(pieces[i], pieces[k])) lines.set(line - 1);
            }
        }
        return int(lines.count());
    }

private:
    bool cross(uint32_t one, uint32_t other) {
        const auto [found, isNew] = crosses_.try_emplace(uint64_t{one} << 32U | other);
        if (!isNew) return found->second;
        std::array<std::vector<Vec3>, 2> corners;
        for (const LabelledCorner& corner : pieces_[one].corners) corners[0].push_back(corner.point);
        for (const LabelledCorner& corner : pieces_[other].corners) corners[1].push_back(corner.point);
        return found->second = passThrough(corners[0], scene_.planeOf(pieces_[one].face), corners[1],
                                           scene_.planeOf(pieces_[other].face), 4 * scene_.tolerance);
    }

    // Two crossings are on one line if both planes of either hold two far points of the other.
    void numberCrossingLines() {
        std::vector<std::array<Vec3, 2>> known;
        const auto isAlone = [&](uint32_t face) { return scene_.surfaceOf(face).faceCount == 1; };
        for (uint32_t face = 0; face < scene_.faces.size(); ++face) {
            for (uint32_t other = 0; other < face; ++other) {
                if (!isAlone(face) || !isAlone(other) || !cross(face, other)) continue;
                const Plane& own = scene_.planeOf(face);
                const Plane& others = scene_.planeOf(other);
                const auto isOnBoth = [&](const Vec3& point) {
                    return std::max(std::abs(own.signedDistance(point)), std::abs(others.signedDistance(point))) <
                           100 * scene_.tolerance;
                };
                const auto same = std::ranges::find_if(
                    known, [&](const std::array<Vec3, 2>& ends) { return std::ranges::all_of(ends, isOnBoth); });
                lines_[face][other] = int(same - known.begin()) + 1;
                if (same != known.end()) continue;
                const Vec3 along = glm::cross(own.normal, others.normal);
                const Vec3 point =
                    glm::cross(own.offset * others.normal - others.offset * own.normal, along) / glm::dot(along, along);
                known.push_back({point, point + glm::normalize(along) * scene_.bounds.diagonal()});
            }
        }
    }

    struct Known {
        uint32_t face;
        std::vector<LabelledCorner> corners;  // an edge's label is its plane's number, or above those the face's own
        std::vector<uint8_t> sides;
    };

    // A piece is told by its face, and by the planes of its edges with the side of each that it is on.
    uint32_t numberOf(uint32_t face, std::vector<LabelledCorner> corners) {
        Vec3 middle(0);
        for (const LabelledCorner& corner : corners) middle += corner.point / double(corners.size());
        PieceList key;
        for (const LabelledCorner& corner : corners) {
            if (corner.edge >= planes_.size()) continue;
            key.push_back(2 * corner.edge + uint32_t{planes_[corner.edge].signedDistance(middle) > 0});
        }
        std::ranges::sort(key);
        key.push_back(face);
        const auto [found, isNew] = numbers_.try_emplace(std::move(key), pieces_.size());
        if (isNew) pieces_.push_back({face, std::move(corners)});
        return found->second;
    }

    const Scene& scene_;
    Partitioner partitioner_{scene_};
    std::vector<Plane> planes_;
    std::deque<Known> pieces_;
    std::unordered_map<PieceList, uint32_t, HashOfPieceList> numbers_;
    std::unordered_map<uint64_t, std::array<uint32_t, 2>> halves_;
    std::unordered_map<PieceList, int, HashOfPieceList> joined_;
    std::unordered_map<uint64_t, bool> crosses_;
    // For each face and each earlier one, the number from 1 of the line on which they cross, or 0.
    std::array<std::array<int, kMaxFacesForOptimum>, kMaxFacesForOptimum> lines_{};
};

class OptimumSearch {
public:
    OptimumSearch(const Scene& scene, std::span<const Plane> planes, Progress& progress)
        : scene_(scene), store_(scene, planes), progress_(progress) {}

    std::optional<GivenCuts> run(size_t toBeat) {
        PieceList all(scene_.faces.size());
        for (uint32_t face = 0; face < all.size(); ++face) all[face] = face;
        const int budget = int(toBeat) - 1 - store_.countJoined(all);
        if (costOf(all, budget) > budget) return std::nullopt;
        GivenCuts cuts;
        addNodes(all, cuts);
        return cuts;
    }

private:
    // Each is a set of places in a cell's list.
    struct Division {
        uint32_t plane;
        std::array<uint32_t, 4> sides;  // by Side
        int cost;                       // of this cut alone

        uint32_t of(Side side) const { return sides[size_t(side)]; }
    };
    struct Bound {
        int least = 0;
        uint32_t plane = kNoNode;  // once the cost is known to be `least`, the cut that gives it
    };

    static PieceList subsetOf(const PieceList& cell, uint32_t places) {
        PieceList subset;
        for (size_t i = 0; i < cell.size(); ++i) {
            if ((places >> i & 1U) != 0) subset.push_back(cell[i]);
        }
        return subset;
    }

    // Returns `places` with every other piece of the same surfaces.
    uint32_t withSurfaces(const PieceList& cell, uint32_t places) const {
        uint32_t all = 0;
        for (size_t first = 0, end = 0; first < cell.size(); first = end) {
            while (end < cell.size() && store_.surfaceOf(cell[end]) == store_.surfaceOf(cell[first])) ++end;
            const uint32_t run = (1U << end) - (1U << first);
            if ((places & run) != 0) all |= run;
        }
        return all;
    }

    // Returns the pieces that the plane splits, with those of every surface that it splits or parts.
    uint32_t disturbedBy(const PieceList& cell, const Division& division) const {
        return withSurfaces(cell, division.of(Side::Spanning) |
                                      (withSurfaces(cell, division.of(Side::Front)) & division.of(Side::Back)));
    }

    std::array<PieceList, 2> sidesOf(const PieceList& cell, uint32_t plane) {
        std::array<PieceList, 2> sides;
        for (const uint32_t piece : cell) {
            const auto side = Side(store_.sidesOf(piece)[plane]);
            if (side == Side::Front || side == Side::Back) sides[size_t(side)].push_back(piece);
            if (side != Side::Spanning) continue;
            const std::array<uint32_t, 2> halves = store_.halvesOf(piece, plane);
            for (const int half : {0, 1}) sides[half].push_back(halves[half]);
        }
        return sides;
    }

    // Lists the cuts that do something and cost at most `budget`, cheapest first; or else only one that is free.
    std::vector<Division> divisionsOf(const PieceList& cell, int budget) {
        std::vector<Division> divisions(store_.planes().size());
        for (size_t i = 0; i < cell.size(); ++i) {
            const std::vector<uint8_t>& sides = store_.sidesOf(cell[i]);
            for (size_t plane = 0; plane < sides.size(); ++plane) divisions[plane].sides[sides[plane]] |= 1U << i;
        }
        const uint32_t all = (1U << cell.size()) - 1;
        const auto isAlone = [&](uint32_t a, uint32_t b) { return store_.surfaceOf(a) != store_.surfaceOf(b); };
        const bool canRejoin = std::ranges::adjacent_find(cell, std::not_fn(isAlone)) != cell.end();
        size_t kept = 0;
        for (uint32_t plane = 0; plane < divisions.size(); ++plane) {
            Division division = divisions[plane];
            if (division.of(Side::Front) == all || division.of(Side::Back) == all) continue;
            division.plane = plane;
            division.cost = std::popcount(division.of(Side::Spanning));
            if (division.cost == 0 && (!canRejoin || disturbedBy(cell, division) == 0)) return {division};
            if (canRejoin) division.cost = costWithRejoining(cell, division);
            if (division.cost <= budget) divisions[kept++] = division;
        }
        divisions.resize(kept);
        std::ranges::stable_sort(divisions, {}, &Division::cost);
        return divisions;
    }

    int costWithRejoining(const PieceList& cell, const Division& division) {
        const PieceList disturbed = subsetOf(cell, disturbedBy(cell, division));
        const auto [front, back] = sidesOf(disturbed, division.plane);
        return std::max(0, store_.countJoined(front) + store_.countJoined(back) - store_.countJoined(disturbed));
    }

    // Returns the cost of a cut and its two sides if that is at most `budget`, and otherwise a lower bound above it.
    int costOf(const PieceList& cell, const Division& division, int budget) {
        const uint32_t disturbed = disturbedBy(cell, division);
        int back = costOf(subsetOf(cell, division.of(Side::Back) & ~disturbed), budget - division.cost);
        int front = costOf(subsetOf(cell, division.of(Side::Front) & ~disturbed), budget - division.cost - back);
        if (disturbed != 0 && division.cost + front + back <= budget) {
            const std::array<PieceList, 2> sides = sidesOf(cell, division.plane);
            front = std::max(front, boundOf(sides[0]).least);
            back = std::max(back, boundOf(sides[1]).least);
            front = std::max(front, costOf(sides[0], budget - division.cost - back));
            back = std::max(back, costOf(sides[1], budget - division.cost - front));
        }
        return division.cost + front + back;
    }

    // Returns the cell's cost if that is at most `budget`, and otherwise a lower bound above it.
    int costOf(const PieceList& cell, int budget) {
        if (cell.size() < 2 || budget < 0) return 0;
        Bound& bound = boundOf(cell);
        while (bound.plane == kNoNode && bound.least <= budget) {
            checkEffort();
            for (const Division& division : divisionsOf(cell, bound.least)) {
                if (costOf(cell, division, bound.least) > bound.least) continue;
                bound.plane = division.plane;
                break;
            }
            bound.least += int{bound.plane == kNoNode};
        }
        return bound.least;
    }

    Bound& boundOf(const PieceList& cell) {
        const auto [found, isNew] = bounds_.try_emplace(cell);
        if (isNew) found->second.least = store_.countCrossingLines(cell);
        return found->second;
    }

    void checkEffort() {
        constexpr size_t kMaxCellsTried = 1'500'000;
        if (++cellsTried_ % 1024 == 0) progress_.report(double(cellsTried_) / kMaxCellsTried);
        if (cellsTried_ <= kMaxCellsTried) return;
        throw Failure(fmt::format(
            "its faces need so many splits that the search for the optimum gave up, after {} cells", kMaxCellsTried));
    }

    uint32_t addNodes(const PieceList& cell, GivenCuts& cuts) {
        if (cell.empty()) return kNoNode;
        const std::vector<uint8_t>& sides = store_.sidesOf(cell[0]);
        const auto plane = cell.size() == 1
                               ? uint32_t(std::ranges::find(sides, uint8_t(Side::Coplanar)) - sides.begin())
                               : bounds_.at(cell).plane;
        const auto node = uint32_t(cuts.nodes.size());
        cuts.nodes.push_back({scene_.frame.toFile(store_.planes()[plane])});
        const auto [front, back] = sidesOf(cell, plane);
        const std::array children{addNodes(front, cuts), addNodes(back, cuts)};
        cuts.nodes[node].front = children[0];
        cuts.nodes[node].back = children[1];
        return node;
    }

    const Scene& scene_;
    PieceStore store_;
    Progress& progress_;
    std::unordered_map<PieceList, Bound, HashOfPieceList> bounds_;
    size_t cellsTried_ = 0;
};

}  // namespace

std::optional<GivenCuts> searchForFewerFragments(const Scene& scene, std::span<const Plane> planes, size_t toBeat,
                                                 Progress& progress) {
    return OptimumSearch(scene, planes, progress).run(toBeat);
}

}  // namespace bspwalk
