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
    Image pictureOf(const Subject& subject, const Options& options);
    Image pictureOf(const Figure& figure);
    // Bottom row first.
    std::vector<float> distancesOf(const Subject& subject, const Options& options);

private:
    const Target& paint(const Subject& subject, Shot shot, int samples);
    Image finish(const Target& target, const Figure* over);

    Viewport size_;
    std::optional<HeadlessContext> context_;  // before all that needs it
    std::shared_ptr<RenderResources> resources_;
    std::optional<Painter> painter_;
    std::shared_ptr<const PaintModel> painted_;
    std::optional<Accumulator> accumulator_;
    std::optional<FigureDrawer> figureDrawer_;
};

// To a .svg or a .png file.
void writeFigure(const Path& path, const Figure& figure);

}  // namespace bspwalk
