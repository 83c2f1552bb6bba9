#include "bsp/explanation.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/failure.h"
#include "base/parallel.h"
#include "bsp/algorithms/axis_profile.h"
#include "bsp/build_step.h"
#include "bsp/cells.h"
#include "geometry/crossings.h"

namespace bspwalk {
namespace {

AxisProfile profileOfPieces(std::span<const Piece> pieces, int axis, double tolerance) {
    AxisProfile profile(tolerance);
    for (const Piece& piece : pieces) {
        const auto [low, high] =
            std::ranges::minmax(piece.corners(), {}, [&](const LabelledCorner& c) { return c.point[axis]; });
        if (high.point[axis] - low.point[axis] <= 2 * tolerance) {
            profile.addFlat((low.point[axis] + high.point[axis]) / 2);
        } else {
            profile.addInterval(low.point[axis], high.point[axis]);
        }
    }
    profile.sort();
    return profile;
}

// The algorithm may have scored a sample, or only the rectangles; these are the counts of all the pieces. Where a
// great many axis-parallel planes were scored, the pieces are sorted once for them all.
void countSides(std::span<Explanation::Candidate> candidates, std::span<const Piece> pieces, double tolerance,
                Progress& progress) {
    constexpr size_t kMaxCountedOneByOne = 1000;
    std::vector<AxisProfile> profiles;
    for (int axis = 0; axis < 3 && candidates.size() > kMaxCountedOneByOne; ++axis) {
        profiles.push_back(profileOfPieces(pieces, axis, tolerance));
    }
    forEachRun(candidates.size(), 8, [&](size_t begin, size_t end) {
        progress.throwIfCancelled();
        for (Explanation::Candidate& candidate : candidates.subspan(begin, end - begin)) {
            const Plane& plane = candidate.plane;
            if (const int axis = plane.axis(); axis >= 0 && !profiles.empty() && &candidate != candidates.data()) {
                const AxisProfile::Score score = profiles[axis].at(plane.coordinate());
                candidate.front = plane.normal[axis] > 0 ? score.above : score.below;
                candidate.back = plane.normal[axis] > 0 ? score.below : score.above;
                candidate.split = score.crossed;
                continue;
            }
            for (const Piece& piece : pieces) candidate.count(sideOfPiece(piece, plane, tolerance));
        }
    });
}

// Lists the chosen plane, as it faces in the tree, and then each of the others once, at its best score.
std::vector<Explanation::Candidate> rankCandidates(Reasons& reasons, const Plane& chosen) {
    if (reasons.rankPlanes() == 0) reasons.scoreMeaning.clear();
    std::vector<Explanation::Candidate> ranked(1);
    for (Reasons::Scored& one : std::exchange(reasons.scored, {})) {
        const bool isChosen = reasons.keyOf(one.plane) == reasons.keyOf(chosen);
        (isChosen ? ranked[0] : ranked.emplace_back()) = {std::move(one)};
    }
    ranked[0].plane = chosen;
    return ranked;
}

void tellOfCrossings(Reasons& reasons, const Scene& scene, std::span<const Piece> pieces) {
    const auto cornersOf = [&](size_t piece, std::vector<Vec3>& corners) {
        for (const LabelledCorner& corner : pieces[piece].corners()) corners.push_back(corner.point);
        return scene.planeOf(pieces[piece].face);
    };
    const Crossings crossings = findCrossings(pieces.size(), cornersOf, scene.tolerance);
    if (crossings.pairs == 0) return;
    reasons.note("crossing", "pairs of pieces that pass through each other", double(crossings.pairs));
    reasons.say(
        fmt::format("{} in this cell. The papers assume that none do, and any tree must split one of each pair.",
                    sentenceOf(crossings, "pieces")));
}

void tellOfChoice(Explanation& explanation, const Scene& scene, std::span<const Piece> pieces, const Cut& cut,
                  Progress& progress) {
    constexpr size_t kMaxSplitPieces = 4000;
    explanation.kind = cut.kind;
    explanation.pieces = pieces.size();
    if (explanation.reasons.why.empty()) explanation.reasons.say(describe(cut.kind).reason);
    tellOfCrossings(explanation.reasons, scene, pieces);
    explanation.candidates = rankCandidates(explanation.reasons, cut.plane);
    countSides(explanation.candidates, pieces, scene.tolerance, progress);
    for (Explanation::Candidate& candidate : explanation.candidates) {
        candidate.plane = scene.frame.toFile(candidate.plane);
    }
    for (const Piece& piece : pieces) {
        if (explanation.splitPieces.size() == kMaxSplitPieces) break;
        if (piece.face == cut.face || sideOfPiece(piece, cut.plane, scene.tolerance) != Side::Spanning) continue;
        std::vector<Vec3>& corners = explanation.splitPieces.emplace_back();
        for (const LabelledCorner& corner : piece.corners()) corners.push_back(scene.frame.toFile(corner.point));
    }
}

// Returns whether Partitioner::partition() would part the pieces by this cut, without changing them.
bool partsAnything(std::span<const Piece> pieces, const Cut& cut, double tolerance) {
    const Side first = sideOfPiece(pieces[0], cut.plane, tolerance);
    return cut.isKept || first == Side::Coplanar || first == Side::Spanning ||
           std::ranges::any_of(pieces, [&](const Piece& piece) {
               return piece.face == cut.face || sideOfPiece(piece, cut.plane, tolerance) != first;
           });
}

}  // namespace

void checkNodeExists(uint32_t node, size_t nodes) {
    if (node >= nodes) {
        throw Failure(fmt::format("there is no node {}: the tree has {}, numbered from 0", node, nodes));
    }
}

Explanation explainNode(const Tree& tree, const Algorithm& algorithm, const BuildOptions& options, uint32_t node,
                        Progress& progress) {
    const Scene& scene = *tree.scene;
    checkNodeExists(node, tree.nodes.size());
    if (tree.nodes[node].isTangle()) {
        throw Failure(fmt::format("node {} is a tangle, and no cut. {}", node, describe(CutKind::Tangle).reason));
    }
    const BuildOptions prepared =
        algorithm.prepare != nullptr ? algorithm.prepare(tree.scene, options, progress) : options;
    progress.begin("Making the cuts above it again");
    const std::vector<uint32_t> path = pathTo(tree, node);
    Partitioner partitioner(scene);
    std::vector<Piece> coplanar;
    UncutCell cell = rootCell(scene, algorithm, prepared, partitioner);
    Explanation explanation{node};
    for (size_t depth = 0;;) {
        progress.report(double(depth) / double(path.size()));
        const bool isThere = depth + 1 == path.size();
        explanation.reasons = {.tolerance = scene.tolerance};
        Cut cut = chooseCut(scene, cell, isThere ? &explanation.reasons : nullptr);
        const bool isTheNodes = cut.plane == tree.nodes[path[depth]].plane;
        if (isThere && isTheNodes && partsAnything(cell.pieces, cut, scene.tolerance)) {
            explanation.cutsLeftOut = cell.idleCuts;
            tellOfChoice(explanation, scene, cell.pieces, cut, progress);
            return explanation;
        }
        CutCell made = makeCut(std::move(cell), std::move(cut), partitioner, coplanar);
        const bool goesOn = !made.makesNode || (isTheNodes && !isThere);
        const bool inFront =
            made.makesNode ? goesOn && tree.nodes[path[depth]].front == path[depth + 1] : !made.front.pieces.empty();
        cell = std::move(inFront ? made.front : made.back);
        if (!goesOn || cell.pieces.empty()) {
            throw Failure(fmt::format("the tree was not built by {} with these options", algorithm.name));
        }
        depth += size_t{made.makesNode};
    }
}

std::string equationOf(const Plane& plane) {
    // Turning a plane into the file's coordinates and back may leave it a rounding error off its axis.
    if (const int axis = greatestAxis(glm::abs(plane.normal)); std::abs(plane.normal[axis]) > 1 - 1e-14) {
        return fmt::format("{} = {:.6g}", "xyz"[axis], plane.offset / plane.normal[axis] + 0.0);
    }
    std::string text;
    for (int axis = 0; axis < 3; ++axis) {
        const double part = plane.normal[axis];
        if (std::abs(part) < 0.005) continue;
        text += text.empty() ? fmt::format("{:.2f}{}", part, "xyz"[axis])
                             : fmt::format(" {} {:.2f}{}", part < 0 ? '-' : '+', std::abs(part), "xyz"[axis]);
    }
    return fmt::format("{} = {:.5g}", text, plane.offset + 0.0);
}

}  // namespace bspwalk
