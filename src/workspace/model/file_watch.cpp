#include "workspace/model/file_watch.h"

#include <utility>

namespace bspwalk {

bool FileWatch::hasChanged(double secondsPassed) {
    if ((sinceLook_ += secondsPassed) < 0.9 * kSecondsBetweenLooks) return false;
    sinceLook_ = 0;
    std::vector<FileStamp> now = known_;
    for (FileStamp& stamp : now) stamp = stampOf(stamp.path);
    return std::exchange(lastSeen_, now) == now && now != known_ && now[0].size > 0;
}

}  // namespace bspwalk
