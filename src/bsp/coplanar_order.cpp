#include "bsp/coplanar_order.h"

#include <algorithm>
#include <tuple>

namespace bspwalk {

void orderCoplanar(const Scene& scene, const Plane& plane, std::span<Piece> pieces) {
    if (pieces.size() < 2) return;
    struct Entry {
        Piece piece;
        const Surface* surface;
        bool facesFront;
        uint32_t rank;     // a place in the file
        uint32_t nesting;  // how many larger surfaces it was moved behind
    };
    thread_local std::vector<Entry> entries;
    entries.clear();
    for (const Piece& piece : pieces) {
        const Surface& surface = scene.surfaceOf(piece.face);
        entries.push_back(
            {piece, &surface, glm::dot(surface.plane.normal, plane.normal) >= 0, surface.firstPolygon, 0});
    }
    std::ranges::sort(entries, {}, [](const Entry& e) { return std::pair(-e.surface->area, e.piece.face); });

    // Only the largest surfaces are tried as backings, which keeps a tiled floor from taking quadratic time.
    constexpr size_t kMaxBackings = 64;
    thread_local std::vector<const Entry*> backings;
    backings.clear();
    for (Entry& entry : entries) {
        for (const Entry* backing : backings) {
            if (backing->surface->area > 1.001 * entry.surface->area &&
                backing->surface->box.grown(4 * scene.tolerance).contains(entry.surface->box)) {
                std::tie(entry.rank, entry.nesting) =
                    std::max(std::pair(entry.rank, entry.nesting), std::pair(backing->rank, backing->nesting + 1));
            }
        }
        if (backings.size() < kMaxBackings && (backings.empty() || backings.back()->surface != entry.surface)) {
            backings.push_back(&entry);
        }
    }
    std::ranges::sort(entries, {}, [](const Entry& e) {
        return std::tuple(e.facesFront, e.rank, e.nesting, e.surface->firstPolygon, e.piece.face);
    });
    std::ranges::transform(entries, pieces.begin(), &Entry::piece);
}

}  // namespace bspwalk
