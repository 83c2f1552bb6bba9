#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "system/files.h"

namespace bspwalk {

// The executable of this name on PATH, if any. Relative entries are passed over, so that nothing lying beside a
// model is ever run.
std::optional<Path> findProgram(std::string_view name);

// Another program, started without a shell. It is killed if it outlives this object.
class Process {
public:
    // words[0] is the program's path. It has no input unless it `isFed`. Throws Failure if it cannot start.
    Process(const std::vector<std::string>& words, const Path& workingFolder, const Path& outputFile,
            const Path& errorFile, bool isFed = false);
    // A copy of this program that only does `work`, silently, and ends with the status that it returns. It has none of
    // our other threads, so the work must be serial.
    explicit Process(const std::function<int()>& work);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    // Returns the exit status, or 128 plus the signal that ended the process; or nothing if it runs past `seconds`.
    std::optional<int> wait(double seconds);
    int id() const { return id_; }

    // Waits until it has taken these bytes as input. Returns false if it no longer reads.
    bool feed(std::string_view bytes) const;
    void endInput();

private:
    int id_ = 0;
    int input_ = -1;
    std::optional<int> status_;
};

}  // namespace bspwalk
