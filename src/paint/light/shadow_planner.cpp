#include "paint/light/shadow_planner.h"

#include <algorithm>
#include <utility>

namespace bspwalk {
namespace {

// Returns the old and the new bounding box of each mover that differs between the two poses.
std::vector<Box> boxesDisturbed(const Pose* before, const Pose* now) {
    std::vector<Box> boxes;
    for (const auto& [pose, other] : {std::pair(before, now), std::pair(now, before)}) {
        if (pose == nullptr) continue;
        for (const Moved& moved : pose->moved()) {
            const bool isKnown = other != nullptr && other->movers() == pose->movers();
            const Moved* same = isKnown ? other->ofMover(moved.mover) : nullptr;
            if (same != nullptr && *same == moved) continue;
            if (!moved.isGone()) boxes.push_back(moved.box);
            if (same == nullptr) boxes.push_back(pose->movers()->all[moved.mover].box);
        }
    }
    return boxes;
}

bool fadesAny(const Pose* pose) {
    return pose != nullptr && std::ranges::any_of(pose->moved(), [](const Moved& moved) { return moved.presence < 1; });
}

// With a rim where nothing is, since a place beyond the map is given its nearest texel.
Box wholeWindow(const Scene& scene, const LightSpace& view, const Pose* pose) {
    const Box nearby = scene.core.grown(scene.core.diagonal());
    Box box = nearby.contains(scene.bounds) ? scene.bounds : scene.core;
    for (const Moved& moved : pose != nullptr ? pose->moved() : std::span<const Moved>()) {
        if (!moved.isGone() && moved.box.meets(nearby)) box.add(moved.box.clippedTo(nearby));
    }
    const Box window = view.windowOn(box);
    const Vec3 rim(Vec2(0.02 * window.diagonal() + scene.tolerance), 0);
    return {window.low - rim, window.high + rim};
}

}  // namespace

void ShadowPlanner::follow(const DisplayedTree& tree, const Shot& shot, int largestSide, const Paint& paint) {
    const Scene& scene = tree.whole()->scene();
    const int longer = std::max(shot.viewport.width, shot.viewport.height);
    // A texel is a little finer than a pixel, and steps of 256 keep a small resize from repainting the maps.
    const int side = std::min(std::clamp((longer * 6 / 5 + 255) / 256 * 256, 512, 2048), largestSide);
    std::fill(layout_.windows.begin() + ShadowMapLayout::kNear + 1, layout_.windows.end(), Box());
    fineFitter_.reset();
    const Box& whole = layout_.windows[ShadowMapLayout::kWhole];
    const auto holdsMovers = [&] {
        if (!layout_.hasGlass && fadesAny(tree.pose())) return false;
        const Box wanted = wholeWindow(scene, layout_.view, tree.pose());
        return whole.grown(0.01 * wanted.diagonal()).contains(wanted);
    };
    const bool isKept = tree.whole() == model_ && model_->revision == revision_ && side == layout_.side &&
                        shot.sun == shot_.sun && shot.cutaway == shot_.cutaway &&
                        shot.style.shading == shot_.style.shading && (shot.pose == shot_.pose || holdsMovers());
    model_ = nullptr;  // until all is painted, so that it is painted again if that throws
    if (!isKept) {
        start(tree, shot, side);
        paintMap(tree, shot, ShadowMapLayout::kWhole, wholeWindow(scene, layout_.view, tree.pose()), paint);
    } else if (shot.pose != shot_.pose) {
        followMovers(tree, shot, paint);
    }
    model_ = tree.whole();
    revision_ = model_->revision;
    shot_ = shot;
}

// The rays would cost as much as all the rest of a clustered frame, so they wait until the view has changed somewhat.
bool ShadowPlanner::isFittedTo(const Camera& camera) const {
    constexpr double kCosineOfATurn = 0.995;
    if (!fittedTo_ || !usesClusters_ || camera.orthographic) return fittedTo_ == camera;
    return !fittedTo_->orthographic && fittedTo_->halfHeight() == camera.halfHeight() &&
           glm::distance(fittedTo_->eye, camera.eye) <= leash_ &&
           glm::dot(fittedTo_->ahead(), camera.ahead()) > kCosineOfATurn;
}

void ShadowPlanner::followEye(const DisplayedTree& tree, const Shot& shot, const Paint& paint) {
    constexpr int kRays = 28;  // few, since they are cast again and again while the eye moves
    // A map takes as long as a few frames, so one is kept until another would be this much sharper.
    constexpr double kWorthAMap = 1.6;
    constexpr double kBlurOfAMovingPicture = 2;
    if (isFittedTo(shot.camera)) return;
    fittedTo_ = shot.camera;
    const MapFitter fitter = fitterOf(tree, shot, kRays);
    leash_ = 0.1 * fitter.usualDistance();
    const double blur = fitter.blurWith(layout_.windows[ShadowMapLayout::kNear]);
    const Box best = blur > kWorthAMap * kBlurOfAMovingPicture ? fitter.bestWindow() : Box();
    if (!best.empty() && blur > kWorthAMap * fitter.blurWith(best)) {
        paintMap(tree, shot, ShadowMapLayout::kNear, best, paint);
    }
}

bool ShadowPlanner::refine(const DisplayedTree& tree, const Shot& shot, const Paint& paint) {
    constexpr int kRays = 2304;  // 64 by 36 in a 16:9 picture; they are cast only once, when the view rests
    int map = ShadowMapLayout::kNear + 1;
    while (map < ShadowMapLayout::kMaps && !layout_.windows[map].empty()) ++map;
    if (map == ShadowMapLayout::kMaps) return false;
    if (!fineFitter_) fineFitter_ = fitterOf(tree, shot, kRays);
    const Box window = fineFitter_->bestWindow();
    if (window.empty()) return false;
    fineFitter_->add(window);
    paintMap(tree, shot, map, window, paint);
    return true;
}

void ShadowPlanner::start(const DisplayedTree& tree, const Shot& shot, int side) {
    const Scene& scene = tree.whole()->scene();
    const Vec3 sun = shot.sun.value();
    fittedTo_.reset();
    layout_ = {LightSpace(scene, sun), side,
               std::ranges::any_of(scene.mesh->materials, &Material::translucent) || fadesAny(tree.pose())};
    if (shot.style.shading == Shading::Lit) layout_.ground.emplace(scene, shot.cutaway, layout_.view);
    sunlit_.reset(layout_.view, usesClusters_ ? 0 : tree.whole()->places.size());
}

MapFitter ShadowPlanner::fitterOf(const DisplayedTree& tree, const Shot& shot, int rays) const {
    return {tree,
            shot,
            layout_.view,
            layout_.ground ? &*layout_.ground : nullptr,
            layout_.windows[ShadowMapLayout::kWhole],
            layout_.side,
            rays};
}

Shot ShadowPlanner::shotOf(const Shot& eye, int map) const {
    Shot shot = layout_.view.shotOf(eye, layout_.windows[map], layout_.side);
    shot.culling.clusters = usesClusters_;
    return shot;
}

void ShadowPlanner::plan(const DisplayedTree& tree, const Shot& shot, int map, const Patches& patches) {
    plan_ = planner_.plan(tree, shotOf(shot, map), std::move(plan_), patches);
}

void ShadowPlanner::noteSunlit(int map) {
    if (usesClusters_) {
        if (layout_.ground) layout_.ground->catchAllShadows();
        return;
    }
    const PosedModel model = plan_.posed();
    sunlit_.add(model, plan_.items, layout_.windows[map], layout_.side);
    if (!layout_.ground) return;
    for (const DrawItem& item : plan_.items) layout_.ground->catchShadowOf(model.ringOf(model.fan(item.fragment)));
}

// Returns the range of texels round the movers among these items. A tangle that is taken whole may hold one anywhere.
PixelRange ShadowPlanner::texelsOfMovers(const DisplayedTree& tree, std::span<const DrawItem> items) const {
    PixelRange shown = kNoPixels;
    const PosedModel model(*tree.model(), tree.dynamicNodes().get());
    for (const DrawItem& item : tree.dynamicNodes() ? items : std::span<const DrawItem>()) {
        const bool mayMove =
            usesClusters_ ? item.fragment >= tree.model()->fans.size() : sunlit_.isOfAMover(model.fan(item.fragment));
        if (mayMove) shown = shown.joined(item.shown());
    }
    return shown;
}

void ShadowPlanner::paintMap(const DisplayedTree& tree, const Shot& shot, int map, const Box& window,
                             const Paint& paint) {
    std::shared_ptr<const PaintModel> model = std::exchange(model_, nullptr);  // as in follow()
    layout_.windows[map] = window;
    plan(tree, shot, map, {});
    if (map <= ShadowMapLayout::kNear) {
        noteSunlit(map);
        moversShown_[map] = texelsOfMovers(tree, plan_.items);
    }
    paint(map, kAllPixels, plan_);
    model_ = std::move(model);
}

// Most doors are indoors, where the sun does not see them, and then nothing is painted.
void ShadowPlanner::followMovers(const DisplayedTree& tree, const Shot& shot, const Paint& paint) {
    const std::vector<Box> boxes = boxesDisturbed(shot_.pose.get(), shot.pose.get());
    const bool movesTheSame = shot.pose && shot_.pose && shot.pose->movesTheSameAs(*shot_.pose);
    for (const int map : {ShadowMapLayout::kWhole, ShadowMapLayout::kNear}) {
        const Box& window = layout_.windows[map];
        if (window.empty()) continue;
        std::vector<PixelRange> patches;
        PixelRange part = kNoPixels;
        for (const Box& box : boxes) {
            const PixelRange patch = texelsOf(layout_.view.windowOn(box), window, layout_.side);
            if (!patch.empty()) part = part.joined(patches.emplace_back(patch));
        }
        if (patches.empty()) continue;
        const PaintList& list = planner_.list(tree, shotOf(shot, map), patches);
        moversShown_[map] = moversShown_[map].joined(texelsOfMovers(tree, list.items));
        if (movesTheSame) part = part.within(moversShown_[map]);
        if (part.empty()) continue;
        plan(tree, shot, map, std::vector{part});
        noteSunlit(map);
        paint(map, part, plan_);
    }
}

}  // namespace bspwalk
