#pragma once

#include <atomic>
#include <functional>
#include <list>
#include <memory>
#include <string>
#include <thread>

#include "base/progress.h"

namespace bspwalk {

// Runs one piece of long work at a time on another thread. Starting another, or cancelling, never waits: the old
// work is left to notice and wind down.
class JobRunner {
public:
    // Runs on the caller's thread, in poll(), once the work is done.
    using Finish = std::function<void()>;
    using Work = std::function<Finish(Progress&)>;
    using OnFailure = std::function<void(const std::string&)>;

    ~JobRunner() { cancel(); }

    // `onFailure` also hears of anything that the Finish throws.
    void start(std::string title, Work work, OnFailure onFailure);
    void cancel();
    void poll();

    bool busy() const { return current_ != nullptr; }
    // These need busy().
    const std::string& title() const { return current_->title; }
    const Progress& progress() const { return current_->progress; }

private:
    struct Job {
        std::string title;
        OnFailure onFailure;
        Progress progress;
        Finish finish;
        std::atomic<bool> done = false;
        std::jthread thread;  // last, so that it is joined before the rest goes
    };

    std::unique_ptr<Job> current_;
    std::list<std::unique_ptr<Job>> cancelled_;
};

}  // namespace bspwalk
