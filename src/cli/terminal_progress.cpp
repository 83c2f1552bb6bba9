#include "cli/terminal_progress.h"
#include "system/terminal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <condition_variable>
#include <mutex>

namespace bspwalk {

TerminalProgress::TerminalProgress(const std::string& subject) {
    if (isatty(STDERR_FILENO) == 0) return;
    watcher_ = std::jthread([this, prefix = subject.empty() ? "" : subject + ": "](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(200), [&] { return stop.stop_requested(); })) {
            printToErrors(fmt::format("\r{}{}: {:.0f}%\x1B[K", prefix, stage(), 100 * fraction()));
        }
        printToErrors("\r\x1B[K");
    });
}

}  // namespace bspwalk
