#pragma once

#include <string>
#include <thread>

#include "base/progress.h"

namespace bspwalk {

// Shows itself on standard error while it lives, if that is a terminal.
class TerminalProgress : public Progress {
public:
    explicit TerminalProgress(const std::string& subject = "");

private:
    std::jthread watcher_;
};

}  // namespace bspwalk
