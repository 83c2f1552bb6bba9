#include "paint/clusters/cluster_sorter.h"

#include <algorithm>

#include "geometry/random.h"
#include "paint/visibility/tangle_items.h"

namespace bspwalk {

namespace {

constexpr uint32_t kIndicesSortedInAFrame = 3 * 2048;  // by the processor, of those that the card could sort

}  // namespace

inline void ClusterSorter::Certificate::addPlane(const glm::vec4& plane, float distance) {
    const Floats4 normal{plane.x, plane.y, plane.z, 0};
    const bool isAxisParallel = int{plane.x != 0} + int{plane.y != 0} + int{plane.z != 0} == 1;
    const Ints4 isBounded = (normal != 0) & -int{isAxisParallel};
    const Floats4 offset = normal * distance;
    roomBelow = lesser(roomBelow, (isBounded & (offset >= 0)) ? offset : kNoBounds);
    roomAbove = lesser(roomAbove, (isBounded & (offset <= 0)) ? -offset : kNoBounds);
    radius = std::min(radius, isAxisParallel ? radius : std::abs(distance));
}

bool ClusterSorter::Certificate::holdsAt(const Floats4& now) const {
    const Floats4 step = now - viewpoint;
    const float squared = step[0] * step[0] + step[1] * step[1] + step[2] * step[2];
    return squared == 0 || (squared < radius * radius && minLane(lesser(roomBelow + step, roomAbove - step)) > 0);
}

void ClusterSorter::beginFrame(const DisplayedTree& tree, const Projection& projection, const WalkSettings& settings,
                               const PaintList& list, Batches& batches) {
    const PaintModel& model = *tree.model();
    if (model_.lock() != tree.model()) {
        slots_.assign(model.fronts.empty() ? model.nodes.size() : 0, 0);
        sorted_.assign(1, {});
        const auto seesThrough = [](const Fan& fan) { return fan.coverage != Coverage::Opaque; };
        needsOfAny_ = std::ranges::any_of(model.fans, seesThrough) ? Batches::Blending : 0;
        model_ = tree.model();
    }
    const Conditions conditions{tree.hiddenFragments(), settings.shading, settings.leavesOutBacks,
                                projection.divisor.w != 0};
    const Floats4 viewpoint{projection.viewpoint.x, projection.viewpoint.y, projection.viewpoint.z, 0};
    const bool hasChanged = std::exchange(conditions_, conditions) != conditions;
    const Floats4 step = viewpoint - std::exchange(viewpoint_, viewpoint);
    if (hasChanged) ring_.forget();
    if (hasChanged || step[0] != 0 || step[1] != 0 || step[2] != 0) cardUsed_ = 0;

    posed_.emplace(model, tree.dynamicNodes().get());
    stillFans_ = model.fans.size();
    projection_ = &projection;
    settings_ = &settings;
    list_ = &list;
    subtreesSorted_ = 0;

    uint64_t ownIndices = kIndicesSortedInAFrame;
    uint64_t cardIndices = 0;
    for (size_t i = 0; i < list.items.size(); ++i) {
        const Cluster& cluster = list.clusters[i];
        if (suitsCard(list.items[i], cluster)) {
            cardIndices += cluster.maxIndices + 3 * SortJob::kSize;
        } else {
            ownIndices += cluster.maxIndices;
        }
    }
    makeRoom(model, ownIndices, cardIndices);
    batches.placeInRing(place_);
    delegated_.assign(list.items.size(), kNoNode);
    if (settings.cardSorts) delegate(model, batches);
}

// The buffer starts large enough for most views, since growing it means sorting everything again.
void ClusterSorter::makeRoom(const PaintModel& model, uint64_t ownIndices, uint64_t cardIndices) {
    if (!ring_.holds(ownIndices) || cardCapacity_ < 2 * cardIndices) {
        const uint64_t usual = std::min<uint64_t>(3 * model.places.size(), 1U << 20U);
        ring_.remake(std::max(ownIndices, usual));
        if (settings_->cardSorts) cardCapacity_ = std::max({cardCapacity_, 3 * cardIndices, 6 * usual});
        cardUsed_ = 0;
    }
    ring_.beginFrame(ownIndices);
    if (cardUsed_ + cardIndices > cardCapacity_) cardUsed_ = 0;
    place_ = {ring_.capacity() + cardCapacity_, ring_.indexOf(ring_.start()), uint32_t(ring_.capacity() + cardUsed_),
              place_.frame + 1};
    if (cardUsed_ == 0) oldestOfCard_ = place_.frame;
}

bool ClusterSorter::suitsCard(const DrawItem& item, const Cluster& cluster) const {
    constexpr uint32_t kMinIndices = 3 * SortJob::kSize / 2;
    return settings_->cardSorts && cluster.maxIndices >= kMinIndices && cluster.fragments > 1 && !cluster.isTangle &&
           item.fragment < stillFans_;
}

// What the card sorts costs it the same again in each frame that the eye moves. The processor therefore takes a few
// subtrees, the nearest first, but not one whose certificate it made only just now.
void ClusterSorter::delegate(const PaintModel& model, Batches& batches) {
    constexpr uint64_t kFramesOfRest = 30;
    uint32_t budget = kIndicesSortedInAFrame;
    for (size_t i = list_->items.size(); i-- > 0;) {
        const Cluster& cluster = list_->clusters[i];
        if (!suitsCard(list_->items[i], cluster)) continue;
        const uint32_t next = place_.firstIndexOfJobs + batches.indicesOfJobs();
        SortJob job{cluster.facesAway ? SortJob::kFacingAway : SortJob::kFacingEye, 0, cluster.maxIndices / 3, 0};
        if (cluster.subtree != kNoNode) {
            Sorted& sorted = entryOf(cluster);
            if (isCurrent(sorted, cluster.subtree)) continue;
            if (sorted.frameOfCard >= oldestOfCard_) {
                delegated_[i] = sorted.firstIndexOfCard;
                continue;
            }
            if (cluster.maxIndices <= budget && (sorted.frame == 0 || place_.frame > sorted.frame + kFramesOfRest)) {
                budget -= cluster.maxIndices;
                continue;
            }
            sorted.frameOfCard = place_.frame;
            sorted.firstIndexOfCard = next;
            job.subtree = cluster.subtree;
        }
        delegated_[i] = next;
        job.firstTriangle = firstTriangleOf(model, list_->items[i].fragment);
        for (; job.firstPlace < job.triangles; job.firstPlace += SortJob::kSize) batches.addJob(job);
    }
    cardUsed_ += batches.indicesOfJobs();
}

// A small subtree is sorted in every frame, so that it joins its neighbours' range.
ClusterSorter::Sorted& ClusterSorter::entryOf(const Cluster& cluster) {
    constexpr uint32_t kMinIndices = 24;
    if (cluster.subtree >= slots_.size() || cluster.maxIndices < kMinIndices) {
        sorted_[0].position = 0;
        return sorted_[0];
    }
    uint32_t& slot = slots_[cluster.subtree];
    if (slot == 0) {
        slot = sorted_.size();
        sorted_.emplace_back();
    }
    return sorted_[slot];
}

bool ClusterSorter::isCurrent(const Sorted& sorted, uint32_t node) const {
    return ring_.keeps(sorted.position, mixBits(node, 0)) && sorted.certificate.holdsAt(viewpoint_);
}

// Returns what the fans need.
inline uint8_t ClusterSorter::addFans(uint32_t first, uint32_t end, bool facesAway, Batches& batches) const {
    uint8_t needs = 0;
    for (uint32_t fragment = first; fragment < end; ++fragment) {
        const Fan& fan = posed_->fan(fragment);
        if (settings_->isHidden(fragment) || (settings_->leavesOutBacks && facesAway && fan.isOneSided)) continue;
        batches.addTriangles(fan);
        needs |= fan.coverage != Coverage::Opaque ? Batches::needsOf(fan, settings_->shading) : 0;
    }
    return needs;
}

void ClusterSorter::sortSubtree(uint32_t root, Sorted& sorted, Batches& batches) {
    const WalkNode* const nodes = &posed_->node(0);
    Certificate certificate{viewpoint_};
    uint8_t needs = 0;
    for (uint32_t index = root; index != kNoNode || !stack_.empty();) {
        while (index != kNoNode) {
            const WalkNode& node = nodes[index];
            const float distance = projection_->distanceFrom(node.plane);
            // A plane that holds one fragment and has nothing beside it parts nothing, unless it leaves out its back.
            if (node.fragments() > 1 || settings_->leavesOutBacks) certificate.addPlane(node.plane, distance);
            stack_.emplace_back(index, distance >= 0);
            const uint32_t far = distance >= 0 ? node.back : index + 1;
            index = (distance >= 0 ? node.backFragments : node.frontFragments) > 0 ? far : kNoNode;
        }
        const auto [own, inFront] = stack_.back();
        stack_.pop_back();
        const WalkNode& node = nodes[own];
        const uint32_t middle = node.firstFragment + node.facingBack;
        const uint32_t end = node.firstFragment + node.ownFragments;
        if (node.ownFragments == 1) {
            needs |= addFans(node.firstFragment, end, (node.facingBack > 0) == inFront, batches);
        } else {
            needs |= addFans(inFront ? node.firstFragment : middle, inFront ? middle : end, true, batches);
            needs |= addFans(inFront ? middle : node.firstFragment, inFront ? end : middle, false, batches);
        }
        const uint32_t near = inFront ? own + 1 : node.back;
        index = (inFront ? node.frontFragments : node.backFragments) > 0 ? near : kNoNode;
    }
    sorted.certificate = certificate;
    sorted.needs = needs;
    sorted.counts = {nextIndex(batches) - sorted.firstIndex, 0};
    sorted.glass.clear();
}

// The depth test orders a tangle, and the card culls its backs, so its indices hold for any eye.
void ClusterSorter::gatherTangle(const WalkNode& node, Sorted& sorted, Batches& batches) const {
    sorted.certificate = {};
    sorted.needs = 0;
    sorted.glass.clear();
    for (const bool culled : {false, true}) {
        const uint32_t start = nextIndex(batches);
        for (uint32_t fragment = node.firstFragment; fragment < node.firstFragment + node.ownFragments; ++fragment) {
            const Fan& fan = posed_->fan(fragment);
            if ((fan.isOneSided && settings_->leavesOutBacks) != culled || settings_->isHidden(fragment)) continue;
            if ((Batches::needsOf(fan, settings_->shading) & Batches::Blending) != 0) {
                sorted.glass.push_back({0, fragment, 0});
            } else {
                batches.addTriangles(fan);
            }
        }
        sorted.counts[size_t{culled}] = nextIndex(batches) - start;
    }
}

void ClusterSorter::addSubtree(const Cluster& cluster, Batches& batches) {
    Sorted& sorted = entryOf(cluster);
    const bool isTangle = cluster.isTangle;
    if (!isCurrent(sorted, cluster.subtree)) {
        sorted.firstIndex = nextIndex(batches);
        sorted.position = ring_.start() + batches.indices().size();
        sorted.frame = place_.frame;
        isTangle ? gatherTangle(posed_->node(cluster.subtree), sorted, batches)
                 : sortSubtree(cluster.subtree, sorted, batches);
        subtreesSorted_ += size_t{&sorted != sorted_.data()};
    }
    batches.addRange({sorted.firstIndex, sorted.counts[0]}, {.needs = sorted.needs, .isTangled = isTangle});
    if (!isTangle) return;
    batches.addRange({sorted.firstIndex + sorted.counts[0], sorted.counts[1]}, {.isTangled = true, .cullsBacks = true});

    sortFarthestFirst(*posed_, projection_->ahead, sorted.glass);
    const uint32_t start = nextIndex(batches);
    for (const DrawItem& item : sorted.glass) {
        const Fan& fan = posed_->fan(item.fragment);
        if (settings_->leavesOutBacks && fan.isOneSided && facesAway(*posed_, item.fragment, *projection_)) continue;
        batches.addTriangles(fan);
    }
    batches.addRange({start, nextIndex(batches) - start}, {.needs = Batches::Blending, .isTangled = true});
}

void ClusterSorter::add(size_t first, size_t end, Batches& batches) {
    // A scissor box costs two draw calls, so it must spare this share of the picture.
    constexpr float kShareWorthScissors = 0.04F;
    const auto pixelsWorthScissors = uint32_t(kShareWorthScissors * float(projection_->width * projection_->height));
    batches.closeRun();
    for (size_t i = first; i < end; ++i) {
        const Cluster& cluster = list_->clusters[i];
        if (delegated_[i] != kNoNode) {
            batches.addRange({delegated_[i], cluster.maxIndices}, {.needs = needsOfAny_});
            continue;
        }
        if (cluster.subtree != kNoNode) {
            addSubtree(cluster, batches);
            continue;
        }

        const DrawItem& item = list_->items[i];
        const uint32_t start = nextIndex(batches);
        const uint8_t needs = addFans(item.fragment, item.fragment + cluster.fragments, cluster.facesAway, batches);
        const bool isMostlyHidden = item.pixels > pixelsWorthScissors + item.shown().area();
        batches.addRange({start, nextIndex(batches) - start},
                         {.needs = needs, .shown = isMostlyHidden ? item.shown() : kAllPixels});
    }
    ring_.noteWritten(batches.indices().size());
}

}  // namespace bspwalk
