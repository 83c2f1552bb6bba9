#pragma once

#include "system/files.h"

namespace bspwalk {

// A new, private folder that goes with all in it when this does.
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
