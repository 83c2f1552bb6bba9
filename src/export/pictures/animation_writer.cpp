#include "export/pictures/animation_writer.h"

#include <fmt/core.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <cmath>

#include "export/pictures/video_writer.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// It loops.
class WebpWriter : public AnimationWriter {
public:
    WebpWriter(const Path& path, const AnimationFormat& format)
        : path_(path), format_(format), encoder_(nullptr, WebPAnimEncoderDelete) {
        if (std::max(format.width, format.height) > WEBP_MAX_DIMENSION) {
            throw Failure(fmt::format("{}: a WebP may be at most {} pixels across", nameOf(path), WEBP_MAX_DIMENSION));
        }
        WebPAnimEncoderOptions options;
        if (WebPAnimEncoderOptionsInit(&options) != 0) {
            encoder_.reset(WebPAnimEncoderNew(format.width, format.height, &options));
        }
        if (!encoder_) fail();
    }

    void add(const Image& frame, int times) override {
        WebPConfig config;
        WebPPicture picture;
        if (WebPConfigInit(&config) == 0 || WebPPictureInit(&picture) == 0) fail();
        config.quality = 85;
        config.method = 1;
        if (format_.isLossless && WebPConfigLosslessPreset(&config, 2) == 0) fail();
        const std::unique_ptr<WebPPicture, void (*)(WebPPicture*)> freed(&picture, WebPPictureFree);
        picture.use_argb = 1;
        picture.width = frame.width;
        picture.height = frame.height;
        if (WebPPictureImportRGBA(&picture, frame.pixels.data(), 4 * frame.width) == 0 ||
            WebPAnimEncoderAdd(encoder_.get(), &picture, milliseconds(), &config) == 0) {
            fail();
        }
        frames_ += times;
    }

    void commit() override {
        WebPData data{};
        const std::unique_ptr<WebPData, void (*)(WebPData*)> freed(&data, [](WebPData* own) { WebPDataClear(own); });
        if (WebPAnimEncoderAdd(encoder_.get(), nullptr, milliseconds(), nullptr) == 0 ||
            WebPAnimEncoderAssemble(encoder_.get(), &data) == 0) {
            fail();
        }
        writeFile(path_, {reinterpret_cast<const char*>(data.bytes), data.size});
    }

private:
    int milliseconds() const { return int(std::lround(1000 * format_.secondsToAFrame * frames_)); }

    [[noreturn]] void fail() const {
        throw Failure(fmt::format("{}: the animation could not be encoded: {}", nameOf(path_),
                                  encoder_ ? WebPAnimEncoderGetError(encoder_.get()) : "not enough memory"));
    }

    Path path_;
    AnimationFormat format_;
    std::unique_ptr<WebPAnimEncoder, void (*)(WebPAnimEncoder*)> encoder_;
    int frames_ = 0;
};

}  // namespace

bool hasAnimationExtension(const Path& path) { return isAmong(extensionOf(path), " .webp .mp4 .gif "); }

std::unique_ptr<AnimationWriter> startAnimation(const Path& path, const AnimationFormat& format) {
    return extensionOf(path) == ".webp" ? std::make_unique<WebpWriter>(path, format) : startVideo(path, format);
}

}  // namespace bspwalk
