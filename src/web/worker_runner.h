#pragma once

#include <deque>

#include "workspace/jobs/job.h"

namespace bspwalk {

// Sends each job that reads a model or builds its trees to a Worker, which is ended if the job is cancelled. The rest
// are short, and are done by the page itself between frames.
class WorkerRunner : public JobRunner {
public:
    std::unique_ptr<Ticket> start(JobRequest request) override;
    // Does those that are waiting for the page. Returns whether there were any.
    bool doOwnJobs();

private:
    struct OwnJob;
    class OwnTicket;

    std::deque<std::weak_ptr<OwnJob>> waiting_;
};

}  // namespace bspwalk
