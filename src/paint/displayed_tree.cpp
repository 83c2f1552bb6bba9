#include "paint/displayed_tree.h"

#include <algorithm>
#include <utility>

#include "base/assertion.h"
#include "bsp/posed_queries.h"
#include "geometry/polygon.h"
#include "paint/inspect/colouring.h"
#include "paint/inspect/cut_marks.h"
#include "paint/inspect/graft_marks.h"
#include "paint/inspect/split_changes.h"
#include "paint/model/posed_section.h"

namespace bspwalk {
namespace {

template <typename Part>
std::shared_ptr<const Part> shared(Part part) {
    return std::make_shared<const Part>(std::move(part));
}

}  // namespace

DisplayedTree::DisplayedTree(std::shared_ptr<const PaintModel> whole, std::shared_ptr<const TreeIndex> index)
    : whole_(std::move(whole)),
      index_(std::move(index)),
      sections_{shared(std::vector<Section>()), shared(std::vector<Section>())},
      sheets_(shared(Overlays())),
      overlays_(sheets_),
      hiddenByUser_(shared(std::vector<uint8_t>())),
      hidden_(hiddenByUser_),
      hiddenInTail_(hidden_),
      tints_(shared(std::vector<Bytes4>())),
      objects_(shared(ObjectTable())) {}

const TreeIndex& DisplayedTree::index() const {
    BSPWALK_ASSERT(index_ != nullptr);
    return *index_;
}

void DisplayedTree::update(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Inspection& now = shot.inspection;
    const Inspection& before = last_.inspection;
    const Style& style = shot.style;
    BSPWALK_ASSERT(now.selection.node == kNoNode || now.selection.node < tree.nodes.size());
    BSPWALK_ASSERT(now.selection.fragment == kNoNode || now.selection.fragment < tree.fragments.size());
    const auto& hiddenObjects = shot.cutaway.hiddenObjects;
    BSPWALK_ASSERT(!hiddenObjects || hiddenObjects->size() >= tree.scene->mesh->objects.size());
    const bool moved = style.explosion != last_.style.explosion && (style.explosion.spread > 0 || exploded_);
    const bool cutAway = shot.cutaway != last_.cutaway;
    const bool rehidden =
        hiddenObjects != last_.cutaway.hiddenObjects || shot.cutaway.hiddenParts != last_.cutaway.hiddenParts;
    const bool reselected = now.selection != before.selection || now.cutsMade != before.cutsMade;
    const bool refrozen = now.frozenEye != before.frozenEye ||
                          (now.frozenEye && (cutAway || shot.style.shading != last_.style.shading ||
                                             shot.style.showsBothSides != last_.style.showsBothSides ||
                                             now.itemsPainted != before.itemsPainted));
    const bool recoloured = reselected || style.colouring != last_.style.colouring || now.handCell != before.handCell;
    const bool remarked = now.highlights != before.highlights || now.handCell != before.handCell;
    if (!index_ && (moved || recoloured || refrozen || remarked || style.cuts.shown || style.showsCell)) {
        index_ = shared(TreeIndex(tree));
    }

    if (moved) {
        exploded_ = style.explosion.spread > 0 ? shared(ExplodedTree(*whole_, index(), style.explosion)) : nullptr;
    }
    const std::shared_ptr<const DynamicNodes> grown = dynamicNodes_;
    if (shot.shownPose().get() != pose() || rehidden) makeDynamicNodes(shot);
    const bool relifted = (grown ? grown->lifted : nullptr) != (dynamicNodes_ ? dynamicNodes_->lifted : nullptr);
    const bool marksMovers = dynamicNodes_ != grown && (shot.cutaway.cutsAny() || style.cuts.shown);
    if (cutAway || marksMovers) cut(shot.cutaway, !cutAway && !relifted);
    const bool reshaped = moved || cutAway || reselected || refrozen || marksMovers || style.cuts != last_.style.cuts ||
                          now.explanation != before.explanation || shot.style.shading != last_.style.shading ||
                          now.highlights.pointedRival != before.highlights.pointedRival;
    if (reshaped) makeOverlays(shot);
    if (reselected || refrozen || rehidden || relifted) hide(shot);
    if (reselected || rehidden || now.highlightedParts != before.highlightedParts) {
        objects_ = shared(makeObjectTable(tree, shot));
    }
    if (recoloured) tints_ = shared(tintFragments(tree, index(), style.colouring, now, {}));
    makeLooks(shot);
    const bool isAfresh = moved || style.cuts != last_.style.cuts || now.cutsMade != before.cutsMade ||
                          (reselected && (now.selection.isolated || before.selection.isolated));
    // Picking goes by the last shot, and the choice of cuts picks.
    last_ = shot;
    if (cutAway || refrozen) chooser_.lookAgain();
    if (followEye(shot, isAfresh) || reshaped || remarked) addMarks(shot);
}

void DisplayedTree::makeLooks(const Shot& shot) {
    const Inspection& now = shot.inspection;
    const Inspection& before = last_.inspection;
    if (shot.showsDifference()) {
        if (!last_.showsDifference() || now.beside != before.beside) {
            looks_ = shared(looksOfDifference(*whole_, *now.beside->tree));
        }
    } else if (!now.cutsMade || !shot.style.outlines) {
        looks_ = nullptr;
    } else if (!looks_ || now.cutsMade != before.cutsMade) {
        if (!unmadeEdges_) unmadeEdges_ = shared(UnmadeEdges(*whole_, index()));
        looks_ = shared(unmadeEdges_->looksAfter(*whole_, *now.cutsMade));
    }
}

// Returns whether the cuts in view, or the eye's cell, have changed.
bool DisplayedTree::followEye(const Shot& shot, bool isAfresh) {
    const bool showsCell = shot.style.showsCell && !exploded_ && !shot.inspection.cutsMade;
    const std::optional<Vec3> eye = showsCell ? std::optional(shot.watchedCamera().eye) : std::nullopt;
    const bool hasCellChanged = std::exchange(eyeOfCell_, eye) != eye;
    const CutDisplay cuts = displayOfCuts(shot.style);
    if (!cuts.shown || cuts.levels || shot.inspection.cutsMade) {
        return !std::exchange(chooser_, {}).cuts().empty() || hasCellChanged;
    }
    const auto sight = [&](const Ray& ray) -> std::optional<std::pair<double, uint32_t>> {
        const std::optional<SeenFace> seen = faceAlong(ray, true);
        return seen ? std::optional(std::pair(seen->distance, seen->face)) : std::nullopt;
    };
    return chooser_.follow(*whole_, index(), shot, sight, isAfresh) || hasCellChanged;
}

void DisplayedTree::addMarks(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Inspection& now = shot.inspection;
    const Highlights& highlights = now.highlights;
    const CutDisplay cuts = displayOfCuts(shot.style);
    Overlays overlays = *sheets_;
    // The others stand back while one cut is selected.
    const bool isOneSelected =
        now.selection.node != kNoNode && now.selection.fragment == kNoNode && !now.selection.isolated;
    if (!chooser_.cuts().empty()) {
        addChosenCuts(tree, index(), cuts, chooser_.cuts(), isOneSelected ? 0.35F : 1, overlays);
    }
    if (eyeOfCell_) addEyesCell(tree, *eyeOfCell_, overlays);
    if (now.frozenEye) addFrustum(*tree.scene, *now.frozenEye, overlays);
    if (!exploded_) {
        if (highlights.pointedNode != kNoNode) addPointedCut(*whole_, index(), cuts, highlights.pointedNode, overlays);
        if (highlights.changes) addSplitChanges(*highlights.changes, overlays);
        if (now.handCell) addHandCuts(*whole_, *now.handCell, highlights.proposedCut, overlays);
    }
    overlays_ = overlays.all.size() == sheets_->all.size() ? sheets_ : shared(std::move(overlays));
}

// Dragging one side of a box leaves the other five as they were.
void DisplayedTree::cut(const Cutaway& cutaway, bool onlyMovers) {
    const Tree& tree = *whole_->tree;
    const std::vector<Plane> before = std::exchange(cutters_, cutaway.planes(*tree.scene));
    const bool hidesTheSame =
        cutaway.hiddenObjects == last_.cutaway.hiddenObjects && cutaway.hiddenParts == last_.cutaway.hiddenParts;
    std::vector<Section> standing;
    std::vector<Section> moving;
    for (size_t i = 0; i < cutters_.size(); ++i) {
        if (dynamicNodes_) moving.push_back(sectionOfMovers(tree, *pose(), cutaway, cutters_[i]));
        if (onlyMovers) continue;
        const bool isKnown = before != cutters_ && hidesTheSame && !dynamicNodes_ && sections_[1]->empty() &&
                             i < before.size() && before[i] == cutters_[i];
        standing.push_back(isKnown ? (*sections_[0])[i] : sectionOfWhatStands(tree, pose(), cutaway, cutters_[i]));
    }
    if (!onlyMovers) sections_[0] = shared(std::move(standing));
    sections_[1] = shared(std::move(moving));
}

void DisplayedTree::makeDynamicNodes(const Shot& shot) {
    const std::shared_ptr<const Pose> wanted = shot.shownPose();
    if (wanted && !poser_) poser_ = std::make_shared<Poser>(whole_);
    dynamicNodes_ = wanted ? poser_->makeDynamicNodes(wanted) : nullptr;
    std::vector<uint8_t> hidden;
    for (size_t i = 0; dynamicNodes_ && shot.cutaway.hidesAny() && i < dynamicNodes_->faces.size(); ++i) {
        hidden.push_back(shot.cutaway.hides(whole_->scene().surfaceOf(dynamicNodes_->faces[i])));
    }
    hiddenInTail_ = shared(std::move(hidden));
}

void DisplayedTree::makeOverlays(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Inspection& now = shot.inspection;
    Overlays overlays;
    if (!exploded_ && !now.selection.isolated && !now.frozenEye) {
        for (const auto& sections : sections_) {
            for (uint32_t cutter = 0; cutter < sections->size(); ++cutter) {
                const size_t first = overlays.all.size();
                addSectionOverlays(*tree.scene, (*sections)[cutter], shot.style.shading, overlays);
                for (Overlay& cap : std::span(overlays.all).subspan(first)) cap.cutter = cutter;
            }
        }
    }
    const CutDisplay cuts = displayOfCuts(shot.style);
    if (cuts.shown && dynamicNodes_) addGraftMarks({*whole_, dynamicNodes_.get()}, overlays);
    if (cuts.shown || now.cutsMade || now.selection.node != kNoNode) {
        addInspectionOverlays(tree, index(), cuts, now, exploded_.get(), overlays);
    }
    sheets_ = shared(std::move(overlays));
}

void DisplayedTree::hide(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Selection& selection = shot.inspection.selection;
    const bool isolating = selection.isolated && selection.any();
    std::vector<uint8_t> hidden(isolating || shot.cutaway.hidesAny() ? tree.fragments.size() : 0, isolating);
    if (isolating && selection.marked) {
        for (const uint32_t fragment : *selection.marked) hidden[fragment] = 0;
    } else if (isolating) {
        const auto [first, end] = fragmentsWithin(tree, index(), selection.node);
        std::fill(hidden.begin() + first, hidden.begin() + end, 0);
    }
    for (size_t i = 0; i < hidden.size(); ++i) {
        if (shot.cutaway.hides(tree.scene->surfaceOf(tree.fragments[i].face))) hidden[i] = 1;
    }
    if (dynamicNodes_) {
        hidden.resize(tree.fragments.size());
        std::ranges::transform(hidden, *dynamicNodes_->lifted, hidden.begin(), std::bit_or());
    }
    frozenItems_ = nullptr;
    hiddenByUser_ = hidden_ = shared(hidden);
    if (const std::optional<FrozenEye>& frozen = shot.inspection.frozenEye) {
        PaintOrder order;
        const Projection projection(*tree.scene, frozen->camera, frozen->viewport, shot.cutaway);
        const PaintList& kept = order.find(
            *whole_, projection,
            {.shading = shot.style.shading, .hidden = hidden, .leavesOutBacks = shot.leavesOutBacks(*tree.scene)});
        hidden.assign(tree.fragments.size(), 1);
        const size_t painted = std::min<size_t>(kept.items.size(), shot.inspection.itemsPainted.value_or(UINT32_MAX));
        for (const DrawItem& item : std::span(kept.items).first(painted)) hidden[item.fragment] = 0;
        frozenItems_ = shared(kept.items);
        hidden_ = shared(std::move(hidden));
    }
}

bool DisplayedTree::isCutAway(const Vec3& point) const {
    return std::ranges::any_of(
        cutters_, [&](const Plane& plane) { return plane.signedDistance(point) > -whole_->scene().tolerance; });
}

// Of caps that overlap, the last is the one that is painted on top.
std::optional<DisplayedTree::SeenFace> DisplayedTree::capAlong(const Ray& ray) const {
    std::optional<SeenFace> nearest;
    for (const auto& sections : sections_) {
        for (size_t i = 0; i < sections->size(); ++i) {
            const Plane plane = nudged(whole_->scene(), cutters_[i]);
            const double distance = -plane.signedDistance(ray.origin) / glm::dot(plane.normal, ray.direction);
            if (!(distance > 0 && distance < kInfinity) || (nearest && distance > nearest->distance) ||
                isCutAway(ray.at(distance))) {
                continue;
            }
            for (const Cap& cap : (*sections)[i].caps) {
                if (covers(cap.corners, plane.normal, ray.at(distance), whole_->scene().tolerance)) {
                    nearest = {cap.face, distance};
                }
            }
        }
    }
    return nearest;
}

std::optional<DisplayedTree::SeenFace> DisplayedTree::faceAlong(const Ray& ray, bool passesGlass) const {
    const std::optional<Hit> hit = pick(ray, passesGlass);
    const std::optional<SeenFace> cap = exploded_ ? std::nullopt : capAlong(ray);
    if (!hit || (cap && cap->distance < hit->distance)) return cap;
    return SeenFace{whole_->tree->fragments[hit->fragment].face, hit->distance};
}

std::vector<Slice> DisplayedTree::cutEdges() const {
    std::vector<Slice> all;
    for (const auto& sections : sections_) {
        for (const Section& section : *sections) all.insert(all.end(), section.edges.begin(), section.edges.end());
    }
    return all;
}

std::optional<Hit> DisplayedTree::pick(const Ray& ray, bool passesGlass) const {
    const Scene& scene = whole_->scene();
    const auto shows = [&](const Hit& hit) {
        const uint32_t face = whole_->tree->fragments[hit.fragment].face;
        if (passesGlass && scene.materialOf(face).translucent()) return false;
        if (last_.leavesOutBacks(scene) && scene.materialOf(face).isOneSided &&
            glm::dot(posedPlaneOf(scene, pose(), face).normal, ray.direction) > 0) {
            return false;
        }
        const bool isHidden = movedWith(scene, pose(), face) != nullptr
                                  ? last_.cutaway.hides(scene.surfaceOf(face))
                                  : !hidden().empty() && hidden()[hit.fragment] != 0;
        return hit.distance > 0 && !isHidden && !isCutAway(ray.at(hit.distance));
    };
    QueryCost cost;
    return exploded_ ? exploded_->shoot(ray, shows) : shootPosedRay(*whole_->tree, pose(), ray, cost, shows);
}

}  // namespace bspwalk
