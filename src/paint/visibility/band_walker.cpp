#include "paint/visibility/band_walker.h"

#include <cstring>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Than the near plane, which the driver clips by with its own rounding.
constexpr float kJustNearer = 0.99F;
constexpr float kJustFarther = 1.01F;

// Corners as four lanes each of x, y and depth, before division by depth.
struct Projected {
    Floats4 x;
    Floats4 y;
    Floats4 depth;
    Floats4 clearance;  // from the nearest clipping plane
};

class BandWalker {
public:
    BSPWALK_INLINE BandWalker(const PosedModel& model, const Projection& view, const WalkSettings& settings, Band& band)
        : model_(model),
          view_(view),
          settings_(settings),
          band_(band),
          across_(shifted(view.across, 0.5F * float(view.width - 1) - float(band.left) + view.jitter.x)),
          upward_(shifted(view.upward, 0.5F * float(view.height - 1) + view.jitter.y)),
          guardBand_(2.0F * float(std::max(view.width, view.height))),
          // A box does not hold its fragments' dilation, which is largest at a mitre in a corner of the picture.
          boxMargin_(view.snapError +
                     8 * view.dilation * std::max(glm::length(view.across), float(view.width) * (1 - view.divisor.w))) {
    }

    BSPWALK_INLINE void walk() {
        band_.stack.assign(1, {model_.root(), 0, Visit::Enter});
        while (!band_.stack.empty() && !band_.mask.full()) {
            Visit visit = band_.stack.back();
            band_.stack.pop_back();
            if (visit.step < Visit::Fragments && !descend(visit)) continue;
            visitFragments(model_.node(visit.node), visit.rank, visit.step == Visit::Fragments);
        }
        tryProbesUpTo(UINT32_MAX);
    }

private:
    using Visit = Band::Visit;

    glm::vec4 shifted(const glm::vec3& row, float pixels) const { return glm::vec4(row, 0) + view_.divisor * pixels; }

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
        bool tested = visit.step == Visit::Enter;
        while (true) {
            const WalkNode& node = model_.node(index);
            if (tested) {
                const PixelRange range = boxPixels(node);
                if (range.empty()) return false;
                countEffort(range);
                if (!band_.mask.anyClear(range)) return false;
                tested = node.fragments() > settings_.culling.wholeSubtreeUpTo ||
                         range.area() > kPixelsToAnUntestedFragment * settings_.culling.wholeSubtreeUpTo;
            }
            if (tested) fetchAhead(index, node);
            const bool inFront = view_.seesFrontOf(node.plane);
            const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
            const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
            if (farCount > 0) {
                const uint32_t far = inFront ? node.back : model_.frontOf(index);
                __builtin_prefetch(&model_.node(far));
                band_.stack.push_back(
                    {far, rank + nearCount + node.ownFragments, tested ? Visit::Enter : Visit::EnterUntested});
            }
            visit = {index, rank + nearCount, tested ? Visit::Fragments : Visit::FragmentsUntested};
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
    BSPWALK_INLINE void visitFragments(const WalkNode& node, uint32_t rank, bool tested) {
        tryProbesUpTo(rank);
        if (node.facingBack == WalkNode::kTangle) return visitTangle(node, rank, tested);
        const bool inFront = view_.seesFrontOf(node.plane);
        uint32_t place = inFront ? 0 : node.facingBack;
        for (uint32_t i = 0; i < node.ownFragments; ++i) {
            place = (place == 0 ? node.ownFragments : place) - 1;
            const uint32_t fragment = node.firstFragment + place;
            if (isHidden(fragment)) continue;
            if (settings_.leavesOutBacks && (place < node.facingBack) == inFront && model_.fan(fragment).isOneSided) {
                continue;
            }
            if (!tested || !settings_.culling.mask) {
                band_.items.push_back({rank + i, fragment, 1});
                continue;
            }
            const Fan& fan = model_.fan(fragment);
            const uint32_t pixels = paint(model_.ringOf(fan), isOpaque(fan));
            if (pixels == 0) continue;
            band_.items.push_back({rank + i, fragment, pixels});
            band_.items.back().show(shown_.movedBy(band_.left, 0));
        }
    }

    BSPWALK_INLINE bool isOpaque(const Fan& fan) const {
        return fan.coverage == Coverage::Opaque ||
               (fan.coverage == Coverage::CutOut && !opensCutOuts(settings_.shading));
    }

    BSPWALK_INLINE bool isHidden(uint32_t fragment) const {
        if (fragment < settings_.hidden.size()) return settings_.hidden[fragment] != 0;
        return !settings_.hiddenInTail.empty() && settings_.hiddenInTail[fragment - settings_.hidden.size()] != 0;
    }

    bool isLeftOut(uint32_t fragment) const {
        if (isHidden(fragment)) return true;
        if (!settings_.leavesOutBacks || !model_.fan(fragment).isOneSided) return false;
        // An explosion moves the vertices, and not the scene's planes.
        const Vec3 normal = model_.planeOf(fragment).normal;
        return !view_.seesFrontOf({normal, glm::dot(normal, Vec3(model_.ringOf(model_.fan(fragment))[0].position))});
    }

    // A tangle's fragments have no order, so all are tested against the mask before any sets bits.
    BSPWALK_INLINE void visitTangle(const WalkNode& node, uint32_t rank, bool tested) {
        const size_t first = band_.items.size();
        for (uint32_t i = 0; i < node.ownFragments; ++i) {
            const uint32_t fragment = node.firstFragment + node.ownFragments - 1 - i;
            if (!isLeftOut(fragment)) band_.items.push_back({rank + i, fragment, 1});
        }
        if (!tested || !settings_.culling.mask) return;
        for (const bool sets : {false, true}) {
            size_t kept = first;
            for (DrawItem item : std::span(band_.items).subspan(first)) {
                const Fan& fan = model_.fan(item.fragment);
                const uint32_t pixels = !sets || isOpaque(fan) ? paint(model_.ringOf(fan), sets) : 0;
                if (!sets) item.pixels = pixels;
                if (item.pixels > 0) band_.items[kept++] = item;
            }
            band_.items.resize(kept);
        }
    }

    template <typename Lanes>
    static BSPWALK_INLINE Lanes dot(const glm::vec4& row, const Lanes& x, const Lanes& y, const Lanes& z) {
        return x * row.x + y * row.y + (z * row.z + row.w);
    }

    BSPWALK_INLINE PixelRange boxPixels(const WalkNode& node) const {
        const glm::vec3 low = node.low - view_.eye - view_.eyeRemainder;
        const glm::vec3 high = node.high - view_.eye - view_.eyeRemainder;
        const Floats x = __builtin_shufflevector(spread(low.x), spread(high.x), 0, 9, 2, 11, 4, 13, 6, 15);
        const Floats y = __builtin_shufflevector(spread(low.y), spread(high.y), 0, 1, 10, 11, 4, 5, 14, 15);
        const Floats z = __builtin_shufflevector(spread(low.z), spread(high.z), 0, 1, 2, 3, 12, 13, 14, 15);
        for (int i = 0; i < view_.clipCount; ++i) {
            if (!anyBit((Bits)(dot(view_.clips[i], x, y, z) >= 0))) return {};
        }
        const Floats depth = dot(view_.divisor, x, y, z);
        const Floats across = dot(across_, x, y, z);
        const Floats upward = dot(upward_, x, y, z);
        if (anyBit((Bits)(depth < view_.minDivisor))) return boxPixelsAtEye(across, upward, depth);
        const Floats scale = 1.0F / depth;
        const Floats column = across * scale;
        const Floats row = upward * scale;
        const Floats4 bounds =
            minOfEach(lesser(lowHalf(column), highHalf(column)), lesser(lowHalf(row), highHalf(row)),
                      -greater(lowHalf(column), highHalf(column)), -greater(lowHalf(row), highHalf(row)));
        return band_.mask.pixelsWithin(bounds, boxMargin_);
    }

    // For a box that reaches behind the near plane. Measured from a side of the band, a point's distance in pixels
    // is its projected distance over its depth, so the least of the one over the greatest of the other bounds it.
    BSPWALK_INLINE PixelRange boxPixelsAtEye(const Floats& across, const Floats& upward, const Floats& depth) const {
        const float deepest = maxLane(depth);
        if (deepest < kJustNearer * view_.minDivisor) return {};
        const auto width = float(band_.width);
        const auto height = float(view_.height);
        const Floats4 inward{minLane(across + depth), minLane(upward + depth), minLane(depth * width - across),
                             minLane(depth * height - upward)};
        if (maxLane(across + depth) < 0 || maxLane(upward + depth) < 0 || maxLane(depth * width - across) < 0 ||
            maxLane(depth * height - upward) < 0) {
            return {};
        }
        return band_.mask.pixelsWithin(greater(inward / deepest, Floats4{}) - Floats4{1, 1, width, height}, 1);
    }

    // Does for four corners what the vertex shader does. Lanes past `last` repeat it.
    BSPWALK_INLINE Projected project(const VertexPlace* first, const VertexPlace* last) const {
        Floats4 rows[4];
        for (int i = 0; i < 4; ++i) {
            std::memcpy(&rows[i], first + std::min<ptrdiff_t>(i, last - first), sizeof(Floats4));
        }
        const Floats4 xy01 = __builtin_shufflevector(rows[0], rows[1], 0, 4, 1, 5);
        const Floats4 xy23 = __builtin_shufflevector(rows[2], rows[3], 0, 4, 1, 5);
        const Floats4 zm01 = __builtin_shufflevector(rows[0], rows[1], 2, 6, 3, 7);
        const Floats4 zm23 = __builtin_shufflevector(rows[2], rows[3], 2, 6, 3, 7);
        Floats4 x = __builtin_shufflevector(xy01, xy23, 0, 1, 4, 5) - view_.eye.x - view_.eyeRemainder.x;
        Floats4 y = __builtin_shufflevector(xy01, xy23, 2, 3, 6, 7) - view_.eye.y - view_.eyeRemainder.y;
        Floats4 z = __builtin_shufflevector(zm01, zm23, 0, 1, 4, 5) - view_.eye.z - view_.eyeRemainder.z;
        const auto mitre = (Ints4)__builtin_shufflevector(zm01, zm23, 2, 3, 6, 7);
        const Floats4 step = dot(view_.divisor, x, y, z) * (view_.dilation / VertexPlace::kMitreSteps);
        x += (__builtin_convertvector(VertexPlace::stepsAlong(0, mitre), Floats4) - VertexPlace::kMitreZero) * step;
        y += (__builtin_convertvector(VertexPlace::stepsAlong(1, mitre), Floats4) - VertexPlace::kMitreZero) * step;
        z += (__builtin_convertvector(VertexPlace::stepsAlong(2, mitre), Floats4) - VertexPlace::kMitreZero) * step;
        Floats4 clearance = spread4(1);
        for (int i = 0; i < view_.clipCount; ++i) clearance = lesser(clearance, dot(view_.clips[i], x, y, z));
        return {dot(across_, x, y, z), dot(upward_, x, y, z), dot(view_.divisor, x, y, z), clearance};
    }

    // Returns the area of the polygon's box if it shows, else 0. One that a section cuts hides nothing.
    BSPWALK_INLINE uint32_t paint(std::span<const VertexPlace> places, bool opaque) {
        const VertexPlace* first = places.data();
        const int count = int(places.size());
        makeRoom(count);

        Floats4 nearest = spread4(std::numeric_limits<float>::infinity());
        Floats4 bounds = nearest;
        for (int i = 0; i < count; i += 4) {
            const Projected corners = project(first + i, first + count - 1);
            const Floats4 scale = 1.0F / corners.depth;
            const Floats4 x = band_.xs[i / 4] = corners.x * scale;
            const Floats4 y = band_.ys[i / 4] = corners.y * scale;
            nearest = lesser(nearest, corners.depth);
            if (view_.clipCount > 0) opaque &= minLane(corners.clearance) > 0;
            bounds = lesser(bounds, minOfEach(x, y, -x, -y));
        }
        const bool clear = minLane(nearest) > kJustFarther * view_.minDivisor;
        if (clear) {
            const PixelRange range = band_.mask.pixelsWithin(bounds, view_.snapError);
            if (range.empty()) return 0;
            countEffort(range);
            if (!band_.mask.anyClear(range)) return 0;
            if (minLane(bounds) > -guardBand_) return rasterise(count, bounds, range, view_.snapError, opaque);
        }
        return clipAndPaint(first, count, opaque);
    }

    BSPWALK_INLINE uint32_t rasterise(int count, const Floats4& bounds, const PixelRange& range, float snapError,
                                      bool opaque) {
        float area = 0;
        for (int i = 2; i < count; ++i) {
            area += (xOf(i - 1) - xOf(0)) * (yOf(i) - yOf(0)) - (yOf(i - 1) - yOf(0)) * (xOf(i) - xOf(0));
        }
        for (int from = count - 1, to = 0; to < count; from = to++) {
            band_.edges[to] = CoverageMask::makeEdge(xOf(from), yOf(from), xOf(to), yOf(to), area > 0, snapError);
        }
        shown_ = band_.mask.paint({band_.edges.data(), size_t(count)}, bounds, range, snapError, opaque);
        return shown_.empty() ? 0 : range.area();
    }

    // For a fragment that passes the eye or reaches far off screen, where floats would lose the edges.
    BSPWALK_INLINE uint32_t clipAndPaint(const VertexPlace* first, int count, bool opaque) {
        auto& [polygon, spare] = band_.clipped;
        polygon.clear();
        double farthest = 0;
        for (int i = 0; i < count; i += 4) {
            const Projected corners = project(first + i, first + count - 1);
            for (int k = 0; k < std::min(4, count - i); ++k) {
                polygon.emplace_back(corners.x[k], corners.y[k], corners.depth[k]);
                farthest = std::max({farthest, std::abs(polygon.back().x), std::abs(polygon.back().y)});
            }
        }
        for (const Plane& side :
             {Plane{{0, 0, 1}, kJustNearer * view_.minDivisor}, Plane{{1, 0, 2}, 0}, Plane{{0, 1, 2}, 0},
              Plane{{-1, 0, band_.width + 1}, 0}, Plane{{0, -1, view_.height + 1}, 0}}) {
            clipToFront(polygon, side, spare);
            polygon.swap(spare);
            if (polygon.size() < 3) return 0;
        }
        makeRoom(polygon.size());
        double nearest = kInfinity;
        Floats4 bounds = spread4(std::numeric_limits<float>::infinity());
        for (size_t i = 0; i < polygon.size(); ++i) {
            const float x = band_.xs[i / 4][i % 4] = float(polygon[i].x / polygon[i].z);
            const float y = band_.ys[i / 4][i % 4] = float(polygon[i].y / polygon[i].z);
            bounds = lesser(bounds, Floats4{x, y, -x, -y});
            nearest = std::min(nearest, polygon[i].z);
        }
        // The renderer clips in floats, so a far corner's rounding is magnified where the fragment comes close.
        const auto snapError = float(view_.snapError + 1e-7 * farthest / nearest);
        const PixelRange range = band_.mask.pixelsWithin(bounds, snapError);
        if (range.empty()) return 0;
        return rasterise(int(polygon.size()), bounds, range, snapError,
                         opaque && nearest > kJustFarther * view_.minDivisor);
    }

    // These give the coordinates of a corner of the current polygon.
    BSPWALK_INLINE float xOf(int corner) const { return band_.xs[corner >> 2][corner & 3]; }
    BSPWALK_INLINE float yOf(int corner) const { return band_.ys[corner >> 2][corner & 3]; }

    BSPWALK_INLINE void makeRoom(size_t corners) {
        if (band_.edges.size() >= corners) return;
        band_.edges.resize(corners);
        band_.xs.resize(corners / 4 + 1);
        band_.ys.resize(corners / 4 + 1);
    }

    static constexpr uint32_t kPixelsToAnUntestedFragment = 16;

    const PosedModel model_;
    const Projection view_;
    const WalkSettings settings_;
    Band& band_;
    size_t nextProbe_ = 0;
    std::pair<uint32_t, uint32_t> fetched_;  // the first fragment and a count
    PixelRange shown_{};                     // of the polygon that was last found to show
    const glm::vec4 across_;                 // as the projection's, but giving the band's own pixel coordinates
    const glm::vec4 upward_;
    const float guardBand_;
    const float boxMargin_;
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
