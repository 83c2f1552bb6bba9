#include "system/archive.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>

#include "system/file_limits.h"

namespace bspwalk {
namespace {

// Returns an entry's name as a safe relative path, or an empty one for a folder or for macOS's metadata.
Path pathInArchive(std::string name) {
    std::ranges::replace(name, '\\', '/');
    Path safe;
    for (const Path& step : Path(name).relative_path()) {
        if (step.empty() || step == "__MACOSX" || step.string().starts_with("._")) return {};
        if (step != "." && step != "..") safe /= step;
    }
    return safe;
}

}  // namespace

Archive::Archive(std::string_view bytes, size_t maxBytes) : archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw Failure("the ZIP archive is damaged or cut short");
    }
    const zip_int64_t count = zip_get_num_entries(archive_.get(), 0);
    if (count > zip_int64_t{kMaxArchiveEntries}) {
        throw Failure("the ZIP archive has " + moreThan(kMaxArchiveEntries, "files"));
    }

    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t stat;
        if (zip_stat_index(archive_.get(), index, 0, &stat) != 0) throw Failure("the ZIP archive is damaged");
        Path path = pathInArchive(stat.name);
        if (path.empty()) continue;
        if (stat.size > maxBytes || (unpackedSize_ += stat.size) > maxBytes) {
            throw Failure(
                fmt::format("the ZIP archive unpacks to more than the limit of {} MiB", kMaxFileBytes >> 20U));
        }
        entries_.push_back({std::move(path), uint64_t(index), stat.size});
    }
}

std::string Archive::read(const Entry& entry, Progress& progress) const {
    constexpr size_t kStride = size_t{1} << 22U;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), entry.index, 0),
                                                                 zip_fclose);
    if (!file) {
        throw Failure(fmt::format("{} in it cannot be unpacked: {}", nameOf(entry.path), zip_strerror(archive_.get())));
    }
    std::string bytes;
    // Reading on past the end is what makes libzip compare the checksum.
    for (zip_int64_t got = 1; got != 0;) {
        progress.throwIfCancelled();
        const size_t start = bytes.size();
        bytes.resize(std::min<size_t>(start + kStride, entry.size + 1));
        got = zip_fread(file.get(), &bytes[start], bytes.size() - start);
        if (got < 0 || start + size_t(got) > entry.size || (got == 0 && start < entry.size)) {
            throw Failure(nameOf(entry.path) + " in it is damaged");
        }
        bytes.resize(start + got);
    }
    return bytes;
}

void Archive::unpackInto(const Path& folder, Progress& progress) const {
    for (const Entry& entry : entries_) {
        progress.report(double(&entry - entries_.data()) / double(entries_.size()));
        std::error_code ignored;  // writing says what is wrong
        std::filesystem::create_directories((folder / entry.path).parent_path(), ignored);
        writeFile(folder / entry.path, read(entry, progress));
    }
}

}  // namespace bspwalk
