#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// The resolved folders that a model may read from. Without any, it may read wherever it points.
using FileScope = std::vector<Path>;

// Finds the libraries and images that a model names. The names were written on another computer, so it allows for
// quotes, backslashes, other letter case, legacy code pages, %20, absolute paths and files moved into a subfolder.
class SideFiles {
public:
    explicit SideFiles(FileScope scope) : scope_(std::move(scope)) {}

    // Searches for the named file from each of `folders` in turn, and returns nothing if it is not found.
    std::optional<Path> find(std::string_view name, std::span<const Path> folders);
    // Returns why the latest search found nothing, as words to follow the file's name.
    const char* whyNotFound() const;
    // Returns the file that a URI or a path names. Throws Failure with the cause alone, and never uses a network.
    Path locate(const std::string& uri, const Path& folder);

    // Both note the file among those that were read, and throw Failure.
    std::string read(const Path& path, size_t maxBytes, bool holdsShapes = false);
    Image readImage(const Path& path);
    const std::vector<SideFile>& filesRead() const { return filesRead_; }

private:
    using Listing = std::multimap<std::string, Path>;  // by name in folded case

    std::optional<Path> follow(Path folder, std::span<const std::string> parts);
    const Listing& list(const Path& folder, int depth);
    bool admits(const Path& path);

    FileScope scope_;
    bool hasRefused_ = false;
    std::vector<SideFile> filesRead_;

    std::map<std::pair<Path, int>, Listing> listings_;
};

}  // namespace bspwalk
