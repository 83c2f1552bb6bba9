#pragma once

#include "paint/inspect/overlay_maker.h"
#include "paint/inspect/unmade_edges.h"
#include "paint/model/object_table.h"
#include "paint/model/poser.h"
#include "paint/visibility/paint_order.h"

namespace bspwalk {

// What a shot's inspection and cutaway make of one tree, apart from the camera. Each part is worked out again only
// when what it depends on changes, and is then replaced, never altered. So a copy is cheap and lasts, and a renderer
// knows by a part's address whether it has uploaded it.
class DisplayedTree {
public:
    // The index is made when first needed, if none is given.
    explicit DisplayedTree(std::shared_ptr<const PaintModel> whole, std::shared_ptr<const TreeIndex> index = nullptr);

    void update(const Shot& shot);

    const std::shared_ptr<const PaintModel>& whole() const { return whole_; }
    // With its cells pulled apart, if they are.
    const std::shared_ptr<const PaintModel>& model() const { return exploded_ ? exploded_->model() : whole_; }
    // Null if all is at rest.
    const std::shared_ptr<const DynamicNodes>& growth() const { return growth_; }
    const Pose* pose() const { return growth_ ? growth_->pose.get() : nullptr; }
    // There is one once anything is inspected.
    const TreeIndex& index() const;
    const std::shared_ptr<const Overlays>& overlays() const { return overlays_; }
    std::span<const uint8_t> hidden() const { return *hidden_; }  // for each fragment; empty if none is
    std::span<const uint8_t> hiddenInTail() const { return *hiddenInTail_; }
    // For each fragment; empty if all keep their colours. Colouring by paint order is left to the frame.
    const std::shared_ptr<const std::vector<Bytes4>>& tints() const { return tints_; }
    const std::shared_ptr<const ObjectTable>& objects() const { return objects_; }
    // In place of the model's own, while a replay is outlined; or null.
    const std::shared_ptr<const std::vector<VertexShading>>& looks() const { return looks_; }
    // What the frozen eye paints, back to front; or null.
    const std::vector<DrawItem>* frozenItems() const { return frozenItems_.get(); }

    // The first fragment along the ray that the last shot shows.
    std::optional<Hit> pick(const Ray& ray, bool passesGlass = false) const;
    bool isCutAway(const Vec3& point) const;
    // How far along it the ray first meets the fill of a cut; and where the cutaway's planes pass through faces.
    std::optional<double> capAlong(const Ray& ray) const;
    std::vector<Slice> cutEdges() const;

private:
    void cut(const Cutaway& cutaway, bool onlyMovers);
    void grow(const Shot& shot);
    void makeOverlays(const Shot& shot);
    void hide(const Shot& shot);

    std::shared_ptr<const PaintModel> whole_;
    std::shared_ptr<const TreeIndex> index_;
    std::shared_ptr<const ExplodedTree> exploded_;
    std::shared_ptr<Poser> poser_;  // only a store of work done, so copies share it
    std::shared_ptr<const DynamicNodes> growth_;
    // For each of the cutaway's planes: of what stands still, and of the rest.
    std::vector<Plane> cutters_;
    std::array<std::shared_ptr<const std::vector<Section>>, 2> sections_;
    std::shared_ptr<const Overlays> overlays_;
    std::shared_ptr<const std::vector<uint8_t>> hidden_;
    std::shared_ptr<const std::vector<uint8_t>> hiddenInTail_;
    std::shared_ptr<const std::vector<Bytes4>> tints_;
    std::shared_ptr<const ObjectTable> objects_;
    std::shared_ptr<const UnmadeEdges> unmadeEdges_;
    std::shared_ptr<const std::vector<VertexShading>> looks_;
    std::shared_ptr<const std::vector<DrawItem>> frozenItems_;
    Shot last_;
};

}  // namespace bspwalk
