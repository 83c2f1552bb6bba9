#include "ui/file_watch.h"

#include <utility>

namespace bspwalk {

bool FileWatch::hasChanged(const Path& path) {
    if (path == path_ && sinceLook_.seconds() < 0.9 * kSecondsBetweenLooks) return false;
    sinceLook_ = {};
    std::error_code missing;
    const auto timeOf = [&](const Path& file) {
        return int64_t{std::filesystem::last_write_time(file, missing).time_since_epoch().count()};
    };
    const auto sizeOf = [&](const Path& file) { return int64_t(std::filesystem::file_size(file, missing)); };
    const Path library = Path(path).replace_extension(".mtl");
    const Stamp now{timeOf(path), sizeOf(path), timeOf(library), sizeOf(library)};
    if (std::exchange(path_, path) != path) opened_ = now;
    const bool steady = std::exchange(lastSeen_, now) == now;
    if (!steady || now == opened_ || now[1] <= 0) return false;
    opened_ = now;
    return true;
}

}  // namespace bspwalk
