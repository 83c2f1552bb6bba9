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
    if (cell.reasons != nullptr) {
        std::vector<uint32_t> faces;
        faces.reserve(free.size());
        for (const auto& one : free) faces.push_back(one.second->face);
        tellOfFreeCut(cell, faces);
    }
    return Cut::along(cell.scene, free[free.size() / 2].second->face, CutKind::Free);
}

void tellOfFreeCut(const Cell& cell, std::span<const uint32_t> faces, const char* rule) {
    Reasons& reasons = *cell.reasons;
    reasons.beginScoring("", false);
    for (const uint32_t face : faces) reasons.scored.push_back({cell.scene.planeOf(face)});
    reasons.note("free", "faces with no edge inside the cell", double(faces.size()));
    reasons.note("planes", "the planes that those lie in", double(reasons.rankPlanes()));
    reasons.say(
        faces.size() == 1
            ? "One face has no edge inside the cell. Its plane can split only what crosses the face itself, "
              "so it is taken at once."
            : fmt::format("{} faces have no edge inside the cell, so each is a free cut, and none is scored. {}",
                          faces.size(), rule));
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
