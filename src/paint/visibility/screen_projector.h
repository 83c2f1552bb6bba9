#pragma once

#include <array>
#include <cstring>
#include <limits>
#include <span>
#include <vector>

#include "geometry/lanes.h"
#include "geometry/polygon.h"
#include "paint/model/vertex.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

// Bounds on screen are the four lanes {left, bottom, -right, -top}, so that the lesser of two holds both. Pixel centres
// are at whole coordinates. These bounds hold nothing.
constexpr Floats4 kNoBounds{1e9F, 1e9F, 1e9F, 1e9F};

// A ScreenPolygon is a convex polygon as the rasteriser will get it. It keeps its storage from one to the next.
struct ScreenPolygon {
    Floats4 bounds{};
    std::vector<Floats4> xs;  // lanes past the last corner repeat it
    std::vector<Floats4> ys;
    int count = 0;
    float snapError = 0;   // see Projection
    bool mayHide = false;  // neither a section nor the near plane takes any of it
    std::array<std::vector<Vec3>, 2> clipped;

    BSPWALK_INLINE float x(int corner) const { return xs[corner >> 2][corner & 3]; }
    BSPWALK_INLINE float y(int corner) const { return ys[corner >> 2][corner & 3]; }

    // The area is positive if the corners run anticlockwise.
    BSPWALK_INLINE float signedArea() const {
        float twice = 0;
        for (int i = 2; i < count; ++i) twice += (x(i - 1) - x(0)) * (y(i) - y(0)) - (y(i - 1) - y(0)) * (x(i) - x(0));
        return twice / 2;
    }

    BSPWALK_INLINE void resize(size_t corners) {
        count = int(corners);
        if (4 * xs.size() >= corners) return;
        xs.resize(corners / 4 + 1);
        ys.resize(corners / 4 + 1);
    }
};

// A ScreenProjector does for boxes and polygons what the vertex shader does, in the pixels of an upright band of the
// picture.
class ScreenProjector {
public:
    BSPWALK_INLINE ScreenProjector(const Projection& view, int left, int width)
        : view_(view),
          width_(float(width)),
          across_(shifted(view.across, 0.5F * float(view.width - 1) - float(left) + view.jitter.x)),
          upward_(shifted(view.upward, 0.5F * float(view.height - 1) + view.jitter.y)),
          guardBand_(2.0F * float(std::max(view.width, view.height))),
          // A box does not hold its fragments' dilation, which is largest at a mitre in a corner of the picture.
          boxMargin_(view.snapError +
                     8 * view.dilation * std::max(glm::length(view.across), float(view.width) * (1 - view.divisor.w))) {
    }

    // Returns bounds that hold whatever is drawn of the fragments in a box.
    BSPWALK_INLINE Floats4 boundsOf(const glm::vec3& boxLow, const glm::vec3& boxHigh) const {
        const glm::vec3 low = boxLow - view_.eye - view_.eyeRemainder;
        const glm::vec3 high = boxHigh - view_.eye - view_.eyeRemainder;
        const Floats x = __builtin_shufflevector(spread(low.x), spread(high.x), 0, 9, 2, 11, 4, 13, 6, 15);
        const Floats y = __builtin_shufflevector(spread(low.y), spread(high.y), 0, 1, 10, 11, 4, 5, 14, 15);
        const Floats z = __builtin_shufflevector(spread(low.z), spread(high.z), 0, 1, 2, 3, 12, 13, 14, 15);
        for (int i = 0; i < view_.clipCount; ++i) {
            if (!anyBit((Bits)(dot(view_.clips[i], x, y, z) >= 0))) return kNoBounds;
        }
        const Floats depth = dot(view_.divisor, x, y, z);
        const Floats across = dot(across_, x, y, z);
        const Floats upward = dot(upward_, x, y, z);
        if (anyBit((Bits)(depth < view_.minDivisor))) return boundsAtEye(across, upward, depth);

        const Floats scale = 1.0F / depth;
        const Floats column = across * scale;
        const Floats row = upward * scale;
        return minOfEach(lesser(lowHalf(column), highHalf(column)), lesser(lowHalf(row), highHalf(row)),
                         -greater(lowHalf(column), highHalf(column)), -greater(lowHalf(row), highHalf(row))) -
               boxMargin_;
    }

    // Returns false if the polygon passes the near plane. Then, or if it leaves the guard band, it needs clip() too.
    BSPWALK_INLINE bool project(std::span<const VertexPlace> places, ScreenPolygon& polygon) const {
        polygon.resize(places.size());
        Floats4 nearest = spread4(std::numeric_limits<float>::infinity());
        Floats4 bounds = nearest;
        bool mayHide = true;
        for (size_t i = 0; i < places.size(); i += 4) {
            const Corners corners = cornersAt(&places[i], &places.back());
            const Floats4 scale = 1.0F / corners.depth;
            const Floats4 x = polygon.xs[i / 4] = corners.x * scale;
            const Floats4 y = polygon.ys[i / 4] = corners.y * scale;
            nearest = lesser(nearest, corners.depth);
            if (view_.clipCount > 0) mayHide &= minLane(corners.clearance) > 0;
            bounds = lesser(bounds, minOfEach(x, y, -x, -y));
        }
        polygon.bounds = bounds;
        polygon.snapError = view_.snapError;
        polygon.mayHide = mayHide;
        return minLane(nearest) > kJustFarther * view_.minDivisor;
    }

    BSPWALK_INLINE bool isWithinGuardBand(const ScreenPolygon& polygon) const {
        return minLane(polygon.bounds) > -guardBand_;
    }

    // Clips in doubles a polygon whose edges floats would lose. Returns false if nothing is left.
    BSPWALK_INLINE bool clip(std::span<const VertexPlace> places, ScreenPolygon& polygon) const {
        auto& [ring, spare] = polygon.clipped;
        ring.clear();
        double farthest = 0;
        for (size_t i = 0; i < places.size(); i += 4) {
            const Corners corners = cornersAt(&places[i], &places.back());
            for (size_t k = 0; k < 4 && i + k < places.size(); ++k) {
                ring.emplace_back(corners.x[k], corners.y[k], corners.depth[k]);
                farthest = std::max({farthest, std::abs(ring.back().x), std::abs(ring.back().y)});
            }
        }
        for (const Plane& side :
             {Plane{{0, 0, 1}, kJustNearer * view_.minDivisor}, Plane{{1, 0, 2}, 0}, Plane{{0, 1, 2}, 0},
              Plane{{-1, 0, width_ + 1}, 0}, Plane{{0, -1, view_.height + 1}, 0}}) {
            clipToFront(ring, side, spare);
            ring.swap(spare);
            if (ring.size() < 3) return false;
        }

        polygon.resize(ring.size());
        double nearest = kInfinity;
        polygon.bounds = kNoBounds;
        for (size_t i = 0; i < ring.size() || i % 4 != 0; ++i) {
            const Vec3& corner = ring[std::min(i, ring.size() - 1)];
            const float x = polygon.xs[i / 4][i % 4] = float(corner.x / corner.z);
            const float y = polygon.ys[i / 4][i % 4] = float(corner.y / corner.z);
            polygon.bounds = lesser(polygon.bounds, Floats4{x, y, -x, -y});
            nearest = std::min(nearest, corner.z);
        }
        // The renderer clips in floats, so a far corner's rounding is magnified where the fragment comes close.
        polygon.snapError = float(view_.snapError + 1e-7 * farthest / nearest);
        polygon.mayHide &= nearest > kJustFarther * view_.minDivisor;
        return true;
    }

private:
    // These are shares of the near plane's distance, by which the driver clips with its own rounding.
    static constexpr float kJustNearer = 0.99F;
    static constexpr float kJustFarther = 1.01F;

    // Corners are four lanes each of x, y and depth, before division by depth.
    struct Corners {
        Floats4 x;
        Floats4 y;
        Floats4 depth;
        Floats4 clearance;  // from the nearest clipping plane
    };

    glm::vec4 shifted(const glm::vec3& row, float pixels) const { return glm::vec4(row, 0) + view_.divisor * pixels; }

    template <typename Lanes>
    static BSPWALK_INLINE Lanes dot(const glm::vec4& row, const Lanes& x, const Lanes& y, const Lanes& z) {
        return x * row.x + y * row.y + (z * row.z + row.w);
    }

    // For a box that reaches behind the near plane. Measured from a side of the band, a point's distance in pixels
    // is its projected distance over its depth, so the least of the one over the greatest of the other bounds it.
    BSPWALK_INLINE Floats4 boundsAtEye(const Floats& across, const Floats& upward, const Floats& depth) const {
        const float deepest = maxLane(depth);
        if (deepest < kJustNearer * view_.minDivisor) return kNoBounds;
        const auto height = float(view_.height);
        const Floats4 inward{minLane(across + depth), minLane(upward + depth), minLane(depth * width_ - across),
                             minLane(depth * height - upward)};
        if (maxLane(across + depth) < 0 || maxLane(upward + depth) < 0 || maxLane(depth * width_ - across) < 0 ||
            maxLane(depth * height - upward) < 0) {
            return kNoBounds;
        }
        return greater(inward / deepest, Floats4{}) - Floats4{1, 1, width_, height} - 1.0F;
    }

    // Lanes past `last` repeat it.
    BSPWALK_INLINE Corners cornersAt(const VertexPlace* first, const VertexPlace* last) const {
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

    const Projection view_;
    const float width_;
    const glm::vec4 across_;  // as the projection's, but giving the band's own pixel coordinates
    const glm::vec4 upward_;
    const float guardBand_;
    const float boxMargin_;
};

}  // namespace bspwalk
