#include "bsp/rejoin.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Pieces may have dents within the tolerance, and the line of a dent deviates further from a longer polygon.
bool isConvex(std::span<const LabelledCorner> corners, const Vec3& normal, double tolerance) {
    for (size_t i = 0; i < corners.size(); ++i) {
        const Vec3 inward = glm::cross(normal, corners[(i + 1) % corners.size()].point - corners[i].point);
        const double least = glm::dot(inward, corners[i].point) - tolerance * glm::length(inward);
        if (std::ranges::any_of(corners, [&](const LabelledCorner& c) { return glm::dot(inward, c.point) < least; })) {
            return false;
        }
    }
    return true;
}

// Two convex polygons have a convex union only if they share a whole edge. `joined` is that union, if so.
bool join(const Scene& scene, const Piece& first, const Piece& second, std::vector<LabelledCorner>& joined) {
    const double slack = scene.seamTolerance();
    const auto same = [&](const Vec3& p, const Vec3& q) { return glm::dot(p - q, p - q) <= slack * slack; };
    const auto at = [](const Piece& piece, size_t i) -> const Vec3& {
        return piece.corners()[i % piece.cornerCount].point;
    };
    const Vec3& normal = scene.planeOf(first.face).normal;
    for (size_t i = 0; i < first.cornerCount; ++i) {
        for (size_t j = 0; j < second.cornerCount; ++j) {
            if (!same(at(first, i), at(second, j + 1)) || !same(at(first, i + 1), at(second, j))) continue;
            joined.clear();
            // Each piece's run starts at an end of the shared edge, where the outline may be straight or dented.
            const auto addRun = [&](const Piece& piece, size_t start, const Vec3& before) {
                const Vec3 chord = at(piece, start + 1) - before;
                const double bulge = glm::dot(glm::cross(at(piece, start) - before, chord), normal);
                const bool straight = distanceToSegment(at(piece, start), before, at(piece, start + 1)) <= slack;
                for (size_t k = straight ? 1 : 0; k + 1 < piece.cornerCount; ++k) {
                    joined.push_back({at(piece, start + k), LabelledCorner::kOnCut});
                }
                return straight || bulge > 0;
            };
            return addRun(first, i + 1, at(second, j + second.cornerCount - 1)) &&
                   addRun(second, j + 1, at(first, i + first.cornerCount - 1)) && joined.size() >= 3 &&
                   isConvex(joined, normal, scene.tolerance);
        }
    }
    return false;
}

bool boxesTouch(const Piece& a, const Piece& b, float slack) {
    const glm::vec3 gap = glm::max(a.low - b.high, b.low - a.high);
    return std::max({gap.x, gap.y, gap.z}) <= slack;
}

}  // namespace

void rejoin(const Scene& scene, Partitioner& partitioner, std::vector<Piece>& pieces) {
    constexpr uint32_t kMaxFaces = 256;
    thread_local std::vector<LabelledCorner> joined;
    size_t kept = 0;
    size_t firstOfSurface = 0;
    for (Piece piece : pieces) {
        const Surface& surface = scene.surfaceOf(piece.face);
        if (kept > 0 && &scene.surfaceOf(pieces[kept - 1].face) != &surface) firstOfSurface = kept;
        // Both this search and the later one for a fragment's creases grow with the surface.
        for (size_t other = firstOfSurface; other < kept && surface.faceCount <= kMaxFaces;) {
            if (!boxesTouch(piece, pieces[other], scene.tolerance) || !join(scene, pieces[other], piece, joined)) {
                ++other;
                continue;
            }
            piece = partitioner.makePiece(pieces[other].face, joined);
            piece.rejoined = true;
            pieces[other] = pieces[--kept];
            other = firstOfSurface;
        }
        pieces[kept++] = piece;
    }
    pieces.resize(kept);
}

}  // namespace bspwalk
