#include "paint/inspect/colouring.h"

#include <algorithm>
#include <cmath>

#include "bsp/hand_cell.h"
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

constexpr uint32_t kMaxSplitsTold = 8;

double logShare(double value, double greatest) { return greatest > 0 ? std::log1p(value) / std::log1p(greatest) : 0; }

Legend ramp(std::string least, std::string greatest) {
    return {true, {{rampColour(0), std::move(least)}, {rampColour(1), std::move(greatest)}}};
}

glm::vec3 splitsColour(uint32_t splits) {
    return splits == 0 ? glm::vec3(0.9F) : rampColour(1 - logShare(splits - 1, kMaxSplitsTold - 1));
}

// A kind has the same colour in every scene. Kinds that one algorithm makes together differ; the rest share.
glm::vec3 colourOfKind(CutKind kind) {
    using enum CutKind;
    switch (kind) {
        case Free: return kGreen;
        case Face:
        case Random:
        case Segment:
        case Anchored:
        case SecondStage:
        case Optimal:
        case BestScore: return kSkyBlue;
        case Axis:
        case Dividing:
        case Thread:
        case EdgeLine:
        case FewestSplits:
        case Given: return kOrange;
        case Edge:
        case Alpha:
        case Sweep: return kPurple;
        case BestCovered: return {0.10F, 0.40F, 0.90F};
        case Octree: return {0.85F, 0.22F, 0.55F};
        case Kd:
        case BetweenClasses: return kYellow;
        case Bisecting: return {0.45F, 0.25F, 0.65F};
        case Measure: return kVermilion;
        case Separating: return {0.55F, 0.35F, 0.15F};
        case OpaLine: return {0.05F, 0.25F, 0.40F};
        case OpaT: return {0.60F, 0.85F, 0.45F};
        case Fallback:
        case Tangle:
        case Count: break;
    }
    return glm::vec3(0.45F);
}

void tintRange(std::span<Bytes4> tints, std::pair<uint32_t, uint32_t> range, const glm::vec3& colour, float strength) {
    std::fill(tints.begin() + range.first, tints.begin() + range.second, toBytes(colour, strength));
}

void tintByColouring(std::span<Bytes4> tints, const Tree& tree, const TreeIndex& index, FragmentColouring colouring,
                     std::span<const DrawItem> items) {
    if (colouring == FragmentColouring::PaintOrder) {
        for (size_t i = 0; i < items.size(); ++i) {
            if (items[i].fragment >= tints.size()) continue;  // a mover's piece
            tints[items[i].fragment] = toBytes(rampColour(double(i) / double(items.size())), 1);
        }
    } else if (colouring == FragmentColouring::Depth) {
        for (uint32_t at = index.root; at < tree.nodes.size(); ++at) {
            const Node& node = tree.nodes[at];
            tintRange(tints, {node.firstFragment, node.firstFragment + node.fragmentCount},
                      rampColour(double(index.depths[at]) / index.usualDepth), 1);
        }
    } else if (colouring != FragmentColouring::Material) {
        for (size_t i = 0; i < tints.size(); ++i) {
            const uint32_t splits = index.fragmentsOfFace[tree.fragments[i].face] - 1;
            tints[i] = toBytes(colouring == FragmentColouring::Splits ? splitsColour(splits) : scatteredColour(i), 1);
        }
    }
}

// What is still to be cut takes its cell's colour, and what has been stored is grey.
void tintReplay(std::span<Bytes4> tints, const Tree& tree, const TreeIndex& index, uint32_t cutsMade,
                const Selection& selection) {
    std::ranges::fill(tints, toBytes(kMutedColour, 0.7F));
    for (uint32_t node = index.root; node < tree.nodes.size();) {
        const bool waiting = index.turns[node] >= cutsMade;
        if (waiting) {
            tintRange(tints, fragmentsWithin(tree, index, node), colourOfWaiting(tree, index, node, selection), 0.9F);
        }
        node = waiting ? index.subtreeEnds[node] : node + 1;
    }
}

// What a cut by hand has stored is grey, and each cell still to be cut has a colour, of which the next one's is warm.
void tintByHand(std::span<Bytes4> tints, const Tree& tree, const TreeIndex& index, const HandCell& cell) {
    std::ranges::fill(tints, toBytes(kMutedColour, 0.85F));
    for (uint32_t node = 0; node < tree.nodes.size();) {
        const bool isUncut = tree.nodes[node].kind != CutKind::Given;
        if (isUncut) {
            const auto range = fragmentsWithin(tree, index, node);
            const bool isNext =
                cell.size() > 0 && cell.contains(meanCorner(tree.cornersOf(tree.fragments[range.first])));
            tintRange(tints, range, isNext ? kFrontColour : glm::mix(scatteredColour(node), kMutedColour, 0.5F),
                      isNext ? 0.15F : 0.85F);
        }
        node = isUncut ? index.subtreeEnds[node] : node + 1;
    }
}

void tintSelection(std::span<Bytes4> tints, const Tree& tree, const TreeIndex& index, const Selection& selection) {
    if (selection.marked) {
        if (!selection.isolated) std::ranges::fill(tints, toBytes(kMutedColour, 0.75F));
        for (const uint32_t fragment : *selection.marked) {
            tints[fragment] = toBytes(kPickedColour, selection.isolated ? 0.25F : 0.85F);
        }
        return;
    }
    if (selection.fragment != kNoNode) {
        for (size_t i = 0; i < tints.size(); ++i) {
            if (tree.fragments[i].face == tree.fragments[selection.fragment].face) {
                tints[i] = toBytes(kYellow, 0.9F);
            }
        }
        tints[selection.fragment] = toBytes(kPickedColour, 1);
        return;
    }
    const Node& node = tree.nodes[selection.node];
    if (!selection.isolated) std::ranges::fill(tints, toBytes(kMutedColour, 0.75F));
    tintRange(tints, {node.firstFragment, node.firstFragment + node.fragmentCount}, kPurple, 1);
    if (node.front != kNoNode) tintRange(tints, fragmentsWithin(tree, index, node.front), kFrontColour, 0.85F);
    if (node.back != kNoNode) tintRange(tints, fragmentsWithin(tree, index, node.back), kBackColour, 0.85F);
}

}  // namespace

// The two sides of the selected cut stand out from the rest.
glm::vec3 colourOfWaiting(const Tree& tree, const TreeIndex& index, uint32_t node, const Selection& selection) {
    if (selection.node == kNoNode) return scatteredColour(node);
    if (index.parents[node] == selection.node) {
        return tree.nodes[selection.node].front == node ? kFrontColour : kBackColour;
    }
    return glm::mix(scatteredColour(node), kMutedColour, 0.6F);
}

CutColours::CutColours(const Tree& tree, const TreeIndex& index, const CutDisplay& display)
    : tree_(tree),
      index_(index),
      display_(display),
      levels_(display.levels.value_or(Levels{0, int(index.usualDepth)})) {
    levels_.last = std::max(levels_.first, std::min(levels_.last, int(index.height()) - 1));
}

glm::vec3 CutColours::of(uint32_t node) const {
    if (display_.colouredBy() == CutColouring::Kind) {
        return colourOfKind(tree_.nodes[node].kind);
    }
    if (display_.colouredBy() == CutColouring::FacesSplit) {
        return rampColour(logShare(tree_.nodes[node].facesSplit, index_.maxFacesSplit));
    }
    return rampColour((double(index_.depths[node]) - levels_.first) / std::max(1, levels_.last - levels_.first));
}

Legend CutColours::legend() const {
    if (display_.colouredBy() == CutColouring::Depth) {
        return ramp("level " + std::to_string(levels_.first), "level " + std::to_string(levels_.last));
    }
    if (display_.colouredBy() == CutColouring::FacesSplit) {
        return ramp("splits none", "splits " + std::to_string(index_.maxFacesSplit));
    }
    Legend legend;
    for (const CutKind kind : index_.kinds) {
        if ((display_.kinds & bitOf(kind)) != 0) legend.entries.push_back({colourOfKind(kind), describe(kind).name});
    }
    return legend;
}

std::vector<Bytes4> tintFragments(const Tree& tree, const TreeIndex& index, FragmentColouring colouring,
                                  const Inspection& inspection, std::span<const DrawItem> items) {
    const bool selecting = inspection.selection.any();
    if (colouring == FragmentColouring::Material && !inspection.cutsMade && !selecting && !inspection.handCell) {
        return {};
    }
    std::vector<Bytes4> tints(tree.fragments.size());
    tintByColouring(tints, tree, index, colouring, items);
    if (inspection.cutsMade) {
        tintReplay(tints, tree, index, *inspection.cutsMade, inspection.selection);
    } else if (inspection.handCell) {
        tintByHand(tints, tree, index, *inspection.handCell);
    } else if (selecting) {
        tintSelection(tints, tree, index, inspection.selection);
    }
    return tints;
}

Legend fragmentLegend(const TreeIndex& index, FragmentColouring colouring) {
    if (colouring == FragmentColouring::Depth) {
        return ramp("at the root", std::to_string(index.usualDepth) + " deep or more");
    }
    if (colouring == FragmentColouring::PaintOrder) return ramp("painted first", "painted last");
    if (colouring != FragmentColouring::Splits) return {};
    return {false,
            {{splitsColour(0), "whole"},
             {splitsColour(1), "once"},
             {splitsColour(2), "twice"},
             {splitsColour(4), "4"},
             {splitsColour(kMaxSplitsTold), std::to_string(kMaxSplitsTold) + "+"}}};
}

Legend overdrawLegend() {
    Legend legend;
    for (const int layers : {0, 1, 2, 3, 4, 6, 9, 19}) {
        legend.entries.push_back({glm::min(kHeatBase + kHeatStep * float(layers), 1.0F),
                                  std::to_string(layers) + (layers == 19 ? "+" : "")});
    }
    return legend;
}

}  // namespace bspwalk
