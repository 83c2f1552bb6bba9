#pragma once

#include <map>

#include "bsp/query_costs.h"
#include "bsp/statistics.h"
#include "ui/workbench.h"

namespace bspwalk {

// Builds the open scene with every algorithm in turn, in the background, and keeps their figures.
class Comparison {
public:
    struct Result {
        Statistics statistics;
        QueryCosts costs;
        std::string failure;
        bool skipped = false;
    };

    void start() { running_ = started_ = true; }
    bool hasStarted() const { return started_; }  // for this scene and these options
    void stop();
    // Gives up on the algorithm now being built, and goes on to the next.
    void skip();
    // Forgets the results if the scene or the options have changed. The trees go to the bench's cache.
    void poll(Workbench& bench);

    bool running() const { return running_; }
    const JobRunner& jobs() const { return jobs_; }
    const Result* resultOf(const Algorithm& algorithm) const;
    const Algorithm* current() const { return jobs_.busy() ? current_ : nullptr; }

private:
    std::shared_ptr<const Scene> scene_;
    BuildOptions options_;
    std::map<const Algorithm*, Result> results_;
    const Algorithm* current_ = nullptr;
    bool running_ = false;
    bool started_ = false;
    JobRunner jobs_;
};

}  // namespace bspwalk
