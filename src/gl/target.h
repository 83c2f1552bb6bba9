#pragma once

#include <optional>
#include <vector>

#include "gl/object.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

// A picture to draw into. Only the z-buffer that the painter is compared with asks for a depth buffer.
class Target {
public:
    enum class Format { Colour, ColourWithDepthBuffer, Sum, Distance };

    Target(int width, int height, Format format);  // throws Failure if the renderer cannot

    // Directs drawing here.
    void bind() const;
    GLuint texture() const { return texture_.name(); }
    bool matches(int width, int height, Format format) const {
        return width == width_ && height == height_ && format == format_;
    }

    Image readColours() const;
    std::vector<float> readDistances() const;  // bottom row first
    // Into the same pixels of another.
    void copyTo(const Target& other, std::span<const PixelRange> parts) const;
    // Stretches it over the part of the window that starts at (x, 0), and directs drawing there.
    void copyToWindow(int x, const glm::ivec2& size) const;

private:
    int width_;
    int height_;
    Format format_;
    GlTexture texture_;
    std::optional<GlRenderbuffer> depthBuffer_;
    GlFramebuffer framebuffer_;
};

// Makes it anew, unless it is already of that size and format.
const Target& prepareTarget(std::optional<Target>& target, const Viewport& size, Target::Format format);

// Directs drawing to the window.
void bindWindow();
// And to the part of it whose lower left corner is there.
void bindWindow(const glm::ivec2& corner, const glm::ivec2& size);

}  // namespace bspwalk
