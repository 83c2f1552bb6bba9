#include "bsp/partition.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {

LabelledCorner* Partitioner::allocate(size_t corners) {
    if (corners < spare_.size() && !spare_[corners].empty()) {
        LabelledCorner* room = spare_[corners].back();
        spare_[corners].pop_back();
        return room;
    }
    constexpr size_t kBlock = 16384;
    if (blocks_.empty() || blocks_.back().size() + corners > blocks_.back().capacity()) {
        blocks_.emplace_back().reserve(std::max(kBlock, corners));
    }
    std::vector<LabelledCorner>& block = blocks_.back();
    block.resize(block.size() + corners);
    return &block[block.size() - corners];
}

Piece Partitioner::makePiece(uint32_t face, std::span<const LabelledCorner> corners, LabelledCorner* room) {
    Box box;
    uint16_t innerEdges = 0;
    for (const LabelledCorner& corner : corners) {
        box.add(corner.point);
        innerEdges += (corner.edge & Piece::kOnBoundary) == 0;
    }
    if (room == nullptr) room = allocate(corners.size());
    std::ranges::copy(corners, room);
    constexpr double kRounding = 0x1p-24;
    const glm::vec3 low = box.low - glm::abs(box.low) * kRounding;
    const glm::vec3 high = box.high + glm::abs(box.high) * kRounding;
    return {low, face, high, uint16_t(corners.size()), innerEdges, false, room};
}

Piece Partitioner::wholeFace(uint32_t face) {
    front_.clear();
    for (const Vec3& point : scene_.cornersOf(face)) front_.push_back({point, uint32_t(front_.size())});
    Piece piece = makePiece(face, front_, nullptr);
    // The root cell is the box around the scene.
    for (int axis = 0; axis < 3; ++axis) {
        if (scene_.planeOf(face).axis() == axis) continue;
        for (const double end : {scene_.bounds.low[axis], scene_.bounds.high[axis]}) {
            if (piece.low[axis] - scene_.tolerance <= end && end <= piece.high[axis] + scene_.tolerance) {
                settle(piece, Plane::atCoordinate(axis, end));
            }
        }
    }
    return piece;
}

// Finds the piece's side, and marks its edges that lie in the plane.
Side Partitioner::settle(Piece& piece, const Plane& plane) const {
    const double tolerance = scene_.tolerance;
    double least = 0;
    double greatest = 0;
    LabelledCorner* previous = &piece.corners().back();
    bool previousInPlane = std::abs(plane.signedDistance(previous->point)) <= tolerance;
    for (LabelledCorner& corner : piece.corners()) {
        const double distance = plane.signedDistance(corner.point);
        least = std::min(least, distance);
        greatest = std::max(greatest, distance);
        const bool inPlane = std::abs(distance) <= tolerance;
        if (inPlane && previousInPlane && (previous->edge & Piece::kOnBoundary) == 0) {
            previous->edge |= Piece::kOnBoundary;
            --piece.innerEdges;
        }
        previous = &corner;
        previousInPlane = inPlane;
    }
    return sideOfRange(least, greatest, tolerance);
}

uint32_t Partitioner::partition(const Cut& cut, std::vector<Piece>& pieces, std::vector<Piece>& back,
                                std::vector<Piece>& coplanar) {
    const Plane& plane = cut.plane;
    const Vec3 halfNormal = plane.normal / 2.0;
    const Vec3 halfSlopes = glm::abs(halfNormal);
    uint32_t splits = 0;
    size_t kept = 0;
    for (Piece piece : pieces) {
        const double middle = glm::dot(halfNormal, Vec3(piece.high) + Vec3(piece.low)) - plane.offset;
        const double reach = glm::dot(halfSlopes, Vec3(piece.high) - Vec3(piece.low)) + scene_.tolerance;
        Side side = middle > 0 ? Side::Front : Side::Back;
        if (std::abs(middle) <= reach) side = settle(piece, plane);
        if (piece.face == cut.face) side = Side::Coplanar;
        switch (side) {
            case Side::Front: pieces[kept++] = piece; break;
            case Side::Back: back.push_back(piece); break;
            case Side::Coplanar: coplanar.push_back(piece); break;
            case Side::Spanning: {
                splitPolygon(piece.corners(), plane, scene_.tolerance, front_, back_);
                const bool fits = front_.size() <= piece.cornerCount;
                if (!fits && piece.cornerCount < spare_.size()) spare_[piece.cornerCount].push_back(piece.firstCorner);
                pieces[kept++] = makePiece(piece.face, front_, fits ? piece.firstCorner : nullptr);
                back.push_back(makePiece(piece.face, back_, nullptr));
                ++splits;
                if (splitsOfObjects_.empty()) splitsOfObjects_.resize(scene_.mesh->objects.size());
                ++splitsOfObjects_[scene_.surfaceOf(piece.face).object];
            }
        }
    }
    pieces.resize(kept);
    return splits;
}

}  // namespace bspwalk
