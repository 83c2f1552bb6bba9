#pragma once

#include "export/pictures/animation_writer.h"

namespace bspwalk {

// An MP4 or a GIF is encoded by ffmpeg, which must be on PATH.
bool canWriteVideo();
std::unique_ptr<AnimationWriter> startVideo(const Path& path, const AnimationFormat& format);

}  // namespace bspwalk
