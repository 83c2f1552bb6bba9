#pragma once

#include <functional>

#include "cli/subject.h"
#include "gl/accumulator.h"
#include "gl/context.h"
#include "gl/figure_drawer.h"
#include "gl/painter.h"
#include "system/files.h"

namespace bspwalk {

// Takes pictures with no display, all of one size. It prints what the driver's limits cost.
class OffscreenRenderer {
public:
    // A driver takes as long to start as a house does to load, so `meanwhile` is done beside that.
    explicit OffscreenRenderer(
        const Viewport& size, const std::function<void()>& meanwhile = [] {});

    // All that the options ask for. Where they want no background, it is clear.
    Image pictureOf(const Subject& subject, const View& view, const PictureOptions& picture);
    Image pictureOf(const Figure& figure);
    // Bottom row first.
    std::vector<float> distancesOf(const Subject& subject, const View& view, const PictureOptions& picture);

private:
    const Target& paint(const Subject& subject, Shot shot, int samples);
    Image pictureOfOneTree(const Subject& subject, const View& view, const PictureOptions& picture);
    Image finish(const Target& target, const Viewport& size, const Figure* over);

    Viewport size_;
    std::string lackOfCuts_;                  // as it was last told
    std::optional<HeadlessContext> context_;  // before all that needs it
    std::shared_ptr<RenderResources> resources_;
    struct TreePainter {
        std::shared_ptr<const PaintModel> model;
        std::optional<Painter> painter;
    };
    std::array<TreePainter, 2>
        painters_;  // of the latest two trees, so that halves do not upload theirs for each frame
    size_t latest_ = 0;
    std::optional<Accumulator> accumulator_;
    std::optional<FigureDrawer> figureDrawer_;
};

// To a .svg or a .png file.
void writeFigure(const Path& path, const Figure& figure);

}  // namespace bspwalk
