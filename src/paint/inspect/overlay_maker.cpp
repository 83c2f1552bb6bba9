#include "paint/inspect/overlay_maker.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "bsp/explanation.h"
#include "geometry/polygon.h"
#include "paint/inspect/colouring.h"
#include "paint/inspect/palette.h"
#include "scene/door_names.h"
#include "system/text.h"

namespace bspwalk {
namespace {

using Layer = Overlay::Layer;

// The chosen plane of an explanation, its best rivals and any that is pointed at, within their cell and by rank.
std::map<size_t, std::vector<Vec3>> sectionsOfCandidates(const Tree& tree, const Inspection& inspection) {
    if (!inspection.explanation || inspection.selection.node == kNoNode) return {};
    const Polytope cell = cellOf(tree, overlayBox(*tree.scene), inspection.selection.node);
    const std::vector<Explanation::Candidate>& candidates = inspection.explanation->candidates;
    std::map<size_t, std::vector<Vec3>> sections;
    for (size_t rank = 0; rank < candidates.size(); ++rank) {
        if (rank > kRivalColours.size() && rank != inspection.highlights.pointedRival) continue;
        std::vector<Vec3> section = cell.section(tree.scene->frame.toScene(candidates[rank].plane));
        if (!section.empty()) sections[rank] = std::move(section);
    }
    return sections;
}

// Returns a corner of the explained cell, and the tips of the file's three axes from there.
std::optional<std::array<Vec3, 4>> axesOfExplanation(const Tree& tree, const Inspection& inspection) {
    if (!inspection.explanation || inspection.selection.node == kNoNode) return std::nullopt;
    const Frame& frame = tree.scene->frame;
    const Box cell = cellOf(tree, overlayBox(*tree.scene), inspection.selection.node).box();
    if (cell.empty()) return std::nullopt;
    const Vec3 origin = frame.toScene(cell.mapped([&](const Vec3& corner) { return frame.toFile(corner); }).low);
    const auto tipOf = [&](int axis) {
        return origin + frame.directionToScene(unitVector(axis)) * (0.2 * cell.diagonal());
    };
    return std::array{origin, tipOf(0), tipOf(1), tipOf(2)};
}

glm::vec3 colourOfRival(size_t rank) {
    return rank <= kRivalColours.size() ? kRivalColours[rank - 1] : kOtherRivalColour;
}

// Returns the cuts to show in a subtree. If there are too many, it keeps the shallowest, or those that split most.
std::vector<uint32_t> cutsShown(const Tree& tree, const TreeIndex& index, const CutDisplay& display, uint32_t subtree) {
    const bool bySplits = display.colouring == CutColouring::FacesSplit;
    const Levels levels = display.levels.value_or(Levels());
    std::vector<uint32_t> nodes;
    for (uint32_t turn = index.levelStarts[std::min<uint32_t>(levels.first, index.height())];
         turn < index.byLevel.size() && (bySplits || nodes.size() < kMaxCutsDrawn); ++turn) {
        const uint32_t node = index.byLevel[turn];
        const auto level = int(index.depths[node]);
        if (level > levels.last) break;
        if (index.isWithin(node, subtree) && display.takesIn(level, tree.nodes[node].kind)) nodes.push_back(node);
    }
    if (bySplits && nodes.size() > kMaxCutsDrawnBySplits) {
        std::ranges::stable_sort(nodes, std::greater(), [&](uint32_t node) { return tree.nodes[node].facesSplit; });
        nodes.resize(kMaxCutsDrawnBySplits);
    }
    return nodes;
}

class OverlayMaker {
public:
    OverlayMaker(const Tree& tree, const TreeIndex& index, const ExplodedTree* exploded, Overlays& overlays)
        : tree_(tree), index_(index), exploded_(exploded), overlays_(overlays), root_(overlayBox(*tree.scene)) {}

    // A line of sight crosses more cuts the more there are, so each is made fainter.
    void addCuts(const CutDisplay& display, uint32_t subtree) {
        const std::vector<uint32_t> nodes = cutsShown(tree_, index_, display, subtree);
        const CutColours colours(tree_, index_, display);
        const float fill = std::clamp(0.42F / std::cbrt(float(nodes.size())), 0.05F, 0.3F) * (display.xRay ? 0.7F : 1);
        const size_t first = overlays_.all.size();
        addSections(nodes, [&](uint32_t node) {
            return OverlayStyle{colours.of(node), fill, 1, display.xRay ? Layer::XRay : Layer::InPlace};
        });
        for (Overlay& sheet : std::span(overlays_.all).subspan(first)) sheet.isOfItsCut = sheet.node != kNoNode;
    }

    // The cuts so far, with the very latest strongest.
    void addReplay(uint32_t cutsMade, const CutDisplay& display) {
        std::vector<uint32_t> nodes(index_.byLevel.begin(), index_.byLevel.begin() + cutsMade);
        if (nodes.empty()) return;
        const uint32_t latest = nodes.back();
        std::erase_if(nodes, [&](uint32_t node) {
            return node != latest && (display.kinds & bitOf(tree_.nodes[node].kind)) == 0;
        });
        if (nodes.size() > kMaxCutsDrawn) {
            nodes.erase(nodes.begin() + kMaxCutsDrawn / 2, nodes.end() - kMaxCutsDrawn / 2);
        }
        const float fill = 0.12F / std::sqrt(float(nodes.size()));
        addSections(nodes, [&](uint32_t node) {
            if (node == latest) return OverlayStyle{kVermilion, 0.2F, 1, Layer::XRay};
            return OverlayStyle{kBlue, fill, 0.7F, display.xRay ? Layer::XRay : Layer::InPlace};
        });
    }

    void addExplanation(const Inspection& inspection) {
        const uint32_t node = inspection.selection.node;
        for (const auto& [rank, section] : sectionsOfCandidates(tree_, inspection)) {
            const bool isPointedAt = rank == inspection.highlights.pointedRival;
            if (rank == 0 && !isPointedAt) continue;
            addPolygon(node, section,
                       {colourOfCandidate(index_, inspection, rank), isPointedAt ? 0.45F : 0, 1, Layer::XRay});
        }
        if (const auto axes = axesOfExplanation(tree_, inspection); axes && exploded_ == nullptr) {
            overlays_.beginStrokes(Layer::XRay);
            for (int axis = 1; axis <= 3; ++axis) overlays_.addStroke((*axes)[0], (*axes)[axis], {kCellColour, 1, 4});
        }
        for (std::vector<Vec3> piece : inspection.explanation->splitPieces) {
            for (Vec3& corner : piece) corner = tree_.scene->frame.toScene(corner);
            addPolygon(node, piece, {kCutEdgeColour, 0.35F, 1, Layer::XRay});
        }
    }

    void addSelection(const Selection& selection, bool withCut) {
        if (selection.fragment != kNoNode) {
            // A picked fragment gets overlays too, since its tint alone would hardly show on glass, or on a speck.
            const std::span<const Vec3> corners = tree_.cornersOf(tree_.fragments[selection.fragment]);
            addPolygon(selection.node, corners, {kPickedColour, 0.3F, 0, Layer::XRay});
            addPolygon(selection.node, corners, {kOwnEdgeColour, 0, 1, Layer::XRay});
            addSections(cutsThatSplit(tree_, selection.fragment), [](uint32_t /*node*/) {
                return OverlayStyle{kBlue, 0.14F, 1};
            });
            return;
        }
        const Polytope cell = cellOf(tree_, root_, selection.node);
        addWalls(selection.node, cell, {kCellColour, 0, 0.5F, Layer::XRay});
        if (!withCut || tree_.nodes[selection.node].isTangle()) return;
        const std::vector<Vec3> cut = cell.section(tree_.nodes[selection.node].plane);
        addPolygon(selection.node, cut, {kPurple, 0.3F, 1}, selection.node);
        addPolygon(selection.node, cut, {kPurple, 0.12F, 0.8F, Layer::XRay});
    }

private:
    // In an explosion, the corners move as the point `centre` of this node does.
    void add(uint32_t node, const Vec3& centre, std::vector<Vec3> corners, const OverlayStyle& style, uint32_t turn) {
        const Vec3 shift = exploded_ != nullptr ? exploded_->shiftOf(node, centre) : Vec3(0);
        for (Vec3& corner : corners) corner += shift;
        overlays_.add(corners, style, turn);
    }

    void addPolygon(uint32_t node, std::span<const Vec3> corners, const OverlayStyle& style, uint32_t turn = kNoNode) {
        if (!corners.empty()) add(node, meanCorner(corners), {corners.begin(), corners.end()}, style, turn);
    }

    void addWalls(uint32_t node, const Polytope& cell, const OverlayStyle& style) {
        for (const Polytope::Wall& wall : cell.walls()) add(node, cell.innerPoint(), wall.corners, style, kNoNode);
    }

    void addSections(std::vector<uint32_t> nodes, const std::function<OverlayStyle(uint32_t)>& styleOf) {
        std::ranges::sort(nodes);
        forEachCell(tree_, root_, [&](uint32_t node, uint32_t /*depth*/, const Polytope& cell) {
            auto next = std::ranges::lower_bound(nodes, node);
            if (next != nodes.end() && *next == node) {
                // A tangle has no cut, so its cell is outlined.
                if (tree_.nodes[node].isTangle()) {
                    addWalls(node, cell, {kVermilion, 0, 0.8F, Layer::XRay});
                } else {
                    addPolygon(node, cell.section(tree_.nodes[node].plane), styleOf(node), node);
                }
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

// Each goes at another corner, since rivals are often parallel and close.
std::vector<SpaceLabel> labelsOfRivals(const Tree& tree, const Inspection& inspection) {
    std::vector<SpaceLabel> labels;
    if (const auto axes = axesOfExplanation(tree, inspection)) {
        for (int axis = 0; axis < 3; ++axis) {
            labels.push_back({(*axes)[axis + 1], std::string(1, "xyz"[axis]), kCellColour});
        }
    }
    for (const auto& [rank, section] : sectionsOfCandidates(tree, inspection)) {
        const Explanation::Candidate& candidate = inspection.explanation->candidates[rank];
        const std::string score = candidate.score ? fmt::format(": {:.4g}", *candidate.score) : "";
        labels.push_back({section[rank % section.size()],
                          (rank == 0 ? "chosen" : fmt::format("rival {}", rank)) + score,
                          rank == 0 ? (inspection.cutsMade ? kVermilion : kPurple) : colourOfRival(rank)});
    }
    return labels;
}

glm::vec3 colourOfCandidate(const TreeIndex& index, const Inspection& inspection, size_t rank) {
    if (rank > 0) return colourOfRival(rank);
    return inspection.cutsMade == index.turns[inspection.selection.node] + 1 ? kVermilion : kPurple;
}

CutDisplay displayOfCuts(const Style& style) {
    CutDisplay display = style.cuts;
    if (!display.levels && style.explosion.spread > 0) display.levels = {0, style.explosion.level - 1};
    return display;
}

Camera withRoomToInspect(const Scene& scene, const Camera& home, bool showsCuts, double spread, double aspect) {
    if (spread == 0 && !showsCuts) return home;
    const Box box = showsCuts ? overlayBox(scene) : scene.building;
    const Vec3 growth = 0.25 * spread * scene.building.size();
    return frameBox({box.low - growth, box.high + growth}, -home.ahead(), home, aspect);
}

void addInspectionOverlays(const Tree& tree, const TreeIndex& index, const CutDisplay& cuts,
                           const Inspection& inspection, const ExplodedTree* exploded, Overlays& overlays) {
    OverlayMaker maker(tree, index, exploded, overlays);
    const Selection& selection = inspection.selection;
    const std::optional<uint32_t>& made = inspection.cutsMade;
    if (made) {
        maker.addReplay(std::min<size_t>(*made, index.byLevel.size()), cuts);
    } else if (cuts.shown && cuts.levels) {
        maker.addCuts(cuts, selection.isolated && selection.node != kNoNode ? selection.node : 0);
    }
    if (selection.node != kNoNode && (!made || index.turns[selection.node] < *made)) {
        maker.addSelection(selection, !made || index.turns[selection.node] + 1 != *made);
        if (inspection.explanation) maker.addExplanation(inspection);
    }
}

// In lit shading the cut is dark, as on an architect's drawing, and a sheet that would vanish edge on is a thin strip.
// The exact shadings add no line, and fill a solid in half its own colour.
void addSectionOverlays(const Scene& scene, const Section& section, Shading shading, Overlays& overlays) {
    // Only what stays shut is dark where it is cut, so that an opening reads as one.
    std::map<uint32_t, bool> known;
    const auto opens = [&, &mesh = *scene.mesh](uint32_t object) {
        const auto [found, isNew] = known.try_emplace(object);
        if (!isNew) return found->second;
        const Element* element = mesh.facts.elements.empty() ? nullptr : &mesh.facts.elements[object];
        const std::string& name = element != nullptr ? element->type : mesh.objects[object];
        return found->second = (element != nullptr && element->door != 0) || namesADoor(name) ||
                               lowerCase(name).find("window") != std::string::npos;
    };
    const auto styleOf = [&](uint32_t face) {
        const Material& material = scene.materialOf(face);
        const glm::vec3 solid = opens(scene.surfaceOf(face).object)
                                    ? glm::mix(material.colour, glm::vec3(0.95F, 0.72F, 0.4F), 0.7F)
                                    : 0.04F + 0.16F * material.colour;
        const glm::vec3 dark = material.translucent() ? 0.6F * kSkyBlue : solid;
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
