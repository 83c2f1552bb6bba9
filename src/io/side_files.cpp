#include "io/side_files.h"

#include <fmt/core.h>

#include <algorithm>

#include "io/images/images.h"
#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

bool exists(const Path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

std::vector<std::string> partsOf(std::string_view name) {
    std::vector<std::string> parts(1);
    for (const char c : name) {
        if (c != '/' && c != '\\') {
            parts.back() += c;
        } else if (!parts.back().empty()) {
            parts.emplace_back();
        }
    }
    return parts;
}

std::string matchKey(std::string_view name) { return looseName(toUtf8(name)); }

}  // namespace

// A model may sit in a home folder, so the search below it is kept short.
const SideFiles::Listing& SideFiles::list(const Path& folder, int depth) {
    constexpr size_t kMaxEntries = 20'000;
    const auto [entry, isNew] = listings_.try_emplace({folder, depth});
    Listing& listing = entry->second;
    std::vector<Path> level{folder.empty() ? "." : folder};
    for (int i = 0; isNew && i <= depth; ++i) {
        std::vector<Path> found;
        for (const Path& parent : level) {
            std::error_code error;
            for (fs::directory_iterator at(parent, error), end; !error && at != end; at.increment(error)) {
                if (listing.size() + found.size() < kMaxEntries) found.push_back(at->path());
            }
        }
        std::ranges::sort(found);
        level.clear();
        for (const Path& path : found) {
            std::error_code ignored;
            listing.emplace(matchKey(path.filename().string()), path);
            if (i < depth && fs::is_directory(fs::symlink_status(path, ignored))) level.push_back(path);
        }
    }
    return listing;
}

std::optional<Path> SideFiles::follow(Path folder, std::span<const std::string> parts) {
    for (const std::string& part : parts) {
        if (bspwalk::exists(folder / part)) {
            folder /= part;
            continue;
        }
        const Listing& listing = list(folder, 0);
        const auto [first, last] = listing.equal_range(matchKey(part));
        if (first == last) return std::nullopt;
        folder = first->second;
    }
    return folder;
}

bool SideFiles::admits(const Path& path) {
    const bool isAdmitted = scope_.empty() || isWithinAny(resolved(path), scope_);
    hasRefused_ |= !isAdmitted;
    return isAdmitted;
}

const char* SideFiles::whyNotFound() const {
    return hasRefused_ ? "is outside the ZIP, so it is not read unless 'export --with-files-from' names its folder"
                       : "was not found";
}

std::optional<Path> SideFiles::find(std::string_view name, std::span<const Path> folders) {
    constexpr size_t kMaxPathBytes = 4096;
    constexpr size_t kMaxParts = 16;
    constexpr int kSubfolderDepth = 2;
    name = unquote(name);
    hasRefused_ = false;
    if (name.empty() || name.size() > kMaxPathBytes) return std::nullopt;
    if (name.starts_with('/') && bspwalk::exists(name) && admits(name)) return name;
    std::vector<std::vector<std::string>> readings{partsOf(toUtf8(name))};
    if (name.find('%') != name.npos) readings.push_back(partsOf(percentDecoded(name)));

    if (name.find('\\') != name.npos && name.find('/') == name.npos) {
        readings.push_back({std::string(name)});  // as Unix allows
    }
    // The whole path is tried first, then less and less of its start.
    for (const std::vector<std::string>& parts : readings) {
        if (parts.back().empty()) return std::nullopt;
        for (size_t kept = std::min(parts.size(), kMaxParts); kept > 0; --kept) {
            for (const Path& folder : folders) {
                std::optional<Path> found = follow(folder, std::span(parts).last(kept));
                if (found && admits(*found)) return found;
            }
        }
    }
    for (const std::vector<std::string>& parts : readings) {
        const auto [first, last] = list(folders.front(), kSubfolderDepth).equal_range(matchKey(parts.back()));
        // If two files have that name, either might be another model's, so neither is taken.
        if (first != last && std::next(first) == last && admits(first->second)) return first->second;
    }
    return std::nullopt;
}

Path SideFiles::locate(const std::string& uri, const Path& folder) {
    if (uri.find("://") != uri.npos && !uri.starts_with("file:")) {
        throw Failure(fmt::format("'{}' is on a network, which bspwalk never reads", printable(uri)));
    }
    std::optional<Path> path = find(percentDecoded(uri), {&folder, 1});
    if (!path) path = find(uri, {&folder, 1});
    if (!path) throw Failure(fmt::format("'{}' {}", printable(uri), whyNotFound()));
    return *path;
}

std::string SideFiles::read(const Path& path, size_t maxBytes, bool holdsShapes) {
    filesRead_.push_back({resolved(path), holdsShapes});
    return readFile(path, maxBytes);
}

Image SideFiles::readImage(const Path& path) {
    const std::string bytes = read(path, kMaxSideFileBytes);
    Image image = aboutFile(path, [&] { return decodeImage(bytes); });
    image.files = {filesRead_.back().path};
    return image;
}

}  // namespace bspwalk
