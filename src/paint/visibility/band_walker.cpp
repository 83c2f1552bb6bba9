#include "paint/visibility/band_walker.h"
#include "paint/visibility/tangle_items.h"

namespace bspwalk {
namespace {

class BandWalker {
public:
    BSPWALK_INLINE BandWalker(const PosedModel& model, const Projection& view, const WalkSettings& settings, Band& band)
        : model_(model), view_(view), settings_(settings), band_(band), screen_(view, band.left, band.width) {}

    BSPWALK_INLINE void walk() {
        band_.stack.assign(1, {model_.root(), 0, Visit::Enter});
        while (!band_.stack.empty() && !band_.mask.full()) {
            Visit visit = band_.stack.back();
            band_.stack.pop_back();
            if (visit.step == Visit::Enter && !descend(visit)) continue;
            visitFragments(model_.node(visit.node), visit.rank);
        }
        tryProbesUpTo(UINT32_MAX);
    }

private:
    using Visit = Band::Visit;

    BSPWALK_INLINE void countEffort(const PixelRange& range) {
        ++band_.effort[unsigned(range.left + range.right) / (2 * CoverageMask::kTileWidth)];
    }

    BSPWALK_INLINE void tryProbesUpTo(uint32_t rank) {
        for (; nextProbe_ < settings_.probes.size() && settings_.probes[nextProbe_].rank <= rank; ++nextProbe_) {
            band_.probeShows[nextProbe_] = shows(settings_.probes[nextProbe_].corners);
        }
    }

    // Not inlined: each copy of paint() takes a second to compile, and probes are few.
    __attribute__((noinline)) bool shows(std::span<const VertexPlace> places) {
        return places.empty() || paint(places, false) > 0;
    }

    // Goes down the near sides, leaving what comes after each on the stack. Returns false if all that is left there is
    // hidden; otherwise `visit` becomes that of the nearest fragments.
    BSPWALK_INLINE bool descend(Visit& visit) {
        const uint32_t rank = visit.rank;
        uint32_t index = visit.node;
        while (true) {
            const WalkNode& node = model_.node(index);
            const PixelRange range = band_.mask.pixelsWithin(screen_.boundsOf(node.low, node.high), 0);
            if (range.empty()) return false;
            countEffort(range);
            if (!band_.mask.anyClear(range)) return false;
            fetchAhead(index, node);
            const bool inFront = view_.seesFrontOf(node.plane);
            const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
            const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
            if (farCount > 0) {
                const uint32_t far = inFront ? node.back : model_.frontOf(index);
                __builtin_prefetch(&model_.node(far));
                band_.stack.push_back({far, rank + nearCount + node.ownFragments, Visit::Enter});
            }
            visit = {index, rank + nearCount, Visit::Fragments};
            if (nearCount == 0) return true;
            if (node.ownFragments > 0) band_.stack.push_back(visit);
            index = inFront ? model_.frontOf(index) : node.back;
        }
    }

    // A third of a walk's time would go in waiting for corners to come from memory. A subtree's are all together, as
    // its nodes and fans are, so those of a small one are sent for at once.
    BSPWALK_INLINE void fetchAhead(uint32_t index, const WalkNode& node) {
        constexpr uint32_t kFewFragments = 48;
        if (node.firstFragment - fetched_.first < fetched_.second || !model_.isInPreorder(index)) return;
        const bool isSmall = node.fragments() <= kFewFragments;
        const uint32_t count = isSmall ? node.fragments() : std::min(node.ownFragments, kFewFragments);
        if (count == 0) return;
        const Fan& last = model_.fan(node.firstFragment + count - 1);
        const Fan& first = model_.fan(node.firstFragment);
        if (isSmall) {
            const uint32_t nodes = node.backFragments > 0 ? node.back + 1 - index : std::min(count, 2U);
            for (uint32_t i = 1; i < nodes; ++i) __builtin_prefetch(&node + i);
            fetched_ = {node.firstFragment, count};
        }
        const VertexPlace* const places = model_.ringOf(first).data();
        for (uint32_t i = 0; i < last.firstVertex + last.vertexCount - first.firstVertex; i += 4) {
            __builtin_prefetch(places + i);
        }
    }

    // The reverse of the paint order: those facing the eye come first.
    BSPWALK_INLINE void visitFragments(const WalkNode& node, uint32_t rank) {
        tryProbesUpTo(rank);
        if (node.facingBack == WalkNode::kTangle) return visitTangle(node, rank);
        const bool inFront = view_.seesFrontOf(node.plane);
        uint32_t place = inFront ? 0 : node.facingBack;
        for (uint32_t i = 0; i < node.ownFragments; ++i) {
            place = (place == 0 ? node.ownFragments : place) - 1;
            const uint32_t fragment = node.firstFragment + place;
            if (settings_.isHidden(fragment)) continue;
            if (settings_.leavesOutBacks && (place < node.facingBack) == inFront && model_.fan(fragment).isOneSided) {
                continue;
            }
            if (!settings_.culling.mask) {
                band_.items.push_back({rank + i, fragment, 1});
                continue;
            }
            const Fan& fan = model_.fan(fragment);
            const uint32_t pixels = paint(model_.ringOf(fan), settings_.isOpaque(fan));
            if (pixels == 0) continue;
            band_.items.push_back({rank + i, fragment, pixels});
            band_.items.back().show(shown_.movedBy(band_.left, 0));
        }
    }

    bool isLeftOut(uint32_t fragment) const {
        if (settings_.isHidden(fragment)) return true;
        return settings_.leavesOutBacks && model_.fan(fragment).isOneSided && facesAway(model_, fragment, view_);
    }

    // A tangle's fragments have no order, so all are tested against the mask before any sets bits.
    BSPWALK_INLINE void visitTangle(const WalkNode& node, uint32_t rank) {
        const size_t first = band_.items.size();
        for (uint32_t i = 0; i < node.ownFragments; ++i) {
            const uint32_t fragment = node.firstFragment + node.ownFragments - 1 - i;
            if (!isLeftOut(fragment)) band_.items.push_back({rank + i, fragment, 1});
        }
        if (!settings_.culling.mask) return;
        for (const bool sets : {false, true}) {
            size_t kept = first;
            for (DrawItem item : std::span(band_.items).subspan(first)) {
                const Fan& fan = model_.fan(item.fragment);
                const uint32_t pixels = !sets || settings_.isOpaque(fan) ? paint(model_.ringOf(fan), sets) : 0;
                if (!sets) item.pixels = pixels;
                if (item.pixels > 0) band_.items[kept++] = item;
            }
            band_.items.resize(kept);
        }
    }

    // Returns the area of the polygon's box if it shows, else 0. One that a section cuts hides nothing.
    BSPWALK_INLINE uint32_t paint(std::span<const VertexPlace> places, bool opaque) {
        ScreenPolygon& polygon = band_.polygon;
        if (screen_.project(places, polygon)) {
            const PixelRange range = band_.mask.pixelsWithin(polygon.bounds, view_.snapError);
            if (range.empty()) return 0;
            countEffort(range);
            if (!band_.mask.anyClear(range)) return 0;
            if (screen_.isWithinGuardBand(polygon)) return rasterise(polygon, range, opaque);
        }
        if (!screen_.clip(places, polygon)) return 0;
        const PixelRange range = band_.mask.pixelsWithin(polygon.bounds, polygon.snapError);
        return range.empty() ? 0 : rasterise(polygon, range, opaque);
    }

    BSPWALK_INLINE uint32_t rasterise(const ScreenPolygon& polygon, const PixelRange& range, bool opaque) {
        const int count = polygon.count;
        const bool isAnticlockwise = polygon.signedArea() > 0;
        if (band_.edges.size() < size_t(count)) band_.edges.resize(count);
        for (int from = count - 1, to = 0; to < count; from = to++) {
            band_.edges[to] = CoverageMask::makeEdge(polygon.x(from), polygon.y(from), polygon.x(to), polygon.y(to),
                                                     isAnticlockwise, polygon.snapError);
        }
        shown_ = band_.mask.paint({band_.edges.data(), size_t(count)}, polygon.bounds, range, polygon.snapError,
                                  opaque && polygon.mayHide);
        return shown_.empty() ? 0 : range.area();
    }

    const PosedModel model_;
    const Projection view_;
    const WalkSettings settings_;
    Band& band_;
    size_t nextProbe_ = 0;
    std::pair<uint32_t, uint32_t> fetched_;  // the first fragment and a count
    PixelRange shown_{};                     // of the polygon that was last found to show
    const ScreenProjector screen_;
};

BSPWALK_FOR_EACH_PROCESSOR void walk(const PosedModel& model, const Projection& projection,
                                     const WalkSettings& settings, Band& band) {
    BandWalker(model, projection, settings, band).walk();
}

}  // namespace

void walkBand(const PosedModel& model, const Projection& projection, const WalkSettings& settings, Band& band) {
    band.items.clear();
    band.effort.fill(0);
    band.probeShows.assign(settings.probes.size(), 0);
    band.mask.reset(band.width, projection.height);
    if (settings.patches != nullptr) band.mask.coverAllBut(*settings.patches, band.left);
    walk(model, projection, settings, band);
}

}  // namespace bspwalk
