// base/parallel.h and base/memory.h for a browser. Threads there need headers that a plain file server does not send.
#include <emscripten/heap.h>
#include <malloc.h>

#include <algorithm>
#include <vector>

#include "base/memory.h"
#include "base/parallel.h"

namespace bspwalk {

void forEachRun(size_t count, size_t grain, const std::function<void(size_t, size_t)>& work) {
    for (size_t begin = 0; begin < count; begin += grain) work(begin, std::min(count, begin + grain));
}

int threadCount() { return 1; }

struct TaskGroup::Tasks {
    std::vector<std::function<void()>> waiting;
};

TaskGroup::TaskGroup() : tasks_(std::make_unique<Tasks>()) {}
TaskGroup::~TaskGroup() = default;

void TaskGroup::add(std::function<void()> task) { tasks_->waiting.push_back(std::move(task)); }

void TaskGroup::wait() {
    while (!tasks_->waiting.empty()) {
        const std::function<void()> task = std::move(tasks_->waiting.back());
        tasks_->waiting.pop_back();
        task();
    }
}

// What is built must also fit as bytes beside itself, to be carried to the page. The heap never shrinks, so what an
// earlier job has freed is counted too.
size_t freeMemory(const std::string& /*root*/) {
    return (emscripten_get_heap_max() - emscripten_get_heap_size() + size_t(mallinfo().fordblks)) / 2;
}

}  // namespace bspwalk
