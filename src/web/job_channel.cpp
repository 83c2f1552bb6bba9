#include "web/job_channel.h"

#include <utility>

namespace bspwalk {

// Its members are partly its base's, and such a type cannot be taken apart by a structured binding.
void forAllMembers(const Explanation::Candidate& whole, Serialiser& write) {
    write(whole.plane, whole.score, whole.parts, whole.label, whole.front, whole.back, whole.split);
}
void forAllMembers(Explanation::Candidate& whole, Deserialiser& read) {
    read(whole.plane, whole.score, whole.parts, whole.label, whole.front, whole.back, whole.split);
}

std::string JobSender::serialise(const JobRequest& request) {
    Serialiser serialiser;
    std::vector<uint32_t> stillHeld;
    for (uint32_t place = 0; place < known_.size(); ++place) {
        if (std::shared_ptr<const void> thing = known_[place].lock()) {
            stillHeld.push_back(place);
            serialiser.objects.push_back(std::move(thing));
        }
    }
    serialiser(stillHeld, request);
    heldForReply_ = std::move(serialiser.objects);
    return std::move(serialiser.bytes);
}

JobResult JobSender::deserialise(std::string_view reply) {
    Deserialiser deserialiser(reply, std::exchange(heldForReply_, {}));
    auto result = deserialiser.next<JobResult>();
    known_.assign(deserialiser.objects.begin(), deserialiser.objects.end());
    return result;
}

std::string JobReceiver::answer(std::string request, Progress& progress) {
    Deserialiser deserialiser(request);
    for (const uint32_t place : deserialiser.next<std::vector<uint32_t>>()) {
        deserialiser.objects.push_back(known_.at(place));
    }
    known_.clear();
    auto job = deserialiser.next<JobRequest>();
    std::string().swap(request);

    Serialiser reply;
    reply.objects = std::move(deserialiser.objects);
    reply(runJob(std::move(job), progress));
    known_ = std::move(reply.objects);
    return std::move(reply.bytes);
}

}  // namespace bspwalk
