#pragma once

#include "ui/workbench.h"

namespace bspwalk {

// The right half of a split view: the same scene by another algorithm, or by a z-buffer.
class Companion {
public:
    struct Choice {
        const Algorithm* algorithm = nullptr;
        bool zBuffer = false;

        bool any() const { return algorithm != nullptr || zBuffer; }
        bool operator==(const Choice&) const = default;
    };

    // Brings the pane up to date with `choice` and the bench. A failure is told, and closes the split.
    void poll(Workbench& bench, Shading shading, Notices& notices);
    const JobRunner& jobs() const { return jobs_; }

    Choice choice;
    Pane pane;

private:
    Choice made_;
    std::shared_ptr<const Scene> scene_;
    BuildOptions options_;
    Shading shading_ = Shading::Lit;
    JobRunner jobs_;
};

}  // namespace bspwalk
