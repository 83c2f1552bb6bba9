#pragma once

#include <functional>

#include "paint/frame_planner.h"
#include "paint/light/map_fitting.h"

namespace bspwalk {

// A ShadowMapLayout says where the shadow maps lie, which is all that a frame needs to look up its shadows.
struct ShadowMapLayout {
    // The first map covers the whole model, and the second what is near the eye. The rest refine a still view.
    static constexpr int kWhole = 0;
    static constexpr int kNear = 1;
    static constexpr int kMaps = 6;

    LightSpace view;
    int side = 0;
    bool hasGlass = false;
    std::array<Box, kMaps> windows;  // empty for a map that is not in use
    std::optional<Ground> ground;
};

// Decides which of the shadow maps are to be painted, and plans their frames. Maps are kept while the sun and the view
// allow.
class ShadowPlanner {
public:
    // The callback must paint that part of that shadow map before it returns.
    using Paint = std::function<void(int map, const PixelRange& part, const FramePlan& plan)>;

    // Maps that are planned in clusters leave sunlit() empty.
    explicit ShadowPlanner(bool usesClusters) : usesClusters_(usesClusters) {}

    // Brings the coarse maps up to date for a shot that has a sun, and gives up the fine ones.
    void follow(const DisplayedTree& tree, const Shot& shot, int largestSide, const Paint& paint);
    // Refits the near map if the eye has left it behind. Call it after follow().
    void followEye(const DisplayedTree& tree, const Shot& shot, const Paint& paint);
    // Adds one fine map after follow(), or returns false if no more would help. The near map has no part in a refined
    // picture, which would otherwise depend on the way that the camera came.
    bool refine(const DisplayedTree& tree, const Shot& shot, const Paint& paint);

    const ShadowMapLayout& layout() const { return layout_; }
    // Returns where the sun reaches each fragment, according to the coarse maps.
    const SunlitFans& sunlit() const { return sunlit_; }

private:
    void start(const DisplayedTree& tree, const Shot& shot, int side);
    void paintMap(const DisplayedTree& tree, const Shot& shot, int map, const Box& window, const Paint& paint);
    void followMovers(const DisplayedTree& tree, const Shot& shot, const Paint& paint);
    void plan(const DisplayedTree& tree, const Shot& shot, int map, const Patches& patches);
    void noteSunlit(int map);  // records what the latest plan of a coarse map painted
    Shot shotOf(const Shot& eye, int map) const;
    PixelRange texelsOfMovers(const DisplayedTree& tree, std::span<const DrawItem> items) const;
    bool isFittedTo(const Camera& camera) const;
    MapFitter fitterOf(const DisplayedTree& tree, const Shot& shot, int rays) const;

    bool usesClusters_;

    // The shadow maps were painted from these.
    std::shared_ptr<const PaintModel> model_;
    uint64_t revision_ = 0;
    Shot shot_;
    std::optional<Camera> fittedTo_;  // the camera that the near map was fitted to
    double leash_ = 0;                // how far that may move before the fit is worth checking

    ShadowMapLayout layout_;
    SunlitFans sunlit_;
    std::array<PixelRange, 2> moversShown_{};  // in the coarse maps
    std::optional<MapFitter> fineFitter_;
    FramePlanner planner_;
    FramePlan plan_;
};

}  // namespace bspwalk
