#include "system/terminal.h"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <mutex>
#include <string>

namespace bspwalk {

void printWarning(std::string_view warning) {
    if (!warning.empty()) printToErrors("bspwalk: warning: " + std::string(warning) + "\n");
}

void printToErrors(std::string_view text) {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const auto before = std::signal(SIGPIPE, SIG_IGN);
    std::fwrite(text.data(), 1, text.size(), stderr);
    std::signal(SIGPIPE, before);
}

// Each is opened for reading, so that writing a result to one still fails.
void guardStandardStreams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
    }
}

}  // namespace bspwalk
