#include "export/pictures/video_writer.h"

#include <fmt/core.h>

#include <fstream>

#include "system/process.h"
#include "system/temporary_folder.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// The user's path is never among these words, so nothing in it can be taken for an option or a protocol.
std::vector<std::string> ffmpegWords(const Path& program, const std::string& output, const AnimationFormat& format) {
    std::vector<std::string> words{program,
                                   "-nostdin",
                                   "-loglevel",
                                   "error",
                                   "-f",
                                   "rawvideo",
                                   "-pixel_format",
                                   "rgba",
                                   "-video_size",
                                   fmt::format("{}x{}", format.width, format.height),
                                   "-framerate",
                                   fmt::format("{}", 1 / format.secondsToAFrame),
                                   "-i",
                                   "pipe:0",
                                   "-vf"};
    if (output.ends_with(".gif")) {
        // One palette for the whole would keep every frame in memory until the last.
        words.emplace_back("split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=bayer");
    } else {
        // Common players want even sides, halved chroma and a usual rate.
        words.insert(words.end(), {"pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p", "-r",
                                   "30", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc",
                                   "iec61966-2-1", "-movflags", "+faststart"});
    }
    words.push_back(output);
    return words;
}

class VideoWriter : public AnimationWriter {
public:
    VideoWriter(const Path& program, const Path& path, const AnimationFormat& format)
        : path_(path),
          draft_("video" + extensionOf(path)),
          ffmpeg_(ffmpegWords(program, draft_, format), folder_.path(), folder_.path() / "output",
                  folder_.path() / "errors", true) {}

    void add(const Image& frame, int times) override {
        for (int i = 0; i < times; ++i) {
            if (!ffmpeg_.feed({reinterpret_cast<const char*>(frame.pixels.data()), frame.pixels.size()})) fail();
        }
    }

    void commit() override {
        constexpr double kMaxSecondsToFinish = 600;
        ffmpeg_.endInput();
        if (ffmpeg_.wait(kMaxSecondsToFinish) != 0) fail();
        writeFile(path_, aboutFile(path_, [&] { return readFile(folder_.path() / draft_, SIZE_MAX); }));
    }

private:
    [[noreturn]] void fail() {
        ffmpeg_.wait(2);
        std::string cause;
        std::getline(std::ifstream(folder_.path() / "errors"), cause);
        throw Failure(fmt::format("{}: ffmpeg could not encode it{}", nameOf(path_),
                                  cause.empty() ? "" : ": " + printable(cause)));
    }

    Path path_;
    std::string draft_;
    TemporaryFolder folder_;
    Process ffmpeg_;
};

}  // namespace

bool canWriteVideo() { return findProgram("ffmpeg").has_value(); }

std::unique_ptr<AnimationWriter> startVideo(const Path& path, const AnimationFormat& format) {
    const std::optional<Path> program = findProgram("ffmpeg");
    if (!program) {
        throw Failure(nameOf(path) +
                      ": an MP4 or a GIF needs ffmpeg, which is not on PATH; install it, or write a .webp");
    }
    return std::make_unique<VideoWriter>(*program, path, format);
}

}  // namespace bspwalk
