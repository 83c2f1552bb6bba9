#include "gl/table_texture.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/assertion.h"

namespace bspwalk {

// The rows run on from one line of texels to the next. Those that do not fit read as zero.
void TableTexture::upload(std::span<const std::byte> bytes, int largestTexture,
                          std::vector<std::string>& warnings) const {
    BSPWALK_ASSERT(!bytes.empty());
    const size_t rows = bytes.size() / sizeof(Bytes4);
    const size_t width = std::min<size_t>(rows, largestTexture);
    const size_t height = std::min<size_t>((rows + width - 1) / width, largestTexture);
    if (rows > width * height) {
        warnings.push_back(
            fmt::format("the graphics driver's largest texture holds the tints and states of only {} of {} fragments "
                        "or objects; the rest may be drawn wrongly",
                        width * height, rows));
    }
    std::vector<std::byte> texels(bytes.begin(), bytes.end());
    texels.resize(width * height * sizeof(Bytes4));
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, GLsizei(width), GLsizei(height), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 texels.data());
    sampleNearest(GL_TEXTURE_2D);
}

}  // namespace bspwalk
