#include "gl/exposure.h"

#include <cmath>

namespace bspwalk {

Viewport Exposure::beginFrame(Viewport viewport, Target::Format format) {
    const auto prepare = [&](std::optional<Target>& target, Target::Format wanted) {
        if (!target || !target->matches(viewport.width, viewport.height, wanted)) {
            target.emplace(viewport.width, viewport.height, wanted);
        }
    };
    // A camera that keeps moving never gets a second frame, and so never pays for the mean.
    if (frames_ == 1) {
        prepare(mean_, Target::Format::FineColour);
        addToMean(1);
    }
    prepare(frame_, format);
    frame_->bind();
    // Steps of the plastic number's inverse powers spread any count of samples evenly over the pixel.
    viewport.jitter = glm::fract(0.5 + double(frames_) * Vec2(0.7548776662466927, 0.5698402909980532)) - 0.5;
    return viewport;
}

void Exposure::endFrame() {
    if (++frames_ > 1) addToMean(1.0F / float(frames_));
}

void Exposure::addToMean(float weight) {
    if (!copy_) copy_.emplace("screen.vert", "copy.frag");
    mean_->bind();
    copy_->use();
    glBindTexture(GL_TEXTURE_2D, frame_->texture());
    glEnable(GL_BLEND);
    glBlendColor(0, 0, 0, weight);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    glBindVertexArray(noVertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace bspwalk
