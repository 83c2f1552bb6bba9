#include "bsp/splitter.h"

#include <fmt/format.h>

#include <algorithm>

namespace bspwalk {

std::optional<Cut> freePieceCut(const Cell& cell) {
    const auto first = std::ranges::find_if(cell.pieces, &Piece::isFree);
    if (first == cell.pieces.end()) return std::nullopt;
    const Vec3& normal = cell.scene.planeOf(first->face).normal;
    std::vector<std::pair<double, const Piece*>> free;
    for (const Piece& piece : std::span(first, cell.pieces.end())) {
        if (piece.isFree()) free.emplace_back(glm::dot(normal, Vec3(piece.low) + Vec3(piece.high)), &piece);
    }
    std::ranges::nth_element(free, free.begin() + free.size() / 2);
    tellOfFreeCut(cell, free.size());
    return Cut::along(cell.scene, free[free.size() / 2].second->face, CutKind::Free);
}

void tellOfFreeCut(const Cell& cell, size_t count) {
    if (cell.reasons == nullptr) return;
    cell.reasons->note("free", "faces that reach right across the cell", double(count));
    cell.reasons->say(
        count == 1
            ? "One face reaches right across the cell. Its plane can split only what crosses the face itself, so it is "
              "taken at once."
            : fmt::format(
                  "{} faces reach right across the cell, so their planes are taken at once, the middle one first.",
                  count));
}

Side sideOfPiece(const Piece& piece, const Plane& plane, double tolerance) {
    const Vec2 range = Box{piece.low, piece.high}.rangeAlong(plane.normal) - plane.offset;
    if (range.x > tolerance) return Side::Front;
    if (range.y < -tolerance) return Side::Back;
    Vec2 reached(0);
    for (const LabelledCorner& corner : piece.corners()) {
        const double distance = plane.signedDistance(corner.point);
        reached = {std::min(reached.x, distance), std::max(reached.y, distance)};
    }
    return sideOfRange(reached.x, reached.y, tolerance);
}

}  // namespace bspwalk
