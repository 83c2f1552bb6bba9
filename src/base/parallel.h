#pragma once

#include <cstddef>
#include <functional>
#include <memory>

// This header hides oneTBB, whose own headers are slow to compile and to lint.
namespace bspwalk {

// Calls work(begin, end) on runs of at most `grain` that together make [0, count). Run k starts at k * grain,
// whatever the number of threads. An exception from `work` reaches the caller.
void forEachRun(size_t count, size_t grain, const std::function<void(size_t, size_t)>& work);

int threadCount();

// Limits every parallel loop to this many threads while it lives; 0 sets no limit.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

// Tasks that may add more tasks.
class TaskGroup {
public:
    TaskGroup();
    ~TaskGroup();

    void add(std::function<void()> task);
    // Runs tasks on this thread too until all are done, and then rethrows the first exception, if any.
    void wait();

private:
    struct Tasks;
    std::unique_ptr<Tasks> tasks_;
};

}  // namespace bspwalk
