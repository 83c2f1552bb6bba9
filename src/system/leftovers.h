#pragma once

#include <mutex>

#include "system/files.h"

// Temporary files and folders, and child processes, must not outlive the program. Destructors remove them, but a signal
// runs no destructor, so they are listed here too.

namespace bspwalk {

// From now on SIGHUP, SIGINT and SIGTERM remove whatever is listed before they end the program. One that is being
// ignored, as under nohup, stays so.
void removeLeftoversOnSignals();

// While a LeftoverList lives, no signal is acted on, so making and listing an item is one step, as is removing it.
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
