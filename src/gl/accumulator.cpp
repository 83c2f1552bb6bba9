#include "gl/accumulator.h"

#include "base/assertion.h"
#include "gl/state.h"

namespace bspwalk {

Viewport Accumulator::beginFrame(Viewport viewport, Target::Format format) {
    BSPWALK_ASSERT(frames_ < kMaxFrames);
    // A camera that keeps moving never gets a second frame, and so never pays for the sum.
    if (frames_ == 1) {
        for (std::optional<Target>& sum : sums_) prepareTarget(sum, viewport, Target::Format::Sum);
        addToSum(true);
    }
    const bool isMultisampled = format == Target::Format::Multisampled;
    prepareTarget(frame_, viewport, isMultisampled ? Target::Format::Colour : format).bind();
    unresolved_.reset();
    if (isMultisampled) {
        prepareTarget(multisampled_, viewport, format).bind();
        unresolved_ = {0, 0, viewport.width, viewport.height};
    }
    // Steps of the plastic number's inverse powers spread any count of samples evenly over the pixel.
    viewport.jitter = glm::fract(0.5 + double(frames_) * Vec2(0.7548776662466927, 0.5698402909980532)) - 0.5;
    if (isMultisampled) viewport.jitter /= std::sqrt(Target::kSamples);  // to the space between its samples
    return viewport;
}

void Accumulator::endFrame() {
    if (unresolved_) multisampled_->copyTo(*frame_, {&*unresolved_, 1});
    if (++frames_ == 1) return;
    addToSum(false);
    if (!divide_) divide_.emplace("screen.vert", "mean.frag");
    frame_->bind();
    divide_->use();
    divide_->set("scale", 1.0F / float(255 * frames_));
    bindTexture(0, GL_TEXTURE_2D, sums_[0]->texture());
    drawOverAll();
}

void Accumulator::beginPatching(const Viewport& viewport) {
    BSPWALK_ASSERT(frames_ == 1);
    prepareTarget(patch_, viewport, Target::Format::Colour);
    patch_->bind();
}

void Accumulator::endPatching(std::span<const PixelRange> patches) const { patch_->copyTo(*frame_, patches); }

void Accumulator::addToSum(bool isFirst) {
    if (!add_) add_.emplace("screen.vert", "sum.frag");
    std::swap(sums_[0], sums_[1]);
    sums_[0]->bind();
    add_->use();
    add_->set("earlier", 1);
    add_->set("isFirst", int{isFirst});
    bindTexture(1, GL_TEXTURE_2D, sums_[1]->texture());
    bindTexture(0, GL_TEXTURE_2D, frame_->texture());
    drawOverAll();
    bindTexture(1, GL_TEXTURE_2D, 0);
}

void Accumulator::drawOverAll() const {
    setBlending(Blending::None);
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace bspwalk
