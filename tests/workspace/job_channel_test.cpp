#include "web/job_channel.h"

#include <gtest/gtest.h>

#include "generate/generators.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

TEST(JobChannel, AWorkerIsSentATreeOnceAndForgetsWhatThePageHasDropped) {
    JobSender sender;
    JobReceiver receiver;
    Progress progress;
    size_t bytesSent = 0;
    const auto ask = [&](const JobRequest& request) {
        const std::string bytes = sender.serialise(request);
        bytesSent = bytes.size();
        return sender.deserialise(receiver.answer(bytes, progress));
    };
    for (const uint64_t seed : {1, 2, 3}) {
        const auto scene = sceneOf(makeOffice(300, seed));
        const auto built = std::get<BuiltTree>(ask(BuildTree{scene}));
        EXPECT_GT(bytesSent, 20'000);
        EXPECT_EQ(built.tree().scene, scene);

        const auto carried = std::get<Explanation>(ask(ExplainNode{built, 2}));
        EXPECT_LT(bytesSent, 1000);
        const auto direct = std::get<Explanation>(runJob(ExplainNode{built, 2}, progress));
        EXPECT_EQ(carried.reasons.why, direct.reasons.why);
        EXPECT_EQ(carried.candidates.back().plane, direct.candidates.back().plane);
        EXPECT_EQ(carried.candidates.back().front, direct.candidates.back().front);
    }
}

}  // namespace
}  // namespace bspwalk
