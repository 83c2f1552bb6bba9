#include "geometry/triangulate.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// The outline's normal. The lobes of a bow tie cancel, so its widest corner stands in.
Vec3 outlineNormal(std::span<const Vec3> corners) {
    Vec3 widest(0);
    for (size_t i = 2; i < corners.size(); ++i) {
        const Vec3 wedge = glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
        if (glm::dot(wedge, wedge) > glm::dot(widest, widest)) widest = wedge;
    }
    const Vec3 sum = areaVector(corners);
    return glm::length(sum) > 1e-9 * glm::length(widest) ? sum : widest;
}

class EarClipper {
public:
    EarClipper(std::span<const Vec3> corners, const Vec3& unitNormal) : left_(corners.size()) {
        const PlaneAxes axes(unitNormal);
        ring_.reserve(left_);
        for (uint32_t i = 0; i < left_; ++i) {
            ring_.push_back({axes.flatten(corners[i] - corners[0]), (i + left_ - 1) % left_, (i + 1) % left_});
        }
        // Corners that a file meant to be in line are off by its rounding once the building is turned.
        slack_ = 1e-7 * boxAround(corners).diagonal();
        for (uint32_t i = 0; i < left_; ++i) {
            if (!isConvex(i)) blockers_.push_back(i);
        }
    }

    std::vector<CornerTriple> clip() {
        std::vector<CornerTriple> triangles;
        for (uint32_t corner = 0; corner < ring_.size(); ++corner) dropSpikesFrom(corner);
        uint32_t at = survivor(1);
        uint32_t refusals = 0;
        bool tangled = false;
        while (left_ > 2) {
            const Link link = ring_[at];
            // After a whole round with no ear the outline crosses itself. Any convex corner will do from then on,
            // and after another round any corner at all.
            tangled |= refusals > left_;
            if (left_ == 3 || refusals > 2 * left_ || (isConvex(at) && (tangled || isEmpty(at)))) {
                triangles.push_back({link.previous, at, link.next});
                remove(at);
                dropSpikesFrom(link.previous);
                dropSpikesFrom(link.next);
                refusals = 0;
            } else {
                ++refusals;
            }
            at = survivor(link.next);
        }
        return triangles;
    }

private:
    struct Link {
        Vec2 point;
        uint32_t previous;
        uint32_t next;
        bool removed = false;
    };

    const Vec2& before(uint32_t at) const { return ring_[ring_[at].previous].point; }
    const Vec2& after(uint32_t at) const { return ring_[ring_[at].next].point; }
    double bulge(uint32_t at) const { return turn(before(at), ring_[at].point, after(at)); }
    bool isConvex(uint32_t at) const { return bulge(at) > slack_ * glm::distance(before(at), after(at)); }

    // A repeated corner, or one where the outline doubles back on itself.
    bool isSpike(uint32_t at) const {
        const Vec2 in = before(at) - ring_[at].point;
        const Vec2 out = after(at) - ring_[at].point;
        return glm::dot(in, out) >= 0 && std::abs(bulge(at)) <= slack_ * std::max(glm::length(in), glm::length(out));
    }

    // Whether the rest of the outline stays out of the corner's triangle.
    bool isEmpty(uint32_t at) const {
        const Vec2& a = before(at);
        const Vec2& b = ring_[at].point;
        const Vec2& c = after(at);
        const double chordSlack = slack_ * glm::distance(a, c);
        return std::ranges::none_of(blockers_, [&](uint32_t other) {
            const Vec2& p = ring_[other].point;
            if (ring_[other].removed || p == a || p == b || p == c) return false;
            return turn(c, a, p) >= -chordSlack && turn(a, b, p) >= 0 && turn(b, c, p) >= 0;
        });
    }

    void remove(uint32_t at) {
        Link& link = ring_[at];
        link.removed = true;
        ring_[link.previous].next = link.next;
        ring_[link.next].previous = link.previous;
        --left_;
    }

    uint32_t survivor(uint32_t at) const {
        while (ring_[at].removed) at = ring_[at].next;
        return at;
    }

    // A spike's flanks look like ears, so it must go before they are tried. Dropping one may bare another, or a dent.
    void dropSpikesFrom(uint32_t start) {
        for (suspects_.assign(1, start); !suspects_.empty() && left_ > 3;) {
            const uint32_t at = suspects_.back();
            suspects_.pop_back();
            if (ring_[at].removed || !isSpike(at)) continue;
            remove(at);
            for (auto* list : {&suspects_, &blockers_}) list->insert(list->end(), {ring_[at].previous, ring_[at].next});
        }
    }

    std::vector<uint32_t> suspects_;
    std::vector<Link> ring_;
    std::vector<uint32_t> blockers_;  // only a corner that is not convex can be the first to enter an ear
    uint32_t left_;
    double slack_;
};

}  // namespace

std::vector<CornerTriple> triangulate(std::span<const Vec3> corners) {
    const Vec3 normal = outlineNormal(corners);
    if (!(glm::length(normal) > 0)) return {};
    return EarClipper(corners, glm::normalize(normal)).clip();
}

}  // namespace bspwalk
