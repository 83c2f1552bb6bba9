#include "web/worker_runner.h"

#include <utility>

namespace bspwalk {

class WorkerRunner::WorkerTicket : public Ticket {
public:
    WorkerTicket(WorkerRunner& runner, const JobRequest& request) : runner_(runner), worker_(runner.takeWorker()) {
        try {
            const std::string bytes = worker_->sender.serialise(request);
            worker_->script.call<void>("start", viewOf(bytes));
        } catch (const std::bad_alloc&) {
            worker_ = nullptr;
        }
    }

    std::optional<JobResult> takeResult() override {
        if (!worker_) return lackOfMemory();
        const auto outcome = worker_->script.call<emscripten::val>("take");
        if (outcome.isNull()) return std::nullopt;
        if (outcome.isString()) return JobFailure{outcome.as<std::string>(), true};
        try {
            JobResult result = worker_->sender.deserialise(bytesOf(outcome));
            runner_.keep(std::move(worker_));
            return result;
        } catch (const std::bad_alloc&) {
            return lackOfMemory();
        }
    }

    const Progress& progress() const override {
        if (!worker_) return progress_;
        const auto stage = worker_->script["stage"].as<uintptr_t>();
        // NOLINTNEXTLINE(performance-no-int-to-ptr): see tellOfProgress()
        if (stage != 0) progress_.begin(reinterpret_cast<const char*>(stage));
        progress_.report(worker_->script["fraction"].as<double>());
        return progress_;
    }

private:
    WorkerRunner& runner_;
    std::unique_ptr<Worker> worker_;
    mutable Progress progress_;
};

std::unique_ptr<JobRunner::Ticket> WorkerRunner::start(JobRequest request) {
    return std::make_unique<WorkerTicket>(*this, request);
}

std::unique_ptr<WorkerRunner::Worker> WorkerRunner::takeWorker() {
    std::erase_if(idle_, [](const std::unique_ptr<Worker>& worker) { return worker->hasEnded(); });
    if (idle_.empty()) return std::make_unique<Worker>();
    std::unique_ptr<Worker> worker = std::move(idle_.back());
    idle_.pop_back();
    return worker;
}

void WorkerRunner::keep(std::unique_ptr<Worker> worker) {
    constexpr size_t kMaxIdle = 2;  // a plan that plays beside another algorithm's keeps two busy
    if (idle_.size() == kMaxIdle) idle_.erase(idle_.begin());
    idle_.push_back(std::move(worker));
}

}  // namespace bspwalk
