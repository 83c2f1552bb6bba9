#pragma once

#include <array>

#include "base/stopwatch.h"
#include "io/system/files.h"

namespace bspwalk {

// Notices when a model's file, or the material library of the same name, has been written anew.
class FileWatch {
public:
    static constexpr double kSecondsBetweenLooks = 1;

    // True once for each change, when the file has then stayed the same from one look to the next; an export can take a
    // while. Another path starts afresh.
    bool hasChanged(const Path& path);

private:
    using Stamp = std::array<int64_t, 4>;

    Path path_;
    Stamp opened_{};
    Stamp lastSeen_{};
    Stopwatch sinceLook_;
};

}  // namespace bspwalk
