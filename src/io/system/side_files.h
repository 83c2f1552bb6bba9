#pragma once

#include <map>
#include <optional>
#include <span>

#include "io/system/files.h"

namespace bspwalk {

// Finds the libraries and images that a model names. The names were written on another computer, so it allows for
// quotes, backslashes, other letter case, legacy code pages, %20, absolute paths and files moved into a subfolder.
class SideFiles {
public:
    // Looks from each of `folders` in turn.
    std::optional<Path> find(std::string_view name, std::span<const Path> folders);
    // The bytes of the file that a URI or a path names. Throws Failure with the cause alone, and never uses a network.
    std::string read(const std::string& uri, const Path& folder, size_t mostBytes);

private:
    using Listing = std::multimap<std::string, Path>;  // by name in folded case

    std::optional<Path> follow(Path folder, std::span<const std::string> parts);
    const Listing& list(const Path& folder, int depth);

    std::map<std::pair<Path, int>, Listing> listings_;
};

}  // namespace bspwalk
