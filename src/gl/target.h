#pragma once

#include <optional>
#include <vector>

#include "gl/object.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

// A Target is an offscreen framebuffer. Only the z-buffer kept for comparison asks for a depth buffer.
class Target {
public:
    // A multisampled target has no texture, and is read by copying it to one of colours.
    enum class Format { Colour, ColourWithDepthBuffer, Multisampled, Sum, Distance };
    static constexpr int kSamples = 4;  // which OpenGL 3.3 and WebGL 2 both promise

    Target(int width, int height, Format format);  // throws Failure if the renderer cannot

    // Binds this framebuffer for drawing.
    void bind() const;
    GLuint texture() const { return texture_.name(); }
    bool matches(int width, int height, Format format) const {
        return width == width_ && height == height_ && format == format_;
    }

    Image readColours() const;
    std::vector<float> readDistances() const;  // bottom row first
    // Blits these parts to the same pixels of another target.
    void copyTo(const Target& other, std::span<const PixelRange> parts) const;
    // Blits this target, scaled to `size`, to the window at this lower left corner, and leaves the window bound.
    void copyToWindow(const glm::ivec2& corner, const glm::ivec2& size) const;

private:
    int width_;
    int height_;
    Format format_;
    GlTexture texture_;
    std::optional<GlRenderbuffer> renderbuffer_;  // of depths, or of samples
    GlFramebuffer framebuffer_;
};

// Returns `target`, which is recreated unless it already has this size and format.
const Target& prepareTarget(std::optional<Target>& target, const Viewport& size, Target::Format format);

// Reads the part of the bound framebuffer that has this lower left corner and size.
Image readPixels(const glm::ivec2& corner, const glm::ivec2& size);

// Binds the window's framebuffer for drawing.
void bindWindow();
// Binds the window's framebuffer, with a viewport of this lower left corner and size.
void bindWindow(const glm::ivec2& corner, const glm::ivec2& size);

}  // namespace bspwalk
