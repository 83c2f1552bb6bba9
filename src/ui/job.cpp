#include "ui/job.h"

namespace bspwalk {

void JobRunner::start(std::string title, Work work, OnFailure onFailure) {
    cancel();
    current_ = std::make_unique<Job>();
    current_->title = std::move(title);
    current_->onFailure = std::move(onFailure);
    current_->thread = std::jthread([&job = *current_, work = std::move(work)] {
        try {
            job.finish = work(job.progress);
        } catch (...) {
            job.finish = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        job.done = true;
    });
}

void JobRunner::cancel() {
    if (!current_) return;
    current_->progress.cancel();
    cancelled_.push_back(std::move(current_));
}

void JobRunner::poll() {
    cancelled_.remove_if([](const std::unique_ptr<Job>& job) { return job->done.load(); });
    if (!current_ || !current_->done) return;
    const std::unique_ptr<Job> job = std::move(current_);
    try {
        job->finish();
    } catch (const std::bad_alloc&) {
        job->onFailure(job->title + ": not enough memory");
    } catch (const std::exception& failure) {
        job->onFailure(failure.what());
    }
}

}  // namespace bspwalk
