#include "bsp/splitter.h"

#include <algorithm>

namespace bspwalk {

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
