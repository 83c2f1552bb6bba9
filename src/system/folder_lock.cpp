#include "system/folder_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

#include "base/stopwatch.h"

namespace bspwalk {

FolderLock::FolderLock(const Path& folder) {
    constexpr double kMaxSecondsToWait = 5;  // its holder may have been stopped
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);
    descriptor_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    for (const Stopwatch waited; descriptor_ >= 0 && flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         usleep(1000)) {
        if (waited.seconds() > kMaxSecondsToWait) {
            close(descriptor_);
            throw Failure(nameOf(folder) + ": another bspwalk is holding it");
        }
    }
}

// A forked child shares the descriptor, so closing ours would not be enough.
FolderLock::~FolderLock() {
    if (descriptor_ < 0) return;
    flock(descriptor_, LOCK_UN);
    close(descriptor_);
}

}  // namespace bspwalk
