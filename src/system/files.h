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

// In a browser, returns the path without the folder that holds the user's files; on the desktop, the path itself.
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

// Returns the path's extension with its dot, in lower case.
std::string extensionOf(const Path& path);

// Both throw Failure, naming the file, if it is missing, unreadable, not a regular file or larger than `maxBytes`.
size_t checkReadable(const Path& path, size_t maxBytes);  // returns its size
std::string readFile(const Path& path, size_t maxBytes);

// Returns the path made absolute, with links followed as far as it exists.
Path resolved(const Path& path);
// Returns whether a file is in or below one of the folders. All must be resolved.
bool isWithinAny(const Path& file, std::span<const Path> folders);
// Returns whether `file` is one of `others`, under any name or link.
bool isSameFileAsAny(const Path& file, std::span<const Path> others);

// A file that appears whole on commit(), or not at all. Every member throws Failure, naming the file.
class OutputFile {
public:
    explicit OutputFile(const Path& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    // Finishes the writing. The file does not appear until commit().
    void close();
    void commit();
    // Commits several files with signals held off, so that none can come between one and the next.
    static void commitTogether(std::span<OutputFile* const> files);

private:
    [[noreturn]] void fail() const;

    Path name_;
    Path destination_;
    Path draft_;  // empty for a device or pipe, which is written directly
    std::FILE* file_ = nullptr;
};

void writeFile(const Path& path, std::string_view bytes);

// Throws the Failure that writing to `path` would, so that long work is not done in vain.
void checkWritable(const Path& path);

}  // namespace bspwalk
