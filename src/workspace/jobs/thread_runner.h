#pragma once

#include <list>
#include <thread>

#include "workspace/jobs/job.h"

namespace bspwalk {

// Runs each job on a thread of its own. One that is cancelled is left to notice and wind down; only the destructor
// waits for those.
class ThreadRunner : public JobRunner {
public:
    ~ThreadRunner() override;

    std::unique_ptr<Ticket> start(JobRequest request) override;

private:
    struct Shared;
    class ThreadTicket;

    std::list<std::pair<std::shared_ptr<Shared>, std::thread>> threads_;
};

}  // namespace bspwalk
