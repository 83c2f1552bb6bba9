#pragma once

#include <array>
#include <memory>
#include <vector>

#include <optional>
#include "paint/batches.h"
#include "paint/clusters/index_ring.h"
#include "paint/displayed_tree.h"
#include "paint/visibility/screen_projector.h"

namespace bspwalk {

// A ClusterSorter turns clusters into ranges of an index buffer that stays on the card. A subtree's order holds until
// the eye crosses one of its planes, so each has a certificate, and is sorted again only when that fails. If too many
// fail at once, a card that can is left to sort the rest.
//
// The buffer starts with a ring, for what the processor sorts. After that comes what the card sorts, which has no
// certificate, and lasts only until the eye moves. Every frame's batches must reach the same buffer, in turn.
class ClusterSorter {
public:
    // Makes room in the ring for all of the list, and adds the card's jobs to `batches`, which must be empty. The
    // arguments must outlive the frame's add().
    void beginFrame(const DisplayedTree& tree, const Projection& projection, const WalkSettings& settings,
                    const PaintList& list, Batches& batches);

    // Appends these of the list's items.
    void add(size_t first, size_t end, Batches& batches);

    size_t subtreesSorted() const { return subtreesSorted_; }  // by the processor, in this frame

private:
    // A Certificate holds while the viewpoint is in a box that no axis-parallel plane crosses, and in a ball that no
    // other plane does.
    struct Certificate {
        Floats4 viewpoint{};
        Floats4 roomBelow = kNoBounds;
        Floats4 roomAbove = kNoBounds;
        float radius = kNoBounds[0];

        void addPlane(const glm::vec4& plane, float distance);
        bool holdsAt(const Floats4& now) const;
    };

    struct Sorted {
        Certificate certificate;
        uint64_t position = 0;  // in the ring, or 0 if it is not there
        uint64_t frame = 0;     // in which it was put there
        uint32_t firstIndex = 0;
        uint32_t firstIndexOfCard = 0;
        uint64_t frameOfCard = 0;          // in which the card sorted it
        std::array<uint32_t, 2> counts{};  // of indices; only a tangle has the second, for its one-sided faces
        uint8_t needs = 0;
        std::vector<DrawItem> glass;  // a tangle's, which is sorted in each frame
    };

    // The indices in the ring hold only while these stay the same.
    struct Conditions {
        std::shared_ptr<const std::vector<uint8_t>> hidden;
        Shading shading = Shading::Lit;
        bool leavesOutBacks = false;
        bool isOrthographic = false;

        bool operator==(const Conditions&) const = default;
    };

    void makeRoom(const PaintModel& model, uint64_t ownIndices, uint64_t cardIndices);
    bool suitsCard(const DrawItem& item, const Cluster& cluster) const;
    void delegate(const PaintModel& model, Batches& batches);
    Sorted& entryOf(const Cluster& cluster);
    bool isCurrent(const Sorted& sorted, uint32_t node) const;
    void sortSubtree(uint32_t root, Sorted& sorted, Batches& batches);
    void gatherTangle(const WalkNode& node, Sorted& sorted, Batches& batches) const;
    void addSubtree(const Cluster& cluster, Batches& batches);
    uint8_t addFans(uint32_t first, uint32_t end, bool facesAway, Batches& batches) const;
    uint32_t nextIndex(const Batches& batches) const { return place_.firstIndex + uint32_t(batches.indices().size()); }

    std::weak_ptr<const PaintModel> model_;
    Conditions conditions_;
    std::vector<uint32_t> slots_;  // for each node, its place in `sorted_`; the first is for what is not kept
    std::vector<Sorted> sorted_;
    std::vector<std::pair<uint32_t, bool>> stack_;
    uint8_t needsOfAny_ = 0;  // of the model's fans

    IndexRing ring_;
    Batches::RingPlace place_{};
    uint64_t cardCapacity_ = 0;
    uint64_t cardUsed_ = 0;
    uint64_t oldestOfCard_ = 0;  // the first frame whose work is still there

    // These are of the current frame.
    std::optional<PosedModel> posed_;
    size_t stillFans_ = 0;
    const Projection* projection_ = nullptr;
    const WalkSettings* settings_ = nullptr;
    const PaintList* list_ = nullptr;
    std::vector<uint32_t> delegated_;  // for each item, its first index if the card sorts it, and otherwise kNoNode
    Floats4 viewpoint_{};
    size_t subtreesSorted_ = 0;
};

}  // namespace bspwalk
