#include "system/child_process.h"

#include <fmt/core.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <cstring>
#include <fstream>

#include "base/stopwatch.h"
#include "system/process.h"
#include "system/temporary_folder.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// Exit statuses, clear of those that a sanitizer or a library might use.
enum ChildStatus { Answered = 0, Refused = 70, OutOfMemory, CouldNotAnswer };

void lowerLimit(auto resource, rlim_t value) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, value);
    setrlimit(resource, &limit);
}

int answer(const std::function<std::string()>& work, const ProcessLimits& limits, const Path& path) {
    size_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    lowerLimit(RLIMIT_AS, pages * sysconf(_SC_PAGESIZE) + limits.bytes);
    lowerLimit(RLIMIT_CPU, rlim_t(std::ceil(limits.seconds)) + 5);  // ends it even if the parent is killed
    lowerLimit(RLIMIT_CORE, 0);
    std::string text;
    ChildStatus status = Answered;
    try {
        text = work();
    } catch (const std::bad_alloc&) {
        return OutOfMemory;
    } catch (const std::exception& error) {
        text = error.what();
        status = Refused;
    }
    std::ofstream file(path, std::ios::binary);
    return file.write(text.data(), std::ssize(text)).flush() ? status : CouldNotAnswer;
}

}  // namespace

std::string runInChildProcess(const char* who, const std::function<std::string()>& work, const ProcessLimits& limits,
                              Progress& progress) {
    const TemporaryFolder folder;
    const Path path = folder.path() / "answer";
    Process process([&] { return answer(work, limits, path); });
    std::optional<int> status;
    for (const Stopwatch stopwatch; !(status = process.wait(0.05)); progress.throwIfCancelled()) {
        if (stopwatch.seconds() > limits.seconds) {
            throw Failure(
                fmt::format("{} took more than its limit of {:.0f} seconds, and was stopped", who, limits.seconds));
        }
    }
    if (*status == Answered) return readFile(path, limits.bytes);
    if (*status == Refused) throw Failure(printable(readFile(path, limits.bytes), 400));
    if (*status == OutOfMemory) {
        throw Failure(fmt::format("{} ran out of memory; its limit is {} MiB", who, limits.bytes >> 20U));
    }
    if (*status == CouldNotAnswer) throw Failure(fmt::format("{} could not write to the temporary folder", who));
    throw Failure(fmt::format("{} crashed on it ({}), so the file is probably damaged", who,
                              *status > 128 ? strsignal(*status - 128) : fmt::format("status {}", *status)));
}

}  // namespace bspwalk
