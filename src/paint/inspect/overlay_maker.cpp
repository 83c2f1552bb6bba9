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

// The chosen plane of an explanation and its best rivals, within their cell. One may have no corners.
std::vector<std::vector<Vec3>> sectionsOfCandidates(const Tree& tree, const Inspection& inspection) {
    constexpr size_t kMaxRivalsDrawn = 4;
    if (!inspection.explanation || inspection.selection.node == kNoNode) return {};
    const Polytope cell = cellOf(tree, overlayBox(*tree.scene), inspection.selection.node);
    std::vector<std::vector<Vec3>> sections;
    for (const Explanation::Candidate& candidate : inspection.explanation->candidates) {
        if (sections.size() > kMaxRivalsDrawn) break;
        sections.push_back(cell.section(tree.scene->frame.toScene(candidate.plane)));
    }
    return sections;
}

// Returns the cuts to show in a subtree. If there are too many, it keeps the shallowest, or those that split most.
std::vector<uint32_t> cutsShown(const Tree& tree, const TreeIndex& index, const CutDisplay& display, uint32_t subtree) {
    const bool bySplits = display.colouring == CutColouring::FacesSplit;
    std::vector<uint32_t> nodes;
    for (uint32_t turn = index.levelStarts[std::min<uint32_t>(display.firstLevel, index.height())];
         turn < index.byLevel.size() && (bySplits || nodes.size() < kMaxCutsDrawn); ++turn) {
        const uint32_t node = index.byLevel[turn];
        const auto level = int(index.depths[node]);
        if (level > display.lastLevel) break;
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
        addSections(nodes, [&](uint32_t node) {
            return OverlayStyle{colours.of(node), fill, 1, display.xRay ? Layer::XRay : Layer::InPlace};
        });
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
        const std::vector<std::vector<Vec3>> sections = sectionsOfCandidates(tree_, inspection);
        for (size_t i = 1; i < sections.size(); ++i) addPolygon(node, sections[i], {kRivalColour, 0, 1, Layer::XRay});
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
        addWalls(selection.node, cell, {glm::vec3(0.1F), 0, 0.5F, Layer::XRay});
        if (!withCut || tree_.nodes[selection.node].isTangle()) return;
        const std::vector<Vec3> cut = cell.section(tree_.nodes[selection.node].plane);
        addPolygon(selection.node, cut, {kPurple, 0.3F, 1}, selection.node);
        addPolygon(selection.node, cut, {kPurple, 0.12F, 0.8F, Layer::XRay});
    }

    void addViewPyramid(const FrozenEye& frozen) {
        const Camera& camera = frozen.camera;
        const auto corner = [&](int i) {
            const Vec2 point((i == 0 || i == 3 ? -1 : 1) * frozen.viewport.aspect(), i < 2 ? -1 : 1);
            return camera.rayAt(point).at(0.12 * tree_.scene->building.diagonal());
        };
        for (int i = 0; i < 4; ++i) {
            overlays_.add(std::array{camera.eye, corner(i), corner((i + 1) % 4)}, {kVermilion, 0.1F, 1, Layer::XRay});
        }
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
    const std::vector<std::vector<Vec3>> sections = sectionsOfCandidates(tree, inspection);
    std::vector<SpaceLabel> labels;
    for (size_t i = 0; i < sections.size(); ++i) {
        const std::optional<double>& score = inspection.explanation->candidates[i].score;
        if (sections[i].empty() || !score) continue;
        labels.push_back({sections[i][i % sections[i].size()],
                          fmt::format("{}: {:.4g}", i == 0 ? "chosen" : fmt::format("rival {}", i), *score),
                          i == 0 ? kVermilion : kRivalColour});
    }
    return labels;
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
    } else if (cuts.shown) {
        maker.addCuts(cuts, selection.isolated && selection.node != kNoNode ? selection.node : 0);
    }
    if (selection.node != kNoNode && (!made || index.turns[selection.node] < *made)) {
        maker.addSelection(selection, !made || index.turns[selection.node] + 1 != *made);
        if (inspection.explanation) maker.addExplanation(inspection);
    }
    if (inspection.frozenEye) maker.addViewPyramid(*inspection.frozenEye);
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
