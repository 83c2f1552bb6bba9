#include "bsp/splitter.h"

#include <algorithm>

namespace bspwalk {

Side Piece::sideOf(const Plane& plane, double tolerance) const {
    double least = 0;
    double greatest = 0;
    for (const LabelledCorner& corner : corners()) {
        const double distance = plane.signedDistance(corner.point);
        least = std::min(least, distance);
        greatest = std::max(greatest, distance);
    }
    return sideOfRange(least, greatest, tolerance);
}

const Piece* middleFreePiece(const Cell& cell) {
    const auto first = std::ranges::find_if(cell.pieces, &Piece::isFree);
    if (first == cell.pieces.end()) return nullptr;
    const Vec3& normal = cell.scene.planeOf(first->face).normal;
    std::vector<std::pair<double, const Piece*>> free;
    for (const Piece& piece : std::span(first, cell.pieces.end())) {
        if (piece.isFree()) free.emplace_back(glm::dot(normal, Vec3(piece.low) + Vec3(piece.high)), &piece);
    }
    std::ranges::nth_element(free, free.begin() + free.size() / 2);
    return free[free.size() / 2].second;
}

}  // namespace bspwalk
