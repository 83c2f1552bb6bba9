#include "gl/driver.h"

#include <fmt/core.h>

#include <algorithm>

#include "gl/program.h"
#include "gl/state.h"
#include "gl/target.h"

namespace bspwalk {
namespace {

// The coverage mask can use no more subpixel bits than this, since its own floats are hardly finer.
constexpr int kFinestBits = 8;

// Draws rectangles over one pixel, each with an edge a little to one side of its centre. The rasteriser puts the centre
// on the right side of all of them only if it moves no corner by that much. Rounding to `bits` moves one by up to half
// a step, so three quarters of a step is told apart at `bits`, and not at one bit fewer.
bool placesCornersWithin(int bits, const Program& program, const Target& pixel) {
    constexpr float kPixelWidth = 2;  // in clip space
    const float offset = 0.75F * std::ldexp(kPixelWidth, -bits);
    for (int side = 0; side < 4; ++side) {
        for (const bool covers : {false, true}) {
            glm::vec4 edges(-1, -1, 1, 1);
            edges[side] *= covers ? offset : -offset;
            clearTo(glm::vec3(0));
            program.set("edges", edges);
            glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
            if ((pixel.readColours().pixels[0] > 0) != covers) return false;
        }
    }
    return true;
}

// GL_SUBPIXEL_BITS is only a lower bound, and several drivers that snap to 8 bits report the least allowed, 4.
int measureSubpixelBits(int reported) {
    if (reported >= kFinestBits) return kFinestBits;
    const Program program("rectangle.vert", "rectangle.frag");
    const Target pixel(1, 1, Target::Format::Colour);
    const GlVertexArray noVertices;
    pixel.bind();
    program.use();
    setBlending(Blending::None);
    glBindVertexArray(noVertices.name());
    int bits = reported;
    while (bits < kFinestBits && placesCornersWithin(bits + 1, program, pixel)) ++bits;
    return bits;
}

int integerOf(GLenum name) {
    std::array<GLint, 2> values{};  // the viewport's limit is a pair
    glGetIntegerv(name, values.data());
    return values[1] > 0 ? std::min(values[0], values[1]) : values[0];
}

bool hasExtension(std::string_view name) {
    for (int i = integerOf(GL_NUM_EXTENSIONS); i-- > 0;) {
        if (name == reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, i))) return true;
    }
    return false;
}

}  // namespace

Viewport Driver::fit(Viewport viewport) const {
    const int longer = std::max(viewport.width, viewport.height);
    for (int* side : {&viewport.width, &viewport.height}) {
        if (longer > largestPicture) *side = std::max(1, int(int64_t{*side} * largestPicture / longer));
    }
    viewport.subpixelBits = subpixelBits;
    viewport.firstVertexProvokes = extensions.firstVertexProvokes;
    viewport.largestSortTable = extensions.largestSortTable;
    return viewport;
}

std::string Driver::warningAbout(const Viewport& viewport) const {
    if (std::max(viewport.width, viewport.height) <= largestPicture) return "";
    return fmt::format(
        "this graphics driver draws at most {0}x{0} pixels, so the picture is drawn smaller and enlarged",
        largestPicture);
}

bool isSoftwareRenderer(std::string_view name) {
    constexpr std::string_view kWords[] = {
        "llvmpipe", "softpipe", "SwiftShader", "Microsoft Basic Render", "Software Renderer", "Software Rasterizer"};
    return std::ranges::any_of(kWords, [&](std::string_view word) { return name.find(word) != name.npos; });
}

Driver examineDriver() {
    constexpr GLenum kUnmaskedRenderer = 0x9246;  // a browser gives only its own name otherwise
    const bool isMasked = hasExtension("GL_WEBGL_debug_renderer_info");
    Driver driver{.name = reinterpret_cast<const char*>(glGetString(isMasked ? kUnmaskedRenderer : GL_RENDERER))};
    driver.isSoftware = isSoftwareRenderer(driver.name);
    driver.extensions = enableExtensions(!driver.isSoftware);
    driver.largestTexture = integerOf(GL_MAX_TEXTURE_SIZE);
    driver.largestPicture =
        std::min({driver.largestTexture, integerOf(GL_MAX_RENDERBUFFER_SIZE), integerOf(GL_MAX_VIEWPORT_DIMS)});
    driver.textureLayers = integerOf(GL_MAX_ARRAY_TEXTURE_LAYERS);
    if (hasExtension("GL_EXT_texture_filter_anisotropic") || hasExtension("GL_ARB_texture_filter_anisotropic")) {
        glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &driver.anisotropy);
    }
    driver.subpixelBits = measureSubpixelBits(integerOf(GL_SUBPIXEL_BITS));
    return driver;
}

}  // namespace bspwalk
