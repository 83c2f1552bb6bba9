#include "io/images/images.h"

#include <fmt/core.h>
#include <stb_image.h>
#include <stb_image_write.h>
#include <webp/decode.h>

#include <algorithm>
#include <bit>
#include <memory>

#include "base/assertion.h"
#include "system/file_limits.h"

namespace bspwalk {

namespace {

constexpr const char* kNotAnImage =
    "not a whole PNG, JPEG, WebP, BMP, TGA, GIF, PSD or PNM image that bspwalk can decode; save it as PNG";

void checkImageSize(int64_t width, int64_t height) {
    if (width < 1 || height < 1) throw Failure("the image has no pixels");
    if (std::max(width, height) > kMaxImageSide || size_t(width * height) > kMaxImagePixels) {
        throw Failure(fmt::format("{}x{} pixels is past the limit of {} to a side and {} million in all", width, height,
                                  kMaxImageSide, kMaxImagePixels / 1'000'000));
    }
}

Image decodeWebp(std::span<const uint8_t> bytes) {
    const char* const damaged = "the WebP image is damaged or cut short";
    WebPBitstreamFeatures features;
    if (WebPGetFeatures(bytes.data(), bytes.size(), &features) != VP8_STATUS_OK) throw Failure(damaged);
    if (features.has_animation != 0) {
        throw Failure("it is an animated WebP, which bspwalk does not decode; save it as PNG");
    }
    checkImageSize(features.width, features.height);
    Image image{features.width, features.height, std::vector<uint8_t>(size_t{4} * features.width * features.height)};
    if (WebPDecodeRGBAInto(bytes.data(), bytes.size(), image.pixels.data(), image.pixels.size(), 4 * image.width) ==
        nullptr) {
        throw Failure(damaged);
    }
    return image;
}

}  // namespace

Image decodeImage(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    if (bytes.size() > 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP") {
        return decodeWebp({data, bytes.size()});
    }
    Image image;
    int channels = 0;
    if (stbi_info_from_memory(data, int(bytes.size()), &image.width, &image.height, &channels) == 0) {
        throw Failure(kNotAnImage);
    }
    // A BMP stored top row first gives its height as negative.
    checkImageSize(image.width, std::abs(int64_t{image.height}));
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, int(bytes.size()), &image.width, &image.height, &channels, 4), stbi_image_free);
    if (!pixels) throw Failure(kNotAnImage);
    image.pixels.assign(pixels.get(), pixels.get() + size_t{4} * image.width * image.height);
    return image;
}

int addTexture(Mesh& mesh, Image image) {
    if (mesh.textures.size() == kMaxTextures) {
        throw Failure(fmt::format("past the limit of {} textures", kMaxTextures));
    }
    mesh.textures.push_back(std::move(image));
    const auto size = [](const Image& texture) { return texture.pixels.size() / 4; };
    size_t total = 0;
    for (const Image& texture : mesh.textures) total += size(texture);
    while (total > kMaxTexturePixels) {
        Image& largest = *std::ranges::max_element(mesh.textures, {}, size);
        const int width = (largest.width + 1) / 2;
        const int height = (largest.height + 1) / 2;
        total -= size(largest) - size_t(width) * height;
        std::vector<std::string> files = std::move(largest.files);
        largest = resample(std::move(largest), width, height);
        largest.files = std::move(files);
    }
    return int(mesh.textures.size()) - 1;
}

namespace {

std::string pngOf(const Image& image, int channels) {
    BSPWALK_ASSERT(image.pixels.size() == size_t{4} * image.width * image.height);
    std::vector<uint8_t> packed(image.pixels.size() / 4 * channels);
    for (size_t i = 0; i < packed.size() / channels; ++i) {
        std::copy_n(&image.pixels[4 * i], channels, &packed[channels * i]);
    }
    std::string bytes;
    const auto append = [](void* to, void* data, int size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data), size);
    };
    // Trying every filter on every row takes longer than drawing the picture, and "up" is nearly always the best.
    stbi_write_force_png_filter = 2;
    stbi_write_png_to_func(append, &bytes, image.width, image.height, channels, packed.data(), channels * image.width);
    if (bytes.empty()) throw Failure("not enough memory to encode the picture");
    return bytes;
}

}  // namespace

std::string encodePng(const Image& image) { return pngOf(image, hasTransparency(image) ? 4 : 3); }

void writePng(const Path& path, const Image& image) {
    writeFile(path, aboutFile(path, [&] { return pngOf(image, 3); }));
}

void writePfm(const Path& path, int width, int height, std::span<const float> values) {
    BSPWALK_ASSERT(values.size() == size_t(width) * height);
    static_assert(std::endian::native == std::endian::little);
    OutputFile file(path);
    file.write(fmt::format("Pf\n{} {}\n-1.0\n", width, height));
    file.write({reinterpret_cast<const char*>(values.data()), values.size_bytes()});
    file.commit();
}

}  // namespace bspwalk
