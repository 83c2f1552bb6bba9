#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/assertion.h"
#include "workspace/jobs/requests.h"

namespace bspwalk {

// A JobRunner runs jobs asynchronously. None of its members waits for a job.
class JobRunner {
public:
    // The caller's end of one job. Dropping it cancels the job.
    class Ticket {
    public:
        virtual ~Ticket() = default;
        // Gives the result once, when there is one.
        virtual std::optional<JobResult> takeResult() = 0;
        virtual const Progress& progress() const = 0;
    };

    virtual ~JobRunner() = default;
    virtual std::unique_ptr<Ticket> start(JobRequest request) = 0;
};

// A job that is under way, or none. It belongs to whatever wants its result, and is cancelled when that is replaced;
// so no result ever arrives for something that is gone.
class Job {
public:
    Job() = default;
    Job(JobRunner& runner, std::string title, JobRequest request)
        : title_(std::move(title)), ticket_(runner.start(std::move(request))) {}

    explicit operator bool() const { return ticket_ != nullptr; }
    const std::string& title() const { return title_; }
    const Progress& progress() const {
        BSPWALK_ASSERT(ticket_ != nullptr);
        return ticket_->progress();
    }

    // Returns the job's result once it is ready, and then leaves this Job empty.
    std::optional<JobResult> takeResult() {
        std::optional<JobResult> result = ticket_ ? ticket_->takeResult() : std::nullopt;
        if (result) ticket_ = nullptr;
        return result;
    }

private:
    std::string title_;
    std::unique_ptr<JobRunner::Ticket> ticket_;
};

}  // namespace bspwalk
