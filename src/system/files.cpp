#include "system/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <memory>
#include <utility>

#include "system/leftovers.h"
#include "system/text.h"

namespace bspwalk {
namespace {

[[noreturn]] void refuse(const Path& path, std::string_view cause) {
    throw Failure(fmt::format("{}: {}", nameOf(path), cause));
}

}  // namespace

Path pathAsGiven(const Path& path) {
    constexpr std::string_view kFolder = "/files/";
    const std::string& text = path.native();
    return kIsInBrowser && text.starts_with(kFolder) ? Path(text.substr(text.find('/', kFolder.size()) + 1)) : path;
}

std::string nameOf(const Path& path) { return printable(pathAsGiven(path).string(), 4096); }

std::string extensionOf(const Path& path) { return lowerCase(path.extension().string()); }

size_t checkReadable(const Path& path, size_t maxBytes) {
    // Asked before opening, because opening a pipe waits and opening a device may act.
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) refuse(path, errno == ENOENT ? "no such file" : std::strerror(errno));
    if (S_ISDIR(status.st_mode)) refuse(path, "this is a folder, not a file");
    if (!S_ISREG(status.st_mode)) refuse(path, "not a regular file");
    if (uint64_t(status.st_size) > maxBytes) {
        refuse(path, fmt::format("the file is {} MiB, past the limit of {} MiB", (status.st_size + 0xfffff) >> 20,
                                 maxBytes >> 20U));
    }
    return status.st_size;
}

std::string readFile(const Path& path, size_t maxBytes) {
    std::string bytes(checkReadable(path, maxBytes), '\0');
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
    if (!file) refuse(path, std::strerror(errno));
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
    if (std::ferror(file.get()) != 0) refuse(path, std::strerror(errno));
    return bytes;
}

Path resolved(const Path& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path.empty() ? "." : path, ignored), ignored);
}

bool isWithinAny(const Path& file, std::span<const Path> folders) {
    return std::ranges::any_of(folders, [&](const Path& folder) {
        return !folder.empty() && file.native().starts_with((folder / "").native());
    });
}

bool isSameFileAsAny(const Path& file, std::span<const Path> others) {
    std::error_code ignored;
    return std::filesystem::exists(file, ignored) && std::ranges::any_of(others, [&](const Path& other) {
               return std::filesystem::equivalent(file, other, ignored);
           });
}

OutputFile::OutputFile(const Path& path) : name_(path), destination_(path) {
    struct stat status {};
    const bool exists = stat(path.c_str(), &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        file_ = std::fopen(path.c_str(), "wbe");
    } else {
        if (exists && access(path.c_str(), W_OK) != 0) fail();
        std::error_code ignored;
        if (exists) destination_ = std::filesystem::canonical(path, ignored);  // a link stays a link
        static std::atomic<int> drafts = 0;
        draft_ = destination_.parent_path() / fmt::format(".bspwalk-{}-{}.part", getpid(), drafts++);
        const LeftoverList leftovers;
        file_ = std::fopen(draft_.c_str(), "wbxe");
        if (file_ != nullptr) leftovers.add(draft_);
        if (file_ != nullptr && exists) fchmod(fileno(file_), status.st_mode & 0777U);
    }
    if (file_ == nullptr) fail();
}

OutputFile::~OutputFile() {
    if (file_ != nullptr) std::fclose(file_);
    if (draft_.empty()) return;
    const LeftoverList leftovers;
    std::remove(draft_.c_str());
    leftovers.strikeOff(draft_);
}

void OutputFile::fail() const {
    throw Failure(
        fmt::format("{}: cannot write: {}", nameOf(name_), errno == ENOENT ? "no such folder" : std::strerror(errno)));
}

void OutputFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail();
}

void OutputFile::close() {
    if (file_ == nullptr) return;
    if (std::fflush(file_) != 0 || (!draft_.empty() && fsync(fileno(file_)) != 0)) fail();
    std::fclose(std::exchange(file_, nullptr));
}

void OutputFile::commit() { commitTogether(std::array{this}); }

void OutputFile::commitTogether(std::span<OutputFile* const> files) {
    for (OutputFile* file : files) file->close();
    const LeftoverList leftovers;
    for (OutputFile* file : files) {
        if (file->draft_.empty()) continue;
        if (std::rename(file->draft_.c_str(), file->destination_.c_str()) != 0) file->fail();
        leftovers.strikeOff(std::exchange(file->draft_, {}));
    }
}

void writeFile(const Path& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void checkWritable(const Path& path) {
    std::error_code ignored;
    if (!std::filesystem::is_fifo(path, ignored)) const OutputFile trial(path);
}

}  // namespace bspwalk
