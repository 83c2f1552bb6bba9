#pragma once

#include "base/serialise.h"
#include "workspace/jobs/requests.h"

// The two ends of the way to one Worker, which shares no memory with the page. Both remember the scenes, trees and
// plans that have gone either way, for as long as the page holds them; so a question about a large tree is a small
// message. If either end throws, the two no longer agree, and both must be dropped.
namespace bspwalk {

// The page's end. Each request is followed by its reply.
class JobSender {
public:
    std::string serialise(const JobRequest& request);
    JobResult deserialise(std::string_view reply);

private:
    std::vector<std::weak_ptr<const void>> known_;
    SharedObjects heldForReply_;
};

// The Worker's end.
class JobReceiver {
public:
    // The bytes are let go before the job starts.
    std::string answer(std::string request, Progress& progress);

private:
    SharedObjects known_;
};

}  // namespace bspwalk
