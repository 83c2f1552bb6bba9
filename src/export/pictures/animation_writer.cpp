#include "export/pictures/animation_writer.h"

#include <fmt/format.h>
#include <webp/encode.h>
#include <webp/mux.h>

namespace bspwalk {

AnimationWriter::AnimationWriter(const Path& path, int width, int height)
    : path_(path), encoder_(nullptr, WebPAnimEncoderDelete) {
    if (std::max(width, height) > kMaxSide) {
        throw Failure(fmt::format("{}: a WebP may be at most {} pixels across", nameOf(path), kMaxSide));
    }
    WebPAnimEncoderOptions options;
    if (WebPAnimEncoderOptionsInit(&options) != 0) encoder_.reset(WebPAnimEncoderNew(width, height, &options));
    if (!encoder_) fail();
}

void AnimationWriter::fail() const {
    throw Failure(fmt::format("{}: the animation could not be encoded: {}", nameOf(path_),
                              encoder_ ? WebPAnimEncoderGetError(encoder_.get()) : "not enough memory"));
}

void AnimationWriter::add(const Image& frame, int milliseconds) {
    WebPConfig config;
    WebPPicture picture;
    if (WebPConfigInit(&config) == 0 || WebPConfigLosslessPreset(&config, 2) == 0 || WebPPictureInit(&picture) == 0) {
        fail();
    }
    const std::unique_ptr<WebPPicture, void (*)(WebPPicture*)> freed(&picture, WebPPictureFree);
    picture.use_argb = 1;
    picture.width = frame.width;
    picture.height = frame.height;
    if (WebPPictureImportRGBA(&picture, frame.pixels.data(), 4 * frame.width) == 0 ||
        WebPAnimEncoderAdd(encoder_.get(), &picture, clock_, &config) == 0) {
        fail();
    }
    clock_ += milliseconds;
}

void AnimationWriter::commit() {
    WebPData data{};
    const std::unique_ptr<WebPData, void (*)(WebPData*)> freed(&data, [](WebPData* own) { WebPDataClear(own); });
    if (WebPAnimEncoderAdd(encoder_.get(), nullptr, clock_, nullptr) == 0 ||
        WebPAnimEncoderAssemble(encoder_.get(), &data) == 0) {
        fail();
    }
    writeFile(path_, {reinterpret_cast<const char*>(data.bytes), data.size});
}

}  // namespace bspwalk
