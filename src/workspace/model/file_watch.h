#pragma once

#include "workspace/jobs/source.h"

namespace bspwalk {

// Notices when a model's files are no longer those that were read.
class FileWatch {
public:
    static constexpr double kSecondsBetweenLooks = 1;

    // The model's own file comes first.
    explicit FileWatch(const std::vector<FileStamp>& read = {}) : known_(read), lastSeen_(read) {}

    // Returns true once changed files have stayed the same between two polls, since an export can take a while.
    bool hasChanged(double secondsPassed);
    // Ignores the present change, which could not be read or was not wanted. Only a further change counts.
    void passOver() { known_ = lastSeen_; }

private:
    std::vector<FileStamp> known_;
    std::vector<FileStamp> lastSeen_;
    double sinceLook_ = 0;
};

}  // namespace bspwalk
