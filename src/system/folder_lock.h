#pragma once

#include "system/files.h"

namespace bspwalk {

// Keeps other bspwalk programs from changing a folder's files while it lives. The folder is made if need be. It locks
// the folder itself, so there is no lock file to be left behind. Where the file system has no locks, it does nothing.
class FolderLock {
public:
    explicit FolderLock(const Path& folder);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

private:
    int descriptor_;
};

}  // namespace bspwalk
