#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/progress.h"
#include "system/files.h"

struct zip;

namespace bspwalk {

// A ZIP archive in memory, whose bytes must outlive this. Members throw Failure with the cause alone.
class Archive {
public:
    struct Entry {
        Path path;  // relative, and with no step that leads up
        uint64_t index;
        uint64_t size;
    };

    // Refuses an archive whose declared sizes pass the limits. No entry is ever read beyond its declared size.
    Archive(std::string_view bytes, size_t maxBytes);

    // Returns the archive's files, without the metadata files that macOS adds beside them.
    std::span<const Entry> entries() const { return entries_; }
    size_t unpackedSize() const { return unpackedSize_; }
    std::string read(const Entry& entry, Progress& progress) const;
    // Extracts every entry as a plain file, so a symbolic link becomes a file that holds its text.
    void unpackInto(const Path& folder, Progress& progress) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::vector<Entry> entries_;
    size_t unpackedSize_ = 0;
};

}  // namespace bspwalk
