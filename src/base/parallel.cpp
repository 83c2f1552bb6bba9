#include "base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <vector>

namespace bspwalk {

void forEachRun(size_t count, size_t grain, const std::function<void(size_t, size_t)>& work) {
    if (count <= grain || threadCount() == 1) {
        for (size_t begin = 0; begin < count; begin += grain) work(begin, std::min(count, begin + grain));
        return;
    }
    tbb::parallel_for(
        size_t{0}, (count + grain - 1) / grain,
        [&](size_t run) { work(run * grain, std::min(count, (run + 1) * grain)); }, tbb::simple_partitioner());
}

int threadCount() {
    const size_t allowed = tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
    return std::min(tbb::this_task_arena::max_concurrency(), int(allowed));
}

ThreadLimit::ThreadLimit(int threads) {
    if (threads <= 0) return;
    control_ = std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
}

struct TaskGroup::Tasks {
    bool isShared = threadCount() > 1;
    tbb::task_group group;
    std::vector<std::function<void()>> own;  // in its place, on one thread
};

TaskGroup::TaskGroup() : tasks_(std::make_unique<Tasks>()) {}
TaskGroup::~TaskGroup() = default;

void TaskGroup::add(std::function<void()> task) {
    if (tasks_->isShared) return tasks_->group.run(std::move(task));
    tasks_->own.push_back(std::move(task));
}

void TaskGroup::wait() {
    if (tasks_->isShared) tasks_->group.wait();
    while (!tasks_->own.empty()) {
        const std::function<void()> task = std::move(tasks_->own.back());
        tasks_->own.pop_back();
        task();
    }
}

}  // namespace bspwalk
