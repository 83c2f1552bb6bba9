#include "web/worker_runner.h"

#include <utility>

#include "web/carried_jobs.h"
#include "web/host.h"

namespace bspwalk {
namespace {

class WorkerTicket : public JobRunner::Ticket {
public:
    explicit WorkerTicket(const CarriedRequest& request) {
        Packer packer;
        packer(request);
        things_ = std::move(packer.things);
        job_ = host().call<emscripten::val>("startJob", viewOf(packer.bytes));
    }
    ~WorkerTicket() override { job_.call<void>("cancel"); }
    WorkerTicket(const WorkerTicket&) = delete;
    WorkerTicket& operator=(const WorkerTicket&) = delete;

    std::optional<JobResult> takeResult() override {
        const auto outcome = job_.call<emscripten::val>("take");
        if (outcome.isNull()) return std::nullopt;
        if (outcome.isString()) return JobFailure{outcome.as<std::string>(), true};
        try {
            const std::string bytes = bytesOf(outcome);
            auto result = Unpacker(bytes, std::move(things_)).next<CarriedResult>();
            return movedInto<JobResult>(result);
        } catch (const std::bad_alloc&) {
            return JobFailure{"there is not enough memory", true};
        }
    }

    const Progress& progress() const override {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): see tellOfProgress()
        if (const auto stage = job_["stage"].as<uintptr_t>()) progress_.begin(reinterpret_cast<const char*>(stage));
        progress_.report(job_["fraction"].as<double>());
        return progress_;
    }

private:
    emscripten::val job_;
    CarriedThings things_;
    mutable Progress progress_;
};

}  // namespace

struct WorkerRunner::OwnJob {
    JobRequest request;
    Progress progress;
    std::optional<JobResult> result;
};

class WorkerRunner::OwnTicket : public Ticket {
public:
    explicit OwnTicket(std::shared_ptr<OwnJob> job) : job_(std::move(job)) {}

    std::optional<JobResult> takeResult() override { return std::exchange(job_->result, std::nullopt); }
    const Progress& progress() const override { return job_->progress; }

private:
    std::shared_ptr<OwnJob> job_;
};

std::unique_ptr<JobRunner::Ticket> WorkerRunner::start(JobRequest request) {
    if (const std::optional<CarriedRequest> carried = movedInto<CarriedRequest>(request)) {
        return std::make_unique<WorkerTicket>(*carried);
    }
    const auto job = std::make_shared<OwnJob>();
    job->request = std::move(request);
    waiting_.push_back(job);
    return std::make_unique<OwnTicket>(job);
}

bool WorkerRunner::doOwnJobs() {
    const std::deque<std::weak_ptr<OwnJob>> due = std::exchange(waiting_, {});
    for (const std::weak_ptr<OwnJob>& wanted : due) {
        if (const std::shared_ptr<OwnJob> job = wanted.lock()) {
            job->result = runJob(std::move(job->request), job->progress);
        }
    }
    return !due.empty();
}

}  // namespace bspwalk
