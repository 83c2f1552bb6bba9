#include "scene/outlines.h"

#include <algorithm>
#include <map>

#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"

namespace bspwalk {
namespace {

class OutlineFinder {
public:
    OutlineFinder(const Scene& scene, std::span<const Slice> slices, const PlaneAxes& axes, bool byObject)
        : scene_(scene), slices_(slices), byObject_(byObject) {
        for (const Slice& slice : slices) {
            for (const Vec3& end : {slice.from, slice.to}) {
                ends_.push_back({Vec3(axes.flatten(end), 0), Vec3(axes.flatten(end), 0)});
            }
        }
        weldEnds();
        dropRepeatsAndDanglers();
    }

    // The slices of no outline are appended to `leftOver`.
    std::vector<Outline> find(std::vector<Slice>& leftOver) {
        DisjointSets groups(ends_.size());
        std::vector<int> net(ends_.size());
        for (const uint32_t slice : kept_) {
            groups.join(corners_[2 * slice], corners_[2 * slice + 1]);
            ++net[corners_[2 * slice]];
            --net[corners_[2 * slice + 1]];
        }
        std::map<uint32_t, Outline> outlines;
        std::vector<bool> open(ends_.size());
        for (const uint32_t slice : kept_) {
            const uint32_t root = groups.find(corners_[2 * slice]);
            Outline& outline =
                outlines.try_emplace(root, Outline{.face = slices_[slice].face, .object = objectOf(2 * slice)})
                    .first->second;
            for (const uint32_t corner : {corners_[2 * slice], corners_[2 * slice + 1]}) {
                outline.box.add(ends_[corner]);
                outline.oriented &= net[corner] == 0;
                if (net[corner] % 2 != 0) open[root] = true;
            }
            const auto& [from, to] =
                outline.edges.emplace_back(ends_[corners_[2 * slice]].low, ends_[corners_[2 * slice + 1]].low);
            outline.area += turn(outline.edges[0].first, from, to) / 2;
        }
        std::vector<bool> used(slices_.size());
        for (const uint32_t slice : kept_) used[slice] = !open[groups.find(corners_[2 * slice])];
        for (const uint32_t slice : repeats_) used[slice] = true;
        for (size_t slice = 0; slice < used.size(); ++slice) {
            if (!used[slice]) leftOver.push_back(slices_[slice]);
        }
        std::vector<Outline> closed;
        for (auto& [root, outline] : outlines) {
            if (!open[root]) closed.push_back(std::move(outline));
        }
        return closed;
    }

private:
    uint32_t objectOf(uint32_t end) const {
        return byObject_ ? scene_.surfaceOf(slices_[end / 2].face).object : Outline::kSeveralObjects;
    }

    void weldEnds() {
        const BoxIndex index(ends_);
        corners_.assign(ends_.size(), Mesh::kNone);
        for (uint32_t end = 0; end < ends_.size(); ++end) {
            if (corners_[end] != Mesh::kNone) continue;
            index.forEachMeeting(ends_[end].grown(scene_.tolerance), [&](uint32_t other, const Box& /*point*/) {
                if (corners_[other] == Mesh::kNone && objectOf(other) == objectOf(end)) corners_[other] = end;
            });
        }
    }

    // Some exporters write every face twice. Two solids that touch also share a slice, one each way, but there the
    // corners stay balanced only if both are kept; so repeats go only where every slice at a corner is doubled.
    void dropRepeatsAndDanglers() {
        std::map<std::pair<uint32_t, uint32_t>, std::vector<uint32_t>> byCorners;
        for (uint32_t slice = 0; slice < slices_.size(); ++slice) {
            if (corners_[2 * slice] != corners_[2 * slice + 1]) {
                byCorners[std::minmax(corners_[2 * slice], corners_[2 * slice + 1])].push_back(slice);
            }
        }
        std::vector<bool> hasSingle(ends_.size());
        for (const auto& [pair, slices] : byCorners) {
            if (slices.size() % 2 != 0) hasSingle[pair.first] = hasSingle[pair.second] = true;
        }
        std::vector<std::vector<uint32_t>> around(ends_.size());
        for (auto& [pair, slices] : byCorners) {
            if (!hasSingle[pair.first] && !hasSingle[pair.second]) {
                repeats_.insert(repeats_.end(), slices.begin() + std::ssize(slices) / 2, slices.end());
                slices.resize(slices.size() / 2);
            }
            for (const uint32_t corner : {pair.first, pair.second}) {
                around[corner].insert(around[corner].end(), slices.begin(), slices.end());
            }
        }
        for (uint32_t start = 0; start < around.size(); ++start) {
            for (uint32_t corner = start; around[corner].size() == 1;) {
                const uint32_t slice = around[corner][0];
                around[corner].clear();
                corner = corners_[2 * slice] == corner ? corners_[2 * slice + 1] : corners_[2 * slice];
                std::erase(around[corner], slice);
            }
        }
        for (uint32_t corner = 0; corner < around.size(); ++corner) {
            std::ranges::copy_if(around[corner], std::back_inserter(kept_),
                                 [&](uint32_t slice) { return corners_[2 * slice] == corner; });
        }
    }

    const Scene& scene_;
    std::span<const Slice> slices_;
    bool byObject_;
    std::vector<Box> ends_;          // two to a slice
    std::vector<uint32_t> corners_;  // for each end, the first that is at the same place in the same object
    std::vector<uint32_t> kept_;
    std::vector<uint32_t> repeats_;
};

}  // namespace

double Outline::length() const {
    double sum = 0;
    for (const auto& [from, to] : edges) sum += glm::distance(from, to);
    return sum;
}

int Outline::windingAbout(const Vec2& point) const {
    int winding = 0;
    for (const auto& [from, to] : edges) {
        if ((from.y <= point.y) == (to.y <= point.y)) continue;
        const bool rising = to.y > from.y;
        if ((turn(from, to, point) > 0) == rising) winding += rising ? 1 : -1;
    }
    return oriented ? winding : winding & 1;
}

std::vector<Outline> findOutlines(const Scene& scene, std::span<const Slice> slices, const PlaneAxes& axes) {
    std::vector<Slice> loose;
    std::vector<Slice> open;
    std::vector<Outline> outlines = OutlineFinder(scene, slices, axes, true).find(loose);
    for (Outline& outline : OutlineFinder(scene, loose, axes, false).find(open)) {
        if (outline.oriented) outlines.push_back(std::move(outline));
    }
    return outlines;
}

}  // namespace bspwalk
