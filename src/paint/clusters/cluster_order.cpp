#include "paint/clusters/cluster_order.h"

#include <algorithm>

#include "paint/clusters/cluster_table.h"
#include "paint/clusters/open_region.h"

namespace bspwalk {

// A ClusterWalk has all that is kept from frame to frame, so that a frame allocates nothing.
struct ClusterWalk {
    // A Visit is to a node that is still to be entered, or to one whose own fragments come next.
    struct Visit {
        uint32_t node;
        uint32_t rank;
        float minSize;  // a fragment there that is smaller goes untested; infinite if all below the node do
        bool enters;
    };

    ClusterTable table;
    OpenRegion open;
    ScreenPolygon polygon;
    std::vector<Visit> stack;
    PaintList list;  // front to back, until the walk ends
};

namespace {

class ClusterWalker {
public:
    BSPWALK_INLINE ClusterWalker(const PosedModel& model, const Projection& view, const WalkSettings& settings,
                                 ClusterWalk& walk)
        : model_(model),
          view_(view),
          settings_(settings),
          screen_(view, 0, view.width),
          walk_(walk),
          table_(walk.table),
          list_(walk.list),
          sizeAtUnitDistance_(kLargeShare * float(view.height) / glm::length(view.upward)) {}

    BSPWALK_INLINE void walk() {
        walk_.stack.assign(1, {model_.root(), 0, 0, true});
        while (!walk_.stack.empty() && !walk_.open.empty()) {
            Visit visit = walk_.stack.back();
            walk_.stack.pop_back();
            if (!visit.enters || descend(visit)) visitFragments(visit);
        }
        tryProbesUpTo(UINT32_MAX);
    }

private:
    using Visit = ClusterWalk::Visit;

    // A fragment is large if its size is this share of the picture's height.
    static constexpr float kLargeShare = 0.16F;

    static constexpr float kUntested = std::numeric_limits<float>::infinity();

    BSPWALK_INLINE float minSizeIn(const glm::vec3& low, const glm::vec3& high) const {
        if (!settings_.culling.mask) return std::numeric_limits<float>::max();
        if (view_.divisor.w != 0) return sizeAtUnitDistance_;
        return sizeAtUnitDistance_ * glm::length(glm::max(glm::max(low - view_.eye, view_.eye - high), 0.0F));
    }

    BSPWALK_INLINE void tryProbesUpTo(uint32_t rank) {
        for (; nextProbe_ < settings_.probes.size() && settings_.probes[nextProbe_].rank <= rank; ++nextProbe_) {
            list_.probeShows[nextProbe_] = shows(settings_.probes[nextProbe_].corners);
        }
    }

    // Not inlined: each copy of paint() is slow to compile, and probes are few.
    __attribute__((noinline)) bool shows(std::span<const VertexPlace> places) {
        return places.empty() || !paint(places, false).empty();
    }

    // An overlay is painted at its probe's rank, so no cluster may span that.
    BSPWALK_INLINE bool hasProbeBefore(uint32_t rank) const {
        return nextProbe_ < settings_.probes.size() && settings_.probes[nextProbe_].rank < rank;
    }

    BSPWALK_INLINE void add(const DrawItem& item, const Cluster& cluster) {
        list_.items.push_back(item);
        list_.clusters.push_back(cluster);
    }

    // Goes down the near sides, leaving what comes after each on the stack. Returns false if all that is left there is
    // hidden or has been taken; otherwise `visit` becomes that of the nearest fragments.
    BSPWALK_INLINE bool descend(Visit& visit) {
        const uint32_t rank = visit.rank;
        tryProbesUpTo(rank);
        float minSize = visit.minSize;
        for (uint32_t index = visit.node;;) {
            const WalkNode& node = model_.node(index);
            if (minSize != kUntested) {
                if (!walk_.open.meets(screen_.boundsOf(node.low, node.high))) return false;
                minSize = minSizeIn(node.low, node.high);
                if (index < table_.subtrees.size()) {
                    const auto [largest, indices] = table_.subtrees[index];
                    if (largest < minSize && indices <= maxIndices_ && !hasProbeBefore(rank + node.fragments())) {
                        add({rank, node.firstFragment, 0}, {index, node.fragments(), indices});
                        return false;
                    }
                } else if (model_.isAllItsOwn(index) && glm::distance(node.low, node.high) < minSize) {
                    minSize = kUntested;
                }
            }
            const bool inFront = view_.seesFrontOf(node.plane);
            const uint32_t nearCount = inFront ? node.frontFragments : node.backFragments;
            const uint32_t farCount = inFront ? node.backFragments : node.frontFragments;
            if (farCount > 0) {
                const uint32_t far = inFront ? node.back : model_.frontOf(index);
                __builtin_prefetch(&model_.node(far));
                if (far < table_.subtrees.size()) __builtin_prefetch(&table_.subtrees[far]);
                walk_.stack.push_back({far, rank + nearCount + node.ownFragments, minSize, true});
            }
            visit = {index, rank + nearCount, minSize, false};
            if (nearCount == 0) return true;
            if (node.ownFragments > 0) walk_.stack.push_back(visit);
            index = inFront ? model_.frontOf(index) : node.back;
        }
    }

    // This is the reverse of the paint order, so those that face the eye come first, each group from its last. A
    // tangle's fragments have no order, so it is taken whole before any of them hides anything.
    BSPWALK_INLINE void visitFragments(const Visit& visit) {
        const WalkNode& node = model_.node(visit.node);
        tryProbesUpTo(visit.rank);
        const uint32_t first = node.firstFragment;
        const uint32_t end = first + node.ownFragments;
        const bool isTangle = node.facingBack == WalkNode::kTangle;
        if (isTangle) {
            const bool isTabled = visit.node < table_.subtrees.size();
            add({visit.rank, first, 0},
                {visit.node, node.ownFragments, isTabled ? table_.subtrees[visit.node].indices : indicesIn(first, end),
                 false, true});
        }
        const uint32_t middle = isTangle ? first : first + node.facingBack;
        const bool inFront = isTangle || view_.seesFrontOf(node.plane);
        for (const bool facesAway : {false, true}) {
            isRunOpen_ = false;
            const Group group{visit.rank, facesAway, isTangle};
            const bool facesFront = inFront != facesAway;
            visitGroup(facesFront ? middle : first, facesFront ? end : middle, visit.minSize, group);
        }
    }

    // A Group is those of a node's fragments that face one way.
    struct Group {
        uint32_t rank;
        bool facesAway;
        bool isTaken;  // already, so its fragments have only to hide what is behind them
    };

    BSPWALK_INLINE void visitGroup(uint32_t first, uint32_t end, float minSizeOfNode, const Group& group) {
        constexpr uint32_t kBlockSize = ClusterTable::kBlockSize;
        constexpr uint32_t kWorthATest = 3;
        for (uint32_t start = end; end > first; end = start) {
            start = std::max(first, (end - 1) / kBlockSize * kBlockSize);
            const bool isTabled = end <= table_.sizes.size();
            float minSize = minSizeOfNode;
            if (isTabled && end - start >= kWorthATest) {
                const ClusterTable::Block& block = table_.blocks[start / kBlockSize];
                if (group.isTaken && block.largest < minSize) continue;
                if (!walk_.open.meets(screen_.boundsOf(block.low, block.high))) {
                    isRunOpen_ = false;
                    continue;
                }
                minSize = std::max(minSize, minSizeIn(block.low, block.high));
                if (block.largest < minSize) {
                    addToRun(start, end, group);
                    continue;
                }
            }
            for (uint32_t fragment = end; fragment-- > start;) {
                if (minSize == kUntested ||
                    (isTabled ? table_.sizes[fragment] : sizeOf(model_.ringOf(model_.fan(fragment)))) < minSize) {
                    addToRun(fragment, fragment + 1, group);
                } else {
                    visitLarge(fragment, group);
                }
            }
        }
    }

    BSPWALK_INLINE uint32_t indicesIn(uint32_t first, uint32_t end) const {
        if (first < end && end <= table_.sizes.size()) {
            const Fan& last = model_.fan(end - 1);
            return 3 * (last.firstVertex + last.vertexCount - model_.fan(first).firstVertex - 2 * (end - first));
        }
        uint32_t indices = 0;
        for (uint32_t fragment = first; fragment < end; ++fragment) indices += indicesOf(model_.fan(fragment));
        return indices;
    }

    // Takes these untested. They come just before the last that were, unless that run has been closed.
    BSPWALK_INLINE void addToRun(uint32_t first, uint32_t end, const Group& group) {
        if (group.isTaken) return;
        if (!std::exchange(isRunOpen_, true)) add({group.rank, first, 0}, {kNoNode, 0, 0, group.facesAway});
        list_.items.back().fragment = first;
        list_.clusters.back().fragments += end - first;
        list_.clusters.back().maxIndices += indicesIn(first, end);
    }

    BSPWALK_INLINE void visitLarge(uint32_t fragment, const Group& group) {
        isRunOpen_ = false;
        const Fan& fan = model_.fan(fragment);
        const bool mayBeLeftOut = settings_.leavesOutBacks && fan.isOneSided && (group.facesAway || group.isTaken);
        if (mayBeLeftOut || settings_.isHidden(fragment)) return;
        const PixelRange shown = paint(model_.ringOf(fan), settings_.isOpaque(fan));
        if (shown.empty() || group.isTaken) return;
        DrawItem item{group.rank, fragment, walk_.open.pixelsOf(walk_.polygon.bounds).area()};
        item.show(shown);
        add(item, {kNoNode, 1, indicesOf(fan), group.facesAway});
    }

    // Returns a range round all of the polygon that shows.
    BSPWALK_INLINE PixelRange paint(std::span<const VertexPlace> places, bool opaque) {
        ScreenPolygon& polygon = walk_.polygon;
        if (!screen_.project(places, polygon) || !screen_.isWithinGuardBand(polygon)) {
            if (!screen_.clip(places, polygon)) return kNoPixels;
        }
        return walk_.open.pixelsOf(walk_.open.paint(polygon, opaque && polygon.mayHide));
    }

    const PosedModel model_;
    const Projection view_;
    const WalkSettings settings_;
    const ScreenProjector screen_;
    ClusterWalk& walk_;
    const ClusterTable& table_;
    PaintList& list_;
    const float sizeAtUnitDistance_;
    // The processor must sort a whole cluster when any of its planes is crossed, so its own are small.
    const uint32_t maxIndices_ = settings_.cardSorts ? 3 * 2048 : 3 * 256;
    size_t nextProbe_ = 0;
    bool isRunOpen_ = false;
};

BSPWALK_FOR_EACH_PROCESSOR void walkClusters(const PosedModel& model, const Projection& projection,
                                             const WalkSettings& settings, ClusterWalk& walk) {
    ClusterWalker(model, projection, settings, walk).walk();
}

}  // namespace

ClusterOrder::ClusterOrder() = default;
ClusterOrder::~ClusterOrder() = default;

const PaintList& ClusterOrder::find(const std::shared_ptr<const PaintModel>& model, const DynamicNodes* dynamicNodes,
                                    const Projection& projection, const WalkSettings& settings) {
    if (!walk_) walk_ = std::make_unique<ClusterWalk>();
    if (tabled_.lock() != model) walk_->table = ClusterTable(*model);
    tabled_ = model;

    PaintList& list = walk_->list;
    list.items.clear();
    list.clusters.clear();
    list.gaps.clear();
    list.probeShows.assign(settings.probes.size(), 0);
    walk_->open.reset(settings.patches != nullptr ? std::span(*settings.patches) : std::span(&kAllPixels, 1),
                      projection.width, projection.height);
    walkClusters({*model, dynamicNodes}, projection, settings, *walk_);
    if (!walk_->open.empty()) list.gaps.push_back(walk_->open.extent());
    std::ranges::reverse(list.items);
    std::ranges::reverse(list.clusters);
    return list;
}

}  // namespace bspwalk
