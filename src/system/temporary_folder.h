#pragma once

#include "system/files.h"

namespace bspwalk {

// A TemporaryFolder is a new, private folder, which the destructor removes with all its contents.
class TemporaryFolder {
public:
    TemporaryFolder();  // throws Failure
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const Path& path() const { return path_; }

private:
    Path path_;
};

}  // namespace bspwalk
