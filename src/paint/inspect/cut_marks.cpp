#include "paint/inspect/cut_marks.h"

#include "bsp/cells.h"
#include "bsp/hand_cell.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "paint/inspect/colouring.h"
#include "paint/inspect/overlay_maker.h"
#include "paint/inspect/palette.h"
#include "paint/inspect/split_changes.h"

namespace bspwalk {
namespace {

using MarkLayer = Overlay::Layer;

// The nearer of the two fragments at a split is painted later, over half of its line, so that line is the wider.
void strokeCut(const CutShape& shape, const StrokeStyle& style, Overlays& overlays) {
    StrokeStyle ofSplits = style;
    ofSplits.width *= 2;
    overlays.addOutline(shape.rim, style);
    for (const CutShape::Trace& trace : shape.traces) {
        overlays.addStroke(trace.from, trace.to, trace.isSplit ? ofSplits : style, trace.fragment);
    }
}

void outlineCell(const Polytope& cell, const StrokeStyle& style, Overlays& overlays) {
    overlays.beginStrokes(MarkLayer::XRay);
    for (const Polytope::Wall& wall : cell.walls()) overlays.addOutline(wall.corners, style);
}

}  // namespace

void addChosenCuts(const Tree& tree, const TreeIndex& index, const CutDisplay& display, std::span<const ChosenCut> cuts,
                   float presence, Overlays& overlays) {
    const CutColours colours(tree, index, display);
    for (const ChosenCut& cut : cuts) {
        const float strength = presence * cut.strength;
        if (tree.nodes[cut.node].isTangle()) {
            outlineCell(cellOf(tree, overlayBox(*tree.scene), cut.node), {kVermilion, 0.6F * strength, 1.5F}, overlays);
            continue;
        }
        // Cuts of one kind differ a little in shade, so that the eye can follow one among the others.
        const float shade = display.colouredBy() == CutColouring::Kind ? float(Random(cut.node).between(0, 0.35)) : 0;
        const glm::vec3 colour = glm::mix(colours.of(cut.node), kPaperColour, shade);
        overlays.beginStrokes(display.xRay ? MarkLayer::XRay : MarkLayer::InPlace, cut.node, true);
        if (cut.hasGrid) {
            addGrid(overlays, cut.shape->rim, std::exp2(std::round(std::log2(cut.distance / 4))),
                    {colour, 0.7F * strength, 1, float(0.3 * cut.distance)});
        }
        strokeCut(*cut.shape, {colour, strength, 1.4F + 2.4F * cut.prominence, float(0.08 * cut.distance)}, overlays);
    }
}

void addPointedCut(const PaintModel& model, const TreeIndex& index, const CutDisplay& display, uint32_t node,
                   Overlays& overlays) {
    const CutShape shape(model, node, overlayBox(model.scene()));
    const MarkLayer layer = display.xRay ? MarkLayer::XRay : MarkLayer::InPlace;
    const glm::vec3 colour = CutColours(*model.tree, index, display).of(node);
    overlays.add(shape.rim, {colour, 0.35F, 0, layer}, node);
    overlays.beginStrokes(layer, node, true);
    strokeCut(shape, {glm::mix(colour, kPaperColour, 0.25F), 1, 5}, overlays);
}

// Nothing is inside the cell, so from there its walls are all in sight. One may be a hand's breadth away and another
// across the building, so each has a grid to suit its distance, round the point that is nearest.
void addEyesCell(const Tree& tree, const Vec3& eye, Overlays& overlays) {
    const LeafCell own(tree, overlayBox(*tree.scene), leafHolding(tree, eye));
    size_t place = 0;
    for (size_t i = 0; i < own.nodes.size(); ++i) {
        if (own.nodes[i] == kNoNode) continue;
        const std::vector<Vec3>& corners = own.cell.walls()[i].corners;
        const glm::vec3 colour = categoryColour(place++);
        const Plane& plane = own.cell.walls()[i].plane;
        const double spacing =
            std::exp2(std::ceil(std::log2(std::abs(plane.signedDistance(eye)) / 4 + tree.scene->tolerance)));
        const Vec3 foot = glm::round((eye - plane.normal * plane.signedDistance(eye)) / spacing) * spacing;
        overlays.add(corners, {colour, 0.2F, 0}, own.nodes[i]);
        overlays.beginStrokes(MarkLayer::InPlace, own.nodes[i], true);
        addGrid(overlays, clipToBox(corners, {foot - 8 * spacing, foot + 8 * spacing}), spacing, {colour, 0.9F, 1.6F});
        overlays.addOutline(corners, {colour, 1, 6});
    }
    outlineCell(own.cell, {kCellColour, 0.9F, 3}, overlays);
}

void addSplitChanges(const SplitChanges& changes, Overlays& overlays) {
    uint32_t node = kNoNode;
    for (const SplitChanges::Line& line : changes.lines) {
        if (std::exchange(node, line.node) != line.node) overlays.beginStrokes(MarkLayer::InPlace, node);
        overlays.addStroke(line.from, line.to, {line.isNew ? kNewSplitColour : kGoneSplitColour, 0.9F, 2.2F});
    }
}

void addHandCuts(const PaintModel& model, const HandCell& cell, const std::optional<Plane>& proposed,
                 Overlays& overlays) {
    constexpr size_t kMaxSplitsDrawn = 4000;
    const Tree& tree = *model.tree;
    const Box box = overlayBox(model.scene());
    forEachCell(tree, box, [&](uint32_t node, uint32_t /*depth*/, const Polytope& own) {
        if (tree.nodes[node].kind != CutKind::Given) return false;
        overlays.beginStrokes(MarkLayer::InPlace, node);
        overlays.addOutline(own.section(tree.nodes[node].plane), {kBlue, 1, 3});
        return true;
    });
    if (cell.size() == 0) return;
    const Polytope shape = cell.within(box);
    outlineCell(shape, {kCellColour, 0.7F, 2}, overlays);
    if (!proposed) return;
    overlays.add(shape.section(*proposed), {kVermilion, 0.2F, 1, MarkLayer::XRay});
    for (size_t piece = 0, drawn = 0; piece < cell.size() && drawn < kMaxSplitsDrawn; ++piece) {
        if (classify(cell.cornersOf(piece), *proposed, cell.tolerance) != Side::Spanning) continue;
        overlays.add(cell.cornersOf(piece), {kCutEdgeColour, 0.35F, 1, MarkLayer::XRay});
        ++drawn;
    }
}

// A small solid pyramid marks the eye, and lines run on from it to the far side of the building.
void addFrustum(const Scene& scene, const FrozenEye& frozen, Overlays& overlays) {
    const Camera& camera = frozen.camera;
    const double depth = std::max(scene.building.rangeAlong(camera.ahead()).y - glm::dot(camera.eye, camera.ahead()),
                                  0.1 * scene.building.diagonal());
    const auto cornersAt = [&](double ahead) {
        std::array<Vec3, 4> corners{};
        for (int i = 0; i < 4; ++i) {
            const Ray ray = camera.rayAt({(i == 0 || i == 3 ? -1 : 1) * frozen.viewport.aspect(), i < 2 ? -1 : 1});
            corners[i] = ray.at(ahead / glm::dot(ray.direction, camera.ahead()));
        }
        return corners;
    };
    const std::array start = cornersAt(0);
    const std::array near = cornersAt(0.04 * scene.building.diagonal());
    const std::array far = cornersAt(depth);
    for (int i = 0; i < 4; ++i) {
        overlays.add(std::array{start[i], near[i], near[(i + 1) % 4]}, {kVermilion, 0.25F, 1, MarkLayer::XRay});
    }
    overlays.beginStrokes(MarkLayer::XRay);
    for (int i = 0; i < 4; ++i) overlays.addStroke(start[i], far[i], {kVermilion, 0.9F, 2});
    overlays.addOutline(far, {kVermilion, 0.9F, 2});
}

}  // namespace bspwalk
