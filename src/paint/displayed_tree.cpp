#include "paint/displayed_tree.h"

#include <algorithm>

#include "paint/colouring.h"

namespace bspwalk {

const TreeIndex& DisplayedTree::index() { return index_ ? *index_ : index_.emplace(*whole_->tree); }

void DisplayedTree::update(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Inspection& now = shot.inspection;
    const Inspection& before = last_.inspection;
    const bool moved = now.explosion != before.explosion && (now.explosion.spread > 0 || exploded_);
    const bool cutAway = shot.cutaway != last_.cutaway;
    const bool reselected = now.selection != before.selection || now.cutsMade != before.cutsMade;
    const bool refrozen = now.frozenEye != before.frozenEye;
    if (moved) {
        exploded_.reset();
        if (now.explosion.spread > 0) exploded_.emplace(*whole_, index(), now.explosion);
        ++revisions_.model;
    }
    if (cutAway) {
        const std::vector<bool> none;
        const std::vector<bool>& objects = shot.cutaway.hiddenObjects ? *shot.cutaway.hiddenObjects : none;
        section_ = shot.cutaway.section ? findSection(tree, *shot.cutaway.section, objects) : Section();
    }
    if (moved || cutAway || reselected || refrozen || now.cuts != before.cuts || shot.shading != last_.shading) {
        overlays_ = {};
        if (!exploded_ && !now.selection.isolated && !now.frozenEye) {
            addSectionOverlays(*tree.scene, section_, shot.shading, overlays_);
        }
        if (now.cuts.shown || now.cutsMade || now.selection.node != kNoNode || now.frozenEye) {
            addInspectionOverlays(tree, index(), now, exploded_ ? &*exploded_ : nullptr, overlays_);
        }
        ++revisions_.overlays;
    }
    if (reselected || refrozen || shot.cutaway.hiddenObjects != last_.cutaway.hiddenObjects) hide(shot);
    tintsAreStale_ |= moved || reselected || now.colouring != before.colouring;
    last_ = shot;
}

void DisplayedTree::updateTints(const Inspection& inspection, std::span<const Stroke> strokes) {
    if (!tintsAreStale_ && inspection.colouring != FragmentColouring::PaintOrder) return;
    tints_ = tintFragments(*whole_->tree, index(), inspection, strokes);
    tintsAreStale_ = false;
    ++revisions_.tints;
}

void DisplayedTree::hide(const Shot& shot) {
    const Tree& tree = *whole_->tree;
    const Selection& selection = shot.inspection.selection;
    const bool isolating = selection.isolated && selection.node != kNoNode;
    hidden_.assign(isolating || shot.cutaway.hiddenObjects ? tree.fragments.size() : 0, isolating);
    if (isolating) {
        const auto [first, end] = fragmentsWithin(tree, index(), selection.node);
        std::fill(hidden_.begin() + first, hidden_.begin() + end, 0);
    }
    for (size_t i = 0; i < hidden_.size(); ++i) {
        if (shot.cutaway.hides(tree.scene->surfaceOf(tree.fragments[i].face).object)) hidden_[i] = 1;
    }
    if (const std::optional<FrozenEye>& frozen = shot.inspection.frozenEye) {
        PaintOrder order;
        const Projection projection(*tree.scene, frozen->camera, frozen->viewport, shot.cutaway.section);
        const PaintList& kept = order.find(*whole_, projection, {.shading = shot.shading, .hidden = hidden_});
        hidden_.assign(tree.fragments.size(), 1);
        for (const Stroke& stroke : kept.strokes) hidden_[stroke.fragment] = 0;
    }
}

bool DisplayedTree::isCutAway(const Vec3& point) const {
    return last_.cutaway.section && last_.cutaway.section->signedDistance(point) > -whole_->scene().tolerance;
}

std::optional<Hit> DisplayedTree::pick(const Ray& ray) const {
    const auto shows = [&](const Hit& hit) {
        return hit.distance > 0 && (hidden_.empty() || hidden_[hit.fragment] == 0) && !isCutAway(ray.at(hit.distance));
    };
    QueryCost cost;
    return exploded_ ? exploded_->shoot(ray, shows) : shootRay(*whole_->tree, ray, cost, shows);
}

}  // namespace bspwalk
