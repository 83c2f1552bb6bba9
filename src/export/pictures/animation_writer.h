#pragma once

#include <memory>

#include "scene/image.h"
#include "system/files.h"

namespace bspwalk {

struct AnimationFormat {
    int width;
    int height;
    double secondsToAFrame;
    bool isLossless = true;  // of a WebP; a long one of a moving camera would be enormous so
};

// Writes frames to a file that appears whole on commit(), or not at all. Every member throws Failure, naming the file.
class AnimationWriter {
public:
    virtual ~AnimationWriter() = default;

    // The frame stays for `times` the usual time.
    virtual void add(const Image& frame, int times) = 0;
    virtual void commit() = 0;
};

// Returns whether the path ends in .webp, .mp4 or .gif.
bool hasAnimationExtension(const Path& path);
std::unique_ptr<AnimationWriter> startAnimation(const Path& path, const AnimationFormat& format);

}  // namespace bspwalk
