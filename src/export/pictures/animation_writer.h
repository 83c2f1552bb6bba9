#pragma once

#include <memory>

#include "scene/image.h"
#include "system/files.h"

struct WebPAnimEncoder;

namespace bspwalk {

// A lossless WebP that loops. Every member throws Failure, naming the file.
class AnimationWriter {
public:
    static constexpr int kMaxSide = 16383;

    AnimationWriter(const Path& path, int width, int height);

    void add(const Image& frame, int milliseconds);
    void commit();

private:
    [[noreturn]] void fail() const;

    Path path_;
    std::unique_ptr<WebPAnimEncoder, void (*)(WebPAnimEncoder*)> encoder_;
    int clock_ = 0;
};

}  // namespace bspwalk
