#include "gl/target.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/failure.h"
#include "gl/context.h"
#include "gl/state.h"

namespace bspwalk {

Target::Target(int width, int height, Format format) : width_(width), height_(height), format_(format) {
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    const auto allocate = [&](GLint storage, GLenum channels, GLenum type) {
        glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, channels, type, nullptr);
    };
    switch (format) {
        case Format::Sum: allocate(GL_RGBA16UI, GL_RGBA_INTEGER, GL_UNSIGNED_SHORT); break;
        case Format::Distance: allocate(GL_R32F, GL_RED, GL_FLOAT); break;
        case Format::Multisampled: break;
        default: allocate(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    }
    sampleNearest(GL_TEXTURE_2D);
    bind();
    if (format == Format::Multisampled) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer_.emplace().name());
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, kSamples, GL_RGBA8, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer_->name());
    } else {
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.name(), 0);
    }
    if (format == Format::ColourWithDepthBuffer) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer_.emplace().name());
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, renderbuffer_->name());
    }
    checkOpenGl("making room for the picture");
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Failure(fmt::format("this renderer cannot draw a picture of {}x{} pixels", width, height));
    }
}

void Target::bind() const {
    bindTarget({framebuffer_.name(), {0, 0}, {width_, height_}, format_ == Format::Multisampled ? kSamples : 1});
}

Image Target::readColours() const {
    bind();
    return readPixels({0, 0}, {width_, height_});
}

Image readPixels(const glm::ivec2& corner, const glm::ivec2& size) {
    Image image{size.x, size.y, std::vector<uint8_t>(size_t{4} * size.x * size.y)};
    glReadPixels(corner.x, corner.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    const auto row = [&](int y) { return image.pixels.begin() + ptrdiff_t{4} * size.x * y; };
    for (int y = 0; y < size.y / 2; ++y) std::swap_ranges(row(y), row(y + 1), row(size.y - 1 - y));
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) image.pixels[alpha] = 255;
    return image;
}

std::vector<float> Target::readDistances() const {
    bind();
    std::vector<float> distances(size_t{1} * width_ * height_);
    glReadPixels(0, 0, width_, height_, GL_RED, GL_FLOAT, distances.data());
    return distances;
}

void Target::copyTo(const Target& other, std::span<const PixelRange> parts) const {
    other.bind();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.name());
    for (const auto& [left, bottom, right, top] : parts) {
        glBlitFramebuffer(left, bottom, right, top, left, bottom, right, top, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    other.bind();
}

void Target::copyToWindow(const glm::ivec2& corner, const glm::ivec2& size) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.name());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width_, height_, corner.x, corner.y, corner.x + size.x, corner.y + size.y,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    bindWindow();
}

const Target& prepareTarget(std::optional<Target>& target, const Viewport& size, Target::Format format) {
    if (target && target->matches(size.width, size.height, format)) return *target;
    return target.emplace(size.width, size.height, format);
}

void bindWindow() { bindWindow(boundTarget().corner, boundTarget().size); }

void bindWindow(const glm::ivec2& corner, const glm::ivec2& size) { bindTarget({0, corner, size}); }

}  // namespace bspwalk
