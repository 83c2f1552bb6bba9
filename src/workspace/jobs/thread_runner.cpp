#include "workspace/jobs/thread_runner.h"

#include <atomic>
#include <utility>

#include "base/memory.h"

namespace bspwalk {

struct ThreadRunner::Shared {
    Progress progress;
    std::optional<JobResult> result;  // the thread's until `done`, and then the ticket's
    std::atomic<bool> done = false;
};

class ThreadRunner::ThreadTicket : public Ticket {
public:
    explicit ThreadTicket(std::shared_ptr<Shared> shared) : shared_(std::move(shared)) {}
    ~ThreadTicket() override {
        shared_->progress.cancel();
        takeResult();  // so that its memory is freed now
    }

    std::optional<JobResult> takeResult() final {
        return shared_->done ? std::exchange(shared_->result, std::nullopt) : std::nullopt;
    }
    const Progress& progress() const override { return shared_->progress; }

private:
    std::shared_ptr<Shared> shared_;
};

ThreadRunner::~ThreadRunner() {
    for (auto& [shared, thread] : threads_) shared->progress.cancel();
    for (auto& [shared, thread] : threads_) thread.join();
}

std::unique_ptr<JobRunner::Ticket> ThreadRunner::start(JobRequest request) {
    threads_.remove_if([](auto& entry) {
        if (!entry.first->done) return false;
        entry.second.join();
        return true;
    });
    auto shared = std::make_shared<Shared>();
    const auto work = [shared](JobRequest own) {
        const bool builds = std::visit(
            []<typename Request>(const Request&) {
                return requires { Request::kBuildsATree; };
            },
            own);
        JobResult result = runJob(std::move(own), shared->progress);
        if (builds) returnFreedMemory();
        if (!shared->progress.cancelled()) shared->result = std::move(result);
        shared->done = true;
    };
    try {
        threads_.emplace_back(shared, std::thread(work, std::move(request)));
    } catch (const std::system_error& error) {
        shared->result = JobFailure{std::string("cannot start a thread: ") + error.what()};
        shared->done = true;
    }
    return std::make_unique<ThreadTicket>(shared);
}

}  // namespace bspwalk
