#include "bsp/build_step.h"

#include <fmt/format.h>

#include "base/assertion.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// What is left of a box in front of a plane, if that is axis-parallel.
Box boxInFront(Box box, const Plane& plane) {
    const int axis = plane.axis();
    if (axis >= 0 && plane.normal[axis] > 0) box.low[axis] = std::max(box.low[axis], plane.coordinate());
    if (axis >= 0 && plane.normal[axis] < 0) box.high[axis] = std::min(box.high[axis], plane.coordinate());
    return box;
}

}  // namespace

UncutCell rootCell(const Scene& scene, const Algorithm& algorithm, const BuildOptions& options,
                   Partitioner& partitioner, std::span<const uint32_t> faces) {
    UncutCell root{{}, scene.bounds, options.seed, algorithm.start(scene, options)};
    const size_t count = faces.empty() ? scene.faces.size() : faces.size();
    root.pieces.reserve(count);
    for (uint32_t i = 0; i < count; ++i) root.pieces.push_back(partitioner.wholeFace(faces.empty() ? i : faces[i]));
    return root;
}

Cut chooseCut(const Scene& scene, const UncutCell& cell, Reasons* reasons) {
    BSPWALK_ASSERT(!cell.pieces.empty());
    // Rounding on a far outlier can make an algorithm ask for the same useless cut for ever.
    const size_t maxIdleCuts = 4096 + 64 * cell.pieces.size();
    if (cell.idleCuts <= maxIdleCuts) return cell.splitter->choose({scene, cell.pieces, cell.box, cell.seed, reasons});
    if (reasons != nullptr) {
        reasons->say(fmt::format("The last {} cuts parted nothing, so the first face is taken.", cell.idleCuts));
    }
    return Cut::along(scene, cell.pieces[0].face, CutKind::Fallback);
}

CutCell makeCut(UncutCell cell, Cut cut, Partitioner& partitioner, std::vector<Piece>& coplanar,
                std::vector<Piece> spare) {
    UncutCell front{std::move(cell.pieces), boxInFront(cell.box, cut.plane), mixBits(cell.seed, 1),
                    std::move(cut.front)};
    UncutCell back{std::move(spare), boxInFront(cell.box, cut.plane.flipped()), mixBits(cell.seed, 0),
                   std::move(cut.back)};
    coplanar.clear();
    const auto count = double(front.pieces.size());
    const uint32_t splits = partitioner.partition(cut, front.pieces, back.pieces, coplanar);
    if (!back.splitter && !back.pieces.empty()) back.splitter = cell.splitter;
    if (!front.splitter) front.splitter = std::move(cell.splitter);
    const bool makesNode = cut.isKept || !coplanar.empty() || (!front.pieces.empty() && !back.pieces.empty());
    front.growth = back.growth = cell.growth * (1 + splits / count);
    if (!makesNode) front.idleCuts = back.idleCuts = cell.idleCuts + 1;
    return {std::move(cut), std::move(front), std::move(back), splits, makesNode};
}

}  // namespace bspwalk
