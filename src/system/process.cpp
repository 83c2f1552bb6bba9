#include "system/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sys/socket.h>
#include <array>
#include <csignal>
#include <cstring>
#include <sstream>
#include <utility>

#include "base/stopwatch.h"
#include "system/leftovers.h"

namespace bspwalk {

std::optional<Path> findProgram(std::string_view name) {
    const char* searched = std::getenv("PATH");
    std::istringstream folders(searched != nullptr ? searched : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        const Path path = Path(folder) / name;
        std::error_code ignored;
        if (path.is_absolute() && std::filesystem::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0) {
            return path;
        }
    }
    return std::nullopt;
}

Process::Process(const std::vector<std::string>& words, const Path& workingFolder, const Path& outputFile,
                 const Path& errorFile, bool isFed) {
    // A socket, unlike a pipe, can be written without a signal once its reader has gone.
    std::array<int, 2> ends{-1, -1};
    if (isFed && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw Failure(fmt::format("cannot start {}: {}", nameOf(words[0]), std::strerror(errno)));
    }
    input_ = ends[0];
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (isFed) posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, outputFile.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, errorFile.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addchdir_np(&actions, workingFolder.c_str());
    const LeftoverList leftovers;
    const int error = posix_spawn(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (isFed) close(ends[1]);
    if (error != 0) endInput();
    if (error != 0) throw Failure(fmt::format("cannot start {}: {}", nameOf(words[0]), std::strerror(error)));
    leftovers.addProcess(id_);
}

Process::Process(const std::function<int()>& work) {
    {
        const LeftoverList leftovers;
        id_ = fork();
        if (id_ < 0) throw Failure(fmt::format("cannot start a process: {}", std::strerror(errno)));
        if (id_ > 0) {
            leftovers.addProcess(id_);
            return;
        }
    }
    // Our handlers would tell the parent to end.
    for (const int signal : {SIGHUP, SIGINT, SIGTERM}) {
        if (std::signal(signal, SIG_DFL) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
    const int nowhere = open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, stream);
    try {
        _exit(work());
    } catch (...) {
        _exit(EXIT_FAILURE);
    }
}

bool Process::feed(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t sent = send(input_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR) return false;
        if (sent > 0) bytes.remove_prefix(sent);
    }
    return true;
}

void Process::endInput() {
    if (input_ >= 0) close(std::exchange(input_, -1));
}

Process::~Process() {
    endInput();
    for (const int signal : {SIGTERM, SIGKILL}) {
        if (status_) return;
        kill(id_, signal);
        wait(2);
    }
}

std::optional<int> Process::wait(double seconds) {
    for (const Stopwatch waited; !status_; usleep(2000)) {
        int status = 0;
        const LeftoverList leftovers;
        const int ended = waitpid(id_, &status, WNOHANG);
        if (ended != 0) {
            leftovers.strikeOffProcess(id_);
            return status_ = ended < 0 ? 1 : (WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
        }
        if (waited.seconds() >= seconds) break;
    }
    return status_;
}

}  // namespace bspwalk
