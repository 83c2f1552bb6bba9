#include "cli/offscreen_renderer.h"

#include "base/parallel.h"
#include "export/pictures/figure_svg.h"
#include "figure/legend_figure.h"
#include "gl/state.h"
#include "io/images/images.h"
#include "system/terminal.h"
#include "system/text.h"
#include "ui/widgets/lettering.h"

namespace bspwalk {
namespace {

// By repeating pixels, so that no colour or distance is made up.
template <typename Channel>
std::vector<Channel> enlarged(std::vector<Channel> picture, const Viewport& from, const Viewport& to) {
    if (from.width == to.width && from.height == to.height) return picture;
    const size_t channels = picture.size() / from.width / from.height;
    std::vector<Channel> result;
    for (int64_t y = 0; y < to.height; ++y) {
        for (int64_t x = 0; x < to.width; ++x) {
            const Channel* pixel =
                &picture[channels * (y * from.height / to.height * from.width + x * from.width / to.width)];
            result.insert(result.end(), pixel, pixel + channels);
        }
    }
    return result;
}

Image sideBySide(const Image& left, const Image& right) {
    Image both{left.width + right.width, left.height};
    for (ptrdiff_t row = 0; row < both.height; ++row) {
        for (const Image* half : {&left, &right}) {
            const auto start = half->pixels.begin() + 4 * row * half->width;
            both.pixels.insert(both.pixels.end(), start, start + 4 * half->width);
        }
    }
    return both;
}

// The same picture over black and over white tells how much of each pixel is covered, and by what, glass and smoothed
// edges included.
Image withClearBackground(const std::function<Image(const glm::vec3&)>& pictureOver) {
    Image picture = pictureOver(glm::vec3(0));
    const Image overWhite = pictureOver(glm::vec3(1));
    for (size_t i = 0; i < picture.pixels.size(); i += 4) {
        uint8_t* pixel = &picture.pixels[i];
        const int alpha = std::clamp(255 - (overWhite.pixels[i + 1] - pixel[1]), 0, 255);
        for (int channel = 0; channel < 3; ++channel) {
            pixel[channel] = alpha == 0 ? 0 : std::min(255, (255 * pixel[channel] + alpha / 2) / alpha);
        }
        pixel[3] = alpha;
    }
    return picture;
}

}  // namespace

OffscreenRenderer::OffscreenRenderer(const Viewport& size, const std::function<void()>& meanwhile) : size_(size) {
    checkRoomToDraw(size.width, size.height);
    TaskGroup preparing;
    preparing.add(meanwhile);
    std::exception_ptr failure;
    try {
        context_.emplace();
    } catch (...) {
        failure = std::current_exception();
    }
    preparing.wait();
    if (failure) std::rethrow_exception(failure);
    resources_ = std::make_shared<RenderResources>(examineDriver());
    printWarning(resources_->driver().warningAbout(size));
}

const Target& OffscreenRenderer::paint(const Subject& subject, Shot shot, int samples) {
    if (painters_[latest_].model != subject.model()) latest_ = 1 - latest_;
    auto& [model, kept] = painters_[latest_];
    Painter& painter = kept && model == subject.model() ? *kept : kept.emplace(resources_, subject.model());
    model = subject.model();
    Accumulator& accumulator = accumulator_ ? *accumulator_ : accumulator_.emplace();
    shot.viewport = resources_->driver().fit(shot.viewport);
    shot.culling.clusters = !resources_->driver().isSoftware;
    painter.refine(shot);
    if (const std::string lack = lackOfCuts(painter.displayed(), shot); lack != std::exchange(lackOfCuts_, lack)) {
        printWarning(lowerCase(lack));
    }
    for (accumulator.restart(); accumulator.frames() < (shot.style.shading == Shading::Lit ? samples : 1);
         accumulator.endFrame()) {
        shot.viewport = accumulator.beginFrame(
            shot.viewport, isMeasurement(shot.style.shading) ? Target::Format::Distance : Target::Format::Colour);
        painter.paintRefined(shot, accumulator.frames(), samples);
    }
    checkOpenGl("drawing");
    for (const std::string& warning : resources_->takeWarnings()) printWarning(warning);
    return accumulator.picture();
}

Image OffscreenRenderer::finish(const Target& target, const Viewport& size, const Figure* over) {
    const Viewport fitted = resources_->driver().fit(size);
    if (over != nullptr) {
        target.bind();
        (figureDrawer_ ? *figureDrawer_ : figureDrawer_.emplace()).draw(*over, {fitted.width, fitted.height});
        checkOpenGl("drawing");
    }
    Image picture{size.width, size.height, enlarged(target.readColours().pixels, fitted, size)};
    if (over != nullptr) writeTexts(*over, picture);
    return picture;
}

Image OffscreenRenderer::pictureOf(const Figure& figure) {
    const Viewport fitted = resources_->driver().fit(size_);
    const Target target(fitted.width, fitted.height, Target::Format::Colour);
    if (figure.hasPaper) return finish(target, size_, &figure);
    return withClearBackground([&](const glm::vec3& colour) {
        target.bind();
        clearTo(colour);
        return finish(target, size_, &figure);
    });
}

Image OffscreenRenderer::pictureOf(const Subject& subject, const View& view, const PictureOptions& picture) {
    if (const std::optional<Figure> figure = subject.figureOf(view, picture)) return pictureOf(*figure);
    if (subject.second() == nullptr || size_.width < 2) return pictureOfOneTree(subject, view, picture);
    return sideBySide(pictureOfOneTree(subject, view, halfOf(picture, false)),
                      pictureOfOneTree(*subject.second(), view, halfOf(picture, true)));
}

Image OffscreenRenderer::pictureOfOneTree(const Subject& subject, const View& view, const PictureOptions& picture) {
    Shot shot = subject.shotOf(view, picture);
    const Figure legend = picture.legend ? legendFigure(subject.model(), shot) : Figure();
    const auto take = [&] {
        return finish(paint(subject, shot, picture.samples), shot.viewport, picture.legend ? &legend : nullptr);
    };
    if (view.style.background != Background::None) return take();
    return withClearBackground([&](const glm::vec3& colour) {
        shot.background = colour;
        return take();
    });
}

std::vector<float> OffscreenRenderer::distancesOf(const Subject& subject, const View& view,
                                                  const PictureOptions& picture) {
    const Shot shot = subject.shotOf(view, picture);
    if (shot.style.shading == Shading::Sunlight && shot.sunHeight <= 0) {
        return std::vector<float>(size_t(size_.width) * size_.height);
    }
    return enlarged(paint(subject, shot, 1).readDistances(), resources_->driver().fit(size_), size_);
}

void writeFigure(const Path& path, const Figure& figure) {
    if (extensionOf(path) == ".svg") return writeSvg(path, figure);
    writeFile(path, encodePng(OffscreenRenderer({int(figure.area.size.x), int(figure.area.size.y)}).pictureOf(figure)));
}

}  // namespace bspwalk
