#include "base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>

namespace bspwalk {

void forEachRun(size_t count, size_t grain, const std::function<void(size_t, size_t)>& work) {
    if (count <= grain) {
        if (count > 0) work(0, count);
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
    tbb::task_group group;
};

TaskGroup::TaskGroup() : tasks_(std::make_unique<Tasks>()) {}
TaskGroup::~TaskGroup() = default;
void TaskGroup::add(std::function<void()> task) { tasks_->group.run(std::move(task)); }
void TaskGroup::wait() { tasks_->group.wait(); }

}  // namespace bspwalk
