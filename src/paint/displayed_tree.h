#pragma once

#include "paint/inspect/cut_chooser.h"
#include "paint/inspect/overlay_maker.h"
#include "paint/inspect/unmade_edges.h"
#include "paint/model/object_table.h"
#include "paint/model/poser.h"
#include "paint/visibility/paint_order.h"

namespace bspwalk {

// What a shot's inspection and cutaway make of one tree. Each part is worked out again only
// when what it depends on changes, and is then replaced, never altered. So a copy is cheap and lasts, and a renderer
// knows by a part's address whether it has uploaded it.
class DisplayedTree {
public:
    // The index is made when first needed, if none is given.
    explicit DisplayedTree(std::shared_ptr<const PaintModel> whole, std::shared_ptr<const TreeIndex> index = nullptr);

    // Call this once for each frame. The choice of cuts follows a moving camera over several.
    void update(const Shot& shot);
    bool isSettled() const { return chooser_.isSettled(); }
    std::span<const ChosenCut> chosenCuts() const { return chooser_.cuts(); }

    const std::shared_ptr<const PaintModel>& whole() const { return whole_; }
    // Returns the model to paint, which is the exploded one if its cells are pulled apart.
    const std::shared_ptr<const PaintModel>& model() const { return exploded_ ? exploded_->model() : whole_; }
    // Returns the nodes that the pose adds, or null if everything is at rest.
    const std::shared_ptr<const DynamicNodes>& dynamicNodes() const { return dynamicNodes_; }
    const Pose* pose() const { return dynamicNodes_ ? dynamicNodes_->pose.get() : nullptr; }
    // The index exists once a shot has inspected anything.
    const TreeIndex& index() const;
    const std::shared_ptr<const Overlays>& overlays() const { return overlays_; }
    std::span<const uint8_t> hidden() const { return *hidden_; }  // for each fragment; empty if none is
    const std::shared_ptr<const std::vector<uint8_t>>& hiddenFragments() const { return hidden_; }
    // As hidden(), but without what a frozen eye culled.
    std::span<const uint8_t> hiddenByUser() const { return *hiddenByUser_; }
    std::span<const uint8_t> hiddenInTail() const { return *hiddenInTail_; }
    // Returns each fragment's tint, or none if all keep their colours. The frame adds colouring by paint order.
    const std::shared_ptr<const std::vector<Bytes4>>& tints() const { return tints_; }
    const std::shared_ptr<const ObjectTable>& objects() const { return objects_; }
    // Returns the vertex shading that replaces the model's own while a replay or a difference is outlined, or null.
    const std::shared_ptr<const std::vector<VertexShading>>& looks() const { return looks_; }
    // Returns the frozen eye's draw items, back to front, or null if no eye is frozen.
    const std::vector<DrawItem>* frozenItems() const { return frozenItems_.get(); }

    // Returns the first fragment along the ray that the last shot shows.
    std::optional<Hit> pick(const Ray& ray, bool passesGlass = false) const;
    struct SeenFace {
        uint32_t face;
        double distance;
    };
    // Returns the face that shows along the ray. Where that is a section's cap, it is a face of the solid that is cut.
    std::optional<SeenFace> faceAlong(const Ray& ray, bool passesGlass = false) const;
    bool isCutAway(const Vec3& point) const;
    // These give the first section cap along a ray, and the lines where the cutaway cuts faces.
    std::optional<SeenFace> capAlong(const Ray& ray) const;
    std::vector<Slice> cutEdges() const;

private:
    void cut(const Cutaway& cutaway, bool onlyMovers);
    void makeDynamicNodes(const Shot& shot);
    bool followEye(const Shot& shot, bool isAfresh);
    void makeOverlays(const Shot& shot);
    void addMarks(const Shot& shot);
    void makeLooks(const Shot& shot);
    void hide(const Shot& shot);

    std::shared_ptr<const PaintModel> whole_;
    std::shared_ptr<const TreeIndex> index_;
    std::shared_ptr<const ExplodedTree> exploded_;
    std::shared_ptr<Poser> poser_;  // only a cache, so copies share it
    std::shared_ptr<const DynamicNodes> dynamicNodes_;
    // Each of the cutaway's planes has two sections: one of static geometry, and one of the movers.
    std::vector<Plane> cutters_;
    std::array<std::shared_ptr<const std::vector<Section>>, 2> sections_;
    std::shared_ptr<const Overlays> sheets_;  // the overlays that neither the eye nor the pointer changes
    std::shared_ptr<const Overlays> overlays_;
    CutChooser chooser_;
    std::optional<Vec3> eyeOfCell_;
    std::shared_ptr<const std::vector<uint8_t>> hiddenByUser_;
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
