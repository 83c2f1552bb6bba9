#pragma once

#include <cstdio>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "base/failure.h"

namespace bspwalk {

using Path = std::filesystem::path;

#ifdef __EMSCRIPTEN__
constexpr bool kIsInBrowser = true;
#else
constexpr bool kIsInBrowser = false;
#endif

// Without the folder in which a page keeps what it is given; on the desktop, the path itself.
Path pathAsGiven(const Path& path);

// A path as it should appear in a message.
std::string nameOf(const Path& path);
// Puts the file's name before any Failure of `work`.
template <typename Work>
auto aboutFile(const Path& path, Work work) {
    try {
        return work();
    } catch (const Failure& failure) {
        throw Failure(nameOf(path) + ": " + failure.what());
    }
}

// With its dot, in lower case.
std::string extensionOf(const Path& path);

// Both throw Failure, naming the file, if it is missing, unreadable, not a regular file or larger than `maxBytes`.
size_t checkReadable(const Path& path, size_t maxBytes);  // returns its size
std::string readFile(const Path& path, size_t maxBytes);

// Absolute, and with links followed as far as it exists.
Path resolved(const Path& path);
// Whether a file is in or below one of the folders. All must be resolved.
bool isWithinAny(const Path& file, std::span<const Path> folders);
// By any name or link.
bool isSameFileAsAny(const Path& file, std::span<const Path> others);

// A file that appears whole on commit(), or not at all. Every member throws Failure, naming the file.
class OutputFile {
public:
    explicit OutputFile(const Path& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    // Ends the writing, and leaves the file still to appear.
    void close();
    void commit();
    // No signal can come between one and the next.
    static void commitTogether(std::span<OutputFile* const> files);

private:
    [[noreturn]] void fail() const;

    Path name_;
    Path destination_;
    Path draft_;  // empty for a device or pipe, which is written directly
    std::FILE* file_ = nullptr;
};

void writeFile(const Path& path, std::string_view bytes);

// Throws what writing would, so that long work is not done in vain.
void checkWritable(const Path& path);

}  // namespace bspwalk
