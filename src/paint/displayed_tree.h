#pragma once

#include "paint/overlay_maker.h"
#include "paint/paint_order.h"

namespace bspwalk {

// What a shot's inspection and cutaway make of one tree, apart from the camera. Each part is worked out again only
// when what it depends on changes, and has a revision number that tells a renderer when to upload it.
class DisplayedTree {
public:
    explicit DisplayedTree(std::shared_ptr<const PaintModel> whole) : whole_(std::move(whole)) {}

    void update(const Shot& shot);
    // Colouring by paint order is the one thing that follows the frame.
    void updateTints(const Inspection& inspection, std::span<const Stroke> strokes);

    const PaintModel& whole() const { return *whole_; }
    const std::shared_ptr<const PaintModel>& wholePointer() const { return whole_; }
    const PaintModel& model() const { return exploded_ ? *exploded_->model() : *whole_; }
    const TreeIndex& index();
    const Overlays& overlays() const { return overlays_; }
    std::span<const uint8_t> hidden() const { return hidden_; }  // for each fragment; empty if none is
    std::span<const Bytes4> tints() const { return tints_; }     // likewise

    struct Revisions {
        int model = 0;
        int overlays = 0;
        int tints = 0;
    };
    const Revisions& revisions() const { return revisions_; }

    // The first fragment along the ray that the last shot shows.
    std::optional<Hit> pick(const Ray& ray) const;
    bool isCutAway(const Vec3& point) const;

private:
    void hide(const Shot& shot);

    std::shared_ptr<const PaintModel> whole_;
    std::optional<TreeIndex> index_;
    std::optional<ExplodedTree> exploded_;
    Section section_;
    Overlays overlays_;
    std::vector<uint8_t> hidden_;
    std::vector<Bytes4> tints_;
    Shot last_;
    bool tintsAreStale_ = false;
    Revisions revisions_;
};

}  // namespace bspwalk
