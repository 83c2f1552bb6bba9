#include "system/leftovers.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <thread>
#include <vector>

namespace bspwalk {
namespace {

struct Leftovers {
    std::mutex mutex;
    std::vector<Path> paths;
    std::vector<int> processes;
};

// Never destroyed, since a signal may come while the program exits.
Leftovers& leftovers() {
    static auto* const list = new Leftovers;
    return *list;
}

std::array<int, 2> signalPipe{-1, -1};

// A handler may do next to nothing, so it only wakes the thread below.
void passOnSignal(int signal) {
    const int error = errno;
    [[maybe_unused]] const ssize_t written = write(signalPipe[1], &signal, sizeof(signal));
    errno = error;
}

void awaitSignal() {
    int signal = 0;
    while (read(signalPipe[0], &signal, sizeof(signal)) != sizeof(signal)) {
        if (errno != EINTR) return;
    }
    leftovers().mutex.lock();  // for good: nothing more is to be made
    for (const int id : leftovers().processes) {
        kill(id, SIGKILL);
        waitpid(id, nullptr, 0);
    }
    std::error_code ignored;
    for (const Path& path : leftovers().paths) std::filesystem::remove_all(path, ignored);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
    _exit(128 + signal);
}

}  // namespace

void removeLeftoversOnSignals() {
    if (pipe2(signalPipe.data(), O_CLOEXEC) != 0) return;
    std::thread(awaitSignal).detach();
    for (const int signal : {SIGHUP, SIGINT, SIGTERM}) {
        if (std::signal(signal, passOnSignal) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

LeftoverList::LeftoverList() : lock_(leftovers().mutex) {}
void LeftoverList::add(const Path& path) const { leftovers().paths.push_back(path); }
void LeftoverList::strikeOff(const Path& path) const { std::erase(leftovers().paths, path); }
void LeftoverList::addProcess(int id) const { leftovers().processes.push_back(id); }
void LeftoverList::strikeOffProcess(int id) const { std::erase(leftovers().processes, id); }

}  // namespace bspwalk
