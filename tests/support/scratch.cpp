#include "support/scratch.h"

#include <stb_image_write.h>

#include <thread>

#include "base/stopwatch.h"
#include "io/images/images.h"

namespace bspwalk {

Path Scratch::write(const Path& name, std::string_view bytes) const {
    std::filesystem::create_directories((path() / name).parent_path());
    writeFile(path() / name, bytes);
    return path() / name;
}

std::string Scratch::read(const Path& name) const { return readFile(path() / name, size_t{1} << 30U); }

Image Scratch::readImage(const Path& name) const { return decodeImage(read(name)); }

Outcome Scratch::run(std::vector<std::string> words) const {
    if (words[0].find('/') == std::string::npos) words[0] = findProgram(words[0]).value_or(words[0]);
    const Scratch streams;
    Process process(words, path(), streams / "output", streams / "errors");
    const int status = process.wait(300).value_or(-1);
    return {status, streams.read("output"), streams.read("errors")};
}

bool eventually(const std::function<bool()>& holds) {
    for (const Stopwatch waited; waited.seconds() < 60; std::this_thread::sleep_for(std::chrono::milliseconds(30))) {
        if (holds()) return true;
    }
    return false;
}

std::string pngOf(const Image& image) {
    std::string bytes;
    const auto append = [](void* to, void* data, int size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data), size);
    };
    stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.pixels.data(), 4 * image.width);
    return bytes;
}

double shareDiffering(const Image& a, const Image& b, int steps) {
    if (a.width != b.width || a.height != b.height) return 1;
    size_t count = 0;
    for (size_t i = 0; i < a.pixels.size(); i += 4) {
        const auto differs = [&](size_t c) { return std::abs(a.pixels[i + c] - b.pixels[i + c]) > steps; };
        count += differs(0) || differs(1) || differs(2);
    }
    return double(count) / (a.width * a.height);
}

testing::AssertionResult mentions(const std::string& text, std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) {
        if (text.find(part) == std::string::npos) {
            return testing::AssertionFailure() << "no '" << part << "' in: " << text;
        }
    }
    return testing::AssertionSuccess();
}

}  // namespace bspwalk
