#pragma once

#include <mutex>

#include "system/files.h"

// What must not outlive the program: temporary files and folders, and other programs that it started. Destructors see
// to them, but a signal runs none, so they are listed here too.

namespace bspwalk {

// From now on SIGHUP, SIGINT and SIGTERM remove whatever is listed before they end the program. One that is being
// ignored, as under nohup, stays so.
void removeLeftoversOnSignals();

// While one lives, no signal is acted on. So a thing is made and listed, or removed and struck off, as one step.
class LeftoverList {
public:
    LeftoverList();

    void add(const Path& path) const;
    void strikeOff(const Path& path) const;
    void addProcess(int id) const;
    void strikeOffProcess(int id) const;

private:
    std::unique_lock<std::mutex> lock_;
};

}  // namespace bspwalk
