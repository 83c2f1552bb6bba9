#pragma once

#include <deque>
#include <memory>

#include "gl/accumulator.h"
#include "gl/frame_timer.h"
#include "gl/view_painter.h"
#include "gl/z_buffer.h"
#include "paint/visibility/culling_tuner.h"

namespace bspwalk {

// One view's picture in the window. It is painted only when what it shows changes, and then, while that rests, has its
// light refined and its edges smoothed.
class Pane {
public:
    explicit Pane(const Driver& driver) : painter_(std::make_unique<ViewPainter>(driver)), tuner_(!driver.isSoftware) {}

    // To time a frame is to ask the driver, so a card's moving frames are timed only while their times are shown.
    void setWatched(bool isWatched) { isWatched_ = isWatched; }

    // Paints at most one frame: of the tree, with the culling that it finds best, or of `zBuffered` if that is given.
    // If it throws, the same picture is not tried again.
    //
    // A shot that has just changed will most likely change again. Given where the pane starts in the window, such a one
    // is painted straight there, which spares a copy; then this returns true, and there is no picture().
    bool update(const DisplayedTree& tree, const std::shared_ptr<const PlainModel>& zBuffered, const Shot& shot,
                RenderResources& resources, std::optional<glm::ivec2> placeInWindow = {});
    bool hasFailed() const { return failed_; }
    // Returns whether another update would add nothing to the picture.
    bool settled() const { return failed_ || !whole_ || (isSmooth() && untimed_.empty()); }

    // Returns the picture, or null if there is none.
    const Target* picture() const { return failed_ || accumulator_.frames() == 0 ? nullptr : &accumulator_.picture(); }

    // Figures are the statistics of the latest shot.
    struct Figures {
        size_t fragments = 0;  // painted, or that would be if the frame were not stopped early
        size_t drawCalls = 0;
        double orderMilliseconds = 0;  // the processor's part: from the camera to the list of triangles
        double milliseconds = 0;
    };
    const Figures& figures() const { return figures_; }
    // These give the milliseconds of the latest shots, oldest first.
    const std::vector<float>& frameTimes() const { return frameTimes_; }
    const std::vector<float>& orderTimes() const { return orderTimes_; }
    const char* cullingName() const { return nameOf(tuner_.cullingFor(0)); }

private:
    struct UntimedFrame {
        int frame;
        bool isTuned;
        bool isRefined;  // a refined frame's time says nothing of a moving frame's
        Figures figures;
    };

    bool isSmooth() const;
    void takeTimes();
    bool refineLight(const DisplayedTree& tree, RenderResources& resources);
    void paint(const DisplayedTree& tree, RenderResources& resources, std::optional<glm::ivec2> placeInWindow);
    void patch(const DisplayedTree& tree, const Patches& patches, RenderResources& resources);

    // These say what the picture shows now.
    std::shared_ptr<const PaintModel> whole_;
    uint64_t revision_ = 0;
    std::shared_ptr<const PlainModel> zBuffered_;
    Shot shot_;
    std::shared_ptr<const Overlays> overlays_;
    bool failed_ = false;
    Stopwatch sinceChange_;
    enum class Light { Coarse, Refined } light_ = Light::Refined;

    bool isWatched_ = false;
    std::unique_ptr<ViewPainter> painter_;
    std::unique_ptr<ZBuffer> zBuffer_;
    Accumulator accumulator_;
    FrameTimer timer_;
    std::deque<UntimedFrame> untimed_;
    CullingTuner tuner_;
    Figures figures_;
    std::vector<float> frameTimes_;
    std::vector<float> orderTimes_;
};

}  // namespace bspwalk
