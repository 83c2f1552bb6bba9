#include "workspace/model/file_watch.h"

#include <utility>

namespace bspwalk {

bool FileWatch::hasChanged(const Path& path, double secondsPassed) {
    if ((sinceLook_ += secondsPassed) < 0.9 * kSecondsBetweenLooks) return false;
    sinceLook_ = 0;
    const FileStamp now = stampOf(path);
    return std::exchange(lastSeen_, now) == now && now != known_ && now.sizes[0] > 0;
}

}  // namespace bspwalk
