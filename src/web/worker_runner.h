#pragma once

#include <vector>

#include "web/host.h"
#include "web/job_channel.h"
#include "workspace/jobs/job.h"

namespace bspwalk {

// Sends each job to a Worker, which is ended if the job is cancelled. It must outlive its tickets.
class WorkerRunner : public JobRunner {
public:
    std::unique_ptr<Ticket> start(JobRequest request) override;

private:
    struct Worker {
        Worker() = default;
        Worker(const Worker&) = delete;
        Worker& operator=(const Worker&) = delete;
        ~Worker() { script.call<void>("end"); }

        bool hasEnded() const { return script["hasEnded"].as<bool>(); }

        emscripten::val script = host().call<emscripten::val>("startWorker");
        JobSender sender;
    };
    class WorkerTicket;

    std::unique_ptr<Worker> takeWorker();
    void keep(std::unique_ptr<Worker> worker);

    std::vector<std::unique_ptr<Worker>> idle_;  // the last is the likeliest to know what the next job is about
};

}  // namespace bspwalk
