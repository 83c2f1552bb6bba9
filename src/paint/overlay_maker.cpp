#include "paint/overlay_maker.h"

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "paint/colouring.h"
#include "paint/palette.h"

namespace bspwalk {
namespace {

using Layer = Overlay::Layer;

class OverlayMaker {
public:
    OverlayMaker(const Tree& tree, const TreeIndex& index, const ExplodedTree* exploded, Overlays& overlays)
        : tree_(tree), index_(index), exploded_(exploded), overlays_(overlays), root_(overlayBox(*tree.scene)) {}

    // A line of sight crosses more cuts the more there are, so each is made fainter.
    void addCuts(const CutDisplay& display, uint32_t subtree) {
        std::vector<uint32_t> nodes;
        for (uint32_t turn = index_.levelStarts[std::min<uint32_t>(display.firstLevel, index_.height())];
             turn < index_.byLevel.size() && nodes.size() < kMostCutsDrawn; ++turn) {
            const uint32_t node = index_.byLevel[turn];
            if (int(index_.depths[node]) > display.lastLevel) break;
            if (index_.isWithin(node, subtree)) nodes.push_back(node);
        }
        const CutColours colours(tree_, index_, display);
        const float fill = std::clamp(0.42F / std::cbrt(float(nodes.size())), 0.05F, 0.3F) * (display.xRay ? 0.7F : 1);
        addSections(nodes, [&](uint32_t node) {
            return OverlayStyle{colours.of(node), fill, 1, display.xRay ? Layer::XRay : Layer::InPlace};
        });
    }

    // The level being cut, with the very latest cut strongest.
    void addReplay(uint32_t cutsMade, bool xRay) {
        if (cutsMade == 0) return;
        const uint32_t latest = index_.byLevel[cutsMade - 1];
        const uint32_t first =
            std::max(index_.levelStarts[index_.depths[latest]], cutsMade - std::min(cutsMade, kMostCutsDrawn));
        const bool levelIsDone = cutsMade == index_.levelStarts[index_.depths[latest] + 1];
        addSections({index_.byLevel.begin() + first, index_.byLevel.begin() + cutsMade}, [&](uint32_t node) {
            const bool isNew = levelIsDone || node == latest;
            return OverlayStyle{isNew ? kVermilion : kBlue, isNew ? 0.2F : 0.08F, 1,
                                xRay || node == latest ? Layer::XRay : Layer::InPlace};
        });
    }

    void addSelection(const Selection& selection) {
        if (selection.fragment != kNoNode) {
            // Its tint alone would hardly show on glass, or on a speck.
            const std::span<const Vec3> corners = tree_.cornersOf(tree_.fragments[selection.fragment]);
            for (const OverlayStyle& style :
                 {OverlayStyle{kPickedColour, 0.3F, 0, Layer::XRay}, {kOwnEdgeColour, 0, 1, Layer::XRay}}) {
                add({corners.begin(), corners.end()}, shiftOf(selection.node, meanCorner(corners)), style, kNoNode);
            }
            addSections(cutsThatSplit(tree_, selection.fragment), [](uint32_t /*node*/) {
                return OverlayStyle{kBlue, 0.14F, 1};
            });
            return;
        }
        const Polytope cell = cellOf(tree_, root_, selection.node);
        const Vec3 shift = cell.empty() ? Vec3(0) : shiftOf(selection.node, cell.innerPoint());
        for (const Polytope::Wall& wall : cell.walls()) {
            add(wall.corners, shift, {glm::vec3(0.1F), 0, 0.5F, Layer::XRay}, kNoNode);
        }
        const std::vector<Vec3> cut = cell.section(tree_.nodes[selection.node].plane);
        if (cut.empty()) return;
        add(cut, shiftOf(selection.node, meanCorner(cut)), {kPurple, 0.3F, 1}, selection.node);
        add(cut, shiftOf(selection.node, meanCorner(cut)), {kPurple, 0.12F, 0.8F, Layer::XRay}, kNoNode);
    }

    void addViewPyramid(const FrozenEye& frozen) {
        const Camera& camera = frozen.camera;
        const auto corner = [&](int i) {
            const Vec2 point((i == 0 || i == 3 ? -1 : 1) * frozen.viewport.aspect(), i < 2 ? -1 : 1);
            const Ray ray = camera.rayAt(point);
            return ray.at(0.12 * tree_.scene->building.diagonal());
        };
        for (int i = 0; i < 4; ++i) {
            overlays_.add(std::array{camera.eye, corner(i), corner((i + 1) % 4)}, {kVermilion, 0.1F, 1, Layer::XRay});
        }
    }

private:
    Vec3 shiftOf(uint32_t node, const Vec3& centre) const {
        return exploded_ != nullptr ? exploded_->shiftOf(node, centre) : Vec3(0);
    }

    void add(std::vector<Vec3> corners, const Vec3& shift, const OverlayStyle& style, uint32_t node) {
        for (Vec3& corner : corners) corner += shift;
        overlays_.add(corners, style, node);
    }

    void addSections(std::vector<uint32_t> nodes, const std::function<OverlayStyle(uint32_t)>& styleOf) {
        std::ranges::sort(nodes);
        forEachCell(tree_, root_, [&](uint32_t node, uint32_t /*depth*/, const Polytope& cell) {
            auto next = std::ranges::lower_bound(nodes, node);
            if (next != nodes.end() && *next == node) {
                const std::vector<Vec3> cut = cell.section(tree_.nodes[node].plane);
                if (!cut.empty()) add(cut, shiftOf(node, meanCorner(cut)), styleOf(node), node);
                ++next;
            }
            return next != nodes.end() && index_.isWithin(*next, node) && !cell.empty();
        });
    }

    const Tree& tree_;
    const TreeIndex& index_;
    const ExplodedTree* exploded_;
    Overlays& overlays_;
    Box root_;
};

}  // namespace

Box overlayBox(const Scene& scene) { return scene.building.grown(0.03 * scene.building.diagonal()); }

void addInspectionOverlays(const Tree& tree, const TreeIndex& index, const Inspection& inspection,
                           const ExplodedTree* exploded, Overlays& overlays) {
    OverlayMaker maker(tree, index, exploded, overlays);
    const Selection& selection = inspection.selection;
    if (inspection.cutsMade) {
        maker.addReplay(std::min<size_t>(*inspection.cutsMade, index.byLevel.size()), inspection.cuts.xRay);
    } else {
        if (inspection.cuts.shown) {
            maker.addCuts(inspection.cuts, selection.isolated && selection.node != kNoNode ? selection.node : 0);
        }
        if (selection.node != kNoNode) maker.addSelection(selection);
    }
    if (inspection.frozenEye) maker.addViewPyramid(*inspection.frozenEye);
}

// In lit shading the cut is dark, as on an architect's drawing, and a sheet that would vanish edge on is a thin strip.
// The exact shadings add no line, and fill a solid in half its own colour.
void addSectionOverlays(const Scene& scene, const Section& section, Shading shading, Overlays& overlays) {
    const auto styleOf = [&](uint32_t face) {
        const Material& material = scene.materialOf(face);
        const glm::vec3 dark = material.translucent() ? 0.6F * kSkyBlue : 0.04F + 0.16F * material.colour;
        return OverlayStyle{shading == Shading::Lit ? dark : 0.5F * material.colour, 1, 0, Layer::Cap};
    };
    for (const Cap& cap : section.caps) overlays.add(cap.corners, styleOf(cap.face));
    if (shading != Shading::Lit) return;
    const double halfWidth = 6e-4 * scene.building.diagonal();
    for (const auto& [from, to, face] : section.lines) {
        const Vec3 aside = glm::normalize(glm::cross(section.normal, to - from)) * halfWidth;
        overlays.add(std::array{from - aside, to - aside, to + aside, from + aside}, styleOf(face));
    }
}

}  // namespace bspwalk
