#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <span>
#include <vector>

#include "paint/visibility/paint_list.h"
#include "paint/visibility/screen_projector.h"

namespace bspwalk {

// The OpenRegion is what opaque polygons have not yet covered of the picture, as a list of convex pieces. It has no
// pixels, so its cost does not depend on the picture's size, neighbours leave no seam between them, and what it culls
// is hidden at every sample of a multisampled picture. It errs only by staying open.
class OpenRegion {
public:
    // Opens these parts of a picture, and covers the rest.
    void reset(std::span<const PixelRange> parts, int width, int height);

    bool empty() const { return count_ == 0; }

    // Returns a range that holds all that is open.
    PixelRange extent() const;

    // Returns the pixels that any part of these bounds lies in.
    BSPWALK_INLINE PixelRange pixelsOf(const Floats4& bounds) const {
        constexpr float kMargin = 0.25F;
        const Floats4 edges = (bounds - kMargin) * Floats4{1, 1, -1, -1} + Floats4{0.5F, 0.5F, 1.5F, 1.5F};
        const Ints4 pixels = __builtin_convertvector(lesser(greater(edges, Floats4{}), limits_), Ints4);
        return {pixels[0], pixels[1], pixels[2], pixels[3]};
    }

    // The next box is most often open where the last was, so the search starts there.
    BSPWALK_INLINE bool meets(const Floats4& bounds) {
        if (!(bounds[0] < limits_[0] && bounds[1] < limits_[1] && bounds[2] < 1 && bounds[3] < 1)) return false;
        const size_t groups = (count_ + kLanes - 1) / kLanes;
        for (size_t tried = 0; tried < groups; ++tried, ++lastMet_) {
            if (lastMet_ >= groups) lastMet_ = 0;
            for (uint32_t lanes = groups_[lastMet_].meeting(bounds); lanes != 0; lanes &= lanes - 1) {
                if (pieces_[lastMet_ * kLanes + std::countr_zero(lanes)].meets(bounds)) return true;
            }
        }
        return false;
    }

    // Returns the bounds of the part of a polygon that is open, or kNoBounds. If it is `opaque`, that part is covered.
    BSPWALK_INLINE Floats4 paint(const ScreenPolygon& polygon, bool opaque) {
        if (polygon.count > kMaxEdges) return meets(polygon.bounds - 1.0F) ? polygon.bounds : kNoBounds;
        const Floats4 reach = polygon.bounds - (polygon.snapError + kTolerance);
        Floats4 shown = kNoBounds;
        edgeCount_ = 0;
        // A piece that is removed is replaced by the last, so they are taken from the last down.
        for (size_t group = (count_ + kLanes - 1) / kLanes; group-- > 0;) {
            for (uint32_t lanes = groups_[group].meeting(reach); lanes != 0;) {
                const auto lane = uint32_t(std::bit_width(lanes) - 1);
                lanes ^= 1U << lane;
                if (edgeCount_ == 0) findEdges(polygon);
                shown = lesser(shown, paintPiece(group * kLanes + lane, opaque));
            }
        }
        return greater(shown, reach);
    }

private:
    static constexpr int kMaxEdges = 48;
    static constexpr size_t kMaxPieces = 1024;
    static constexpr float kTolerance = 1.0F / 512;  // in pixels; a corner this near to an edge is on it

    // An Edge gives the distance of a point, in pixels, on the inner side of a line.
    struct Edge {
        float a;
        float b;
        float c;
    };

    // A Piece is a convex polygon of at most kLanes corners, anticlockwise. The first is repeated after the last.
    struct Piece {
        static constexpr int kRoom = 2 * kLanes + 1;
        std::array<float, kRoom> xs;
        std::array<float, kRoom> ys;
        int count;

        static BSPWALK_INLINE Floats load(const float* first) {
            Floats lanes;
            std::memcpy(&lanes, first, sizeof lanes);
            return lanes;
        }
        BSPWALK_INLINE Floats x() const { return load(xs.data()); }
        BSPWALK_INLINE Floats y() const { return load(ys.data()); }
        BSPWALK_INLINE Floats runX() const { return load(&xs[1]) - x(); }
        BSPWALK_INLINE Floats runY() const { return load(&ys[1]) - y(); }
        BSPWALK_INLINE Floats distancesFrom(const Edge& edge) const { return x() * edge.a + y() * edge.b + edge.c; }

        // Adds a corner only if it `counts`, with no branch.
        BSPWALK_INLINE void add(float atX, float atY, bool counts) {
            xs[count] = atX;
            ys[count] = atY;
            count += int{counts};
        }

        // Returns false if there are too many corners.
        BSPWALK_INLINE bool close() {
            if (count > kLanes) return false;
            const Floats firstX = spread(xs[0]);
            const Floats firstY = spread(ys[0]);
            std::memcpy(&xs[count], &firstX, sizeof firstX);
            std::memcpy(&ys[count], &firstY, sizeof firstY);
            return true;
        }

        BSPWALK_INLINE Floats4 bounds() const {
            return minOfEach(lesser(lowHalf(x()), highHalf(x())), lesser(lowHalf(y()), highHalf(y())),
                             -greater(lowHalf(x()), highHalf(x())), -greater(lowHalf(y()), highHalf(y())));
        }

        BSPWALK_INLINE float area() const {
            const Floats twice = (x() - xs[0]) * runY() - (y() - ys[0]) * runX();
            const Floats4 sums = lowHalf(twice) + highHalf(twice);
            return (sums[0] + sums[1] + sums[2] + sums[3]) / 2;
        }

        // The direction of a very short edge is noise, so each edge is given a slack that grows as it shortens.
        BSPWALK_INLINE bool meets(const Floats4& box) const {
            constexpr float kSlack = 2;
            const Floats furthestX = runY() < 0 ? spread(-box[2]) : spread(box[0]);
            const Floats furthestY = runX() > 0 ? spread(-box[3]) : spread(box[1]);
            return !anyBit((Bits)((furthestY - y()) * runX() - (furthestX - x()) * runY() < -kSlack));
        }
    };

    // A Group has the bounds of kLanes pieces.
    struct Group {
        std::array<std::array<float, kLanes>, 4> sides;

        // Returns a bit for each piece whose bounds overlap these.
        BSPWALK_INLINE uint32_t meeting(const Floats4& bounds) const {
            const Floats across =
                greater(Piece::load(sides[0].data()) + bounds[2], Piece::load(sides[2].data()) + bounds[0]);
            const Floats upward =
                greater(Piece::load(sides[1].data()) + bounds[3], Piece::load(sides[3].data()) + bounds[1]);
            return laneBits((Bits)(greater(across, upward) < 0));
        }
    };

    // Each edge is moved out to hold every corner, so that a short one, whose direction is noise, cuts nothing off.
    BSPWALK_INLINE void findEdges(const ScreenPolygon& polygon) {
        const float turn = polygon.signedArea() > 0 ? 1 : -1;
        for (int from = polygon.count - 1, to = 0; to < polygon.count; from = to++) {
            const float runX = polygon.x(to) - polygon.x(from);
            const float runY = polygon.y(to) - polygon.y(from);
            const float scale = turn / std::sqrt(runX * runX + runY * runY + 1e-30F);
            Edge& edge = edges_[edgeCount_++] = {-runY * scale, runX * scale, 0};
            Floats4 least = kNoBounds;
            for (int i = 0; 4 * i < polygon.count; ++i) {
                least = lesser(least, polygon.xs[i] * edge.a + polygon.ys[i] * edge.b);
            }
            edge.c = 2 * kTolerance + std::min(polygon.snapError, 8 * kTolerance) - minLane(least);
        }
    }

    // Returns false if either part has too many corners.
    static BSPWALK_INLINE bool split(const Piece& piece, const Edge& edge, Piece& inside, Piece& outside) {
        const Floats distances = piece.distancesFrom(edge);
        const Floats next = __builtin_shufflevector(distances, distances, 1, 2, 3, 4, 5, 6, 7, 0);
        const uint32_t in = laneBits((Bits)(distances > kTolerance));
        const uint32_t out = laneBits((Bits)(distances < -kTolerance));
        const uint32_t crossing = (in & (out >> 1U | out << 7U)) | (out & (in >> 1U | in << 7U));
        const Floats shares = distances / (distances == next ? spread(1) : distances - next);
        const Floats crossingX = piece.x() + shares * piece.runX();
        const Floats crossingY = piece.y() + shares * piece.runY();
        inside.count = outside.count = 0;
        for (int i = 0; i < piece.count; ++i) {
            const uint32_t bit = 1U << unsigned(i);
            inside.add(piece.xs[i], piece.ys[i], (out & bit) == 0);
            outside.add(piece.xs[i], piece.ys[i], (in & bit) == 0);
            inside.add(crossingX[i], crossingY[i], (crossing & bit) != 0);
            outside.add(crossingX[i], crossingY[i], (crossing & bit) != 0);
        }
        return inside.close() && outside.close();
    }

    // Returns the bounds of the part of one piece that is within the edges.
    BSPWALK_INLINE Floats4 paintPiece(size_t index, bool opaque) {
        const Piece& piece = pieces_[index];
        uint64_t crossing = 0;
        for (int i = 0; i < edgeCount_; ++i) {
            const Floats distances = piece.distancesFrom(edges_[i]);
            if (!anyBit((Bits)(distances > kTolerance))) return kNoBounds;
            crossing |= uint64_t{anyBit((Bits)(distances < -kTolerance))} << unsigned(i);
        }
        const Piece* inside = &piece;
        size_t parts = 0;
        for (; crossing != 0; crossing &= crossing - 1) {
            const Edge& edge = edges_[std::countr_zero(crossing)];
            const Floats distances = inside->distancesFrom(edge);
            if (!anyBit((Bits)(distances > kTolerance))) return kNoBounds;
            if (!anyBit((Bits)(distances < -kTolerance))) continue;
            Piece& rest = insides_[parts % 2];
            if (!split(*inside, edge, rest, outsides_[parts++])) return inside->bounds();
            inside = &rest;
        }
        const Floats4 shown = inside->bounds();
        if (!opaque) return shown;
        if (parts > 1) {
            // Each further piece slows every later test, so it must be paid for in area.
            const float covered = inside->area();
            const bool pays = covered > float(parts - 1) * areaWorthAPiece_ || 2 * covered > piece.area();
            if (!pays || count_ + parts > kMaxPieces) return shown;
        }
        if (parts == 0) {
            remove(index);
            return shown;
        }
        put(index, outsides_[0]);
        for (size_t part = 1; part < parts; ++part) put(count_++, outsides_[part]);
        return shown;
    }

    BSPWALK_INLINE void setBounds(size_t index, const Floats4& bounds) {
        for (int side = 0; side < 4; ++side) groups_[index / kLanes].sides[side][index % kLanes] = bounds[side];
    }

    BSPWALK_INLINE void put(size_t index, const Piece& piece) {
        setBounds(index, piece.bounds());
        pieces_[index] = piece;
    }

    BSPWALK_INLINE void remove(size_t index) {
        if (index != --count_) put(index, pieces_[count_]);
        setBounds(count_, kNoBounds);
    }

    std::vector<Piece> pieces_;
    std::vector<Group> groups_;
    size_t count_ = 0;
    size_t lastMet_ = 0;  // a group
    Floats4 limits_{};    // the width and the height, twice
    float areaWorthAPiece_ = 0;

    std::array<Edge, kMaxEdges> edges_{};
    int edgeCount_ = 0;
    std::array<Piece, 2> insides_{};
    std::array<Piece, kMaxEdges> outsides_{};
};

}  // namespace bspwalk
