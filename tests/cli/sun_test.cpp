#include <cmath>
#include <cstring>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

using SunCommand = CommandLine;

// Reda and Andreas, "Solar Position Algorithm for Solar Radiation Applications", NREL/TP-560-34302, table A5.1.
TEST_F(SunCommand, StandsWhereNrelsWorkedExampleHasItHoweverTheTimeIsWritten) {
    for (const char* when : {"2003-10-17T12:30:30-07:00", "2003-10-17 19:30:30.0Z", "20031018T011530+0545"}) {
        const nlohmann::json sun = jsonOf({"sun", "--place", "39.742476,-105.1786", "--when", when});
        EXPECT_NEAR(sun["azimuth"].get<double>(), 194.34024, 0.02) << when;
        EXPECT_NEAR(sun["altitude"].get<double>(), 90 - 50.11162, 0.02) << when;
    }
}

TEST_F(SunCommand, IsToTheNorthAtASouthernNoonAndUnderfootAtMidnight) {
    const nlohmann::json noon = jsonOf({"sun", "--place", "-33.87,151.21", "--when", "2026-06-21T11:57+10"});
    EXPECT_NEAR(std::remainder(noon["azimuth"].get<double>(), 360), 0, 0.3);
    EXPECT_NEAR(noon["altitude"].get<double>(), 90 - 33.87 - 23.44, 0.05);
    const nlohmann::json night = jsonOf({"sun", "--place", "-33.87,151.21", "--when", "2026-06-21T23:57+10"});
    EXPECT_NEAR(night["altitude"].get<double>(), -90 + 33.87 - 23.44, 0.05);
}

TEST_F(SunCommand, RefusesATimeWithNoOffsetADayThatNeverWasAndSwappedDegrees) {
    for (const char* when : {"2026-06-21T12:00", "2026-02-29T12:00Z", "2026-06-21T12:61Z", "2026-06-21", "noon", ""}) {
        const Outcome outcome = bspwalk({"sun", "--place", "48,8", "--when", when});
        EXPECT_EQ(outcome.status, 2) << when;
        EXPECT_NE(outcome.errors.find("--when"), std::string::npos);
    }
    EXPECT_EQ(bspwalk({"sun", "--place", "151.21,-33.87", "--when", "2026-06-21T12:00Z"}).status, 2);
}

class SunFlags : public CommandLine {
protected:
    // The sunlight a little to the north, east, south and west of a post, seen from above with -Z at the top.
    std::array<float, 4> sunlightRoundAPost(const std::vector<std::string>& flags) {
        folder.write("post.obj",
                     "v -8 0 -8\nv -8 0 8\nv 8 0 8\nv 8 0 -8\nf 1 2 3 4\n"
                     "v -1 0 0\nv 1 0 0\nv 1 6 0\nv -1 6 0\nf 5 6 7 8\n"
                     "v 0 0 -1\nv 0 0 1\nv 0 6 1\nv 0 6 -1\nf 9 10 11 12\n");
        std::vector<std::string> words{"render",   "post.obj",  "--up",           "y",     "--eye",  "0,8,0",
                                       "--target", "0,0,0",     "--orthographic", "--fov", "90",     "--size",
                                       "64x64",    "--shading", "sunlight",       "-o",    "sun.pfm"};
        words.insert(words.end(), flags.begin(), flags.end());
        const Outcome outcome = bspwalk(words);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        const std::string file = folder.read("sun.pfm");
        std::vector<float> shares(size_t{64} * 64);
        std::memcpy(shares.data(), file.data() + file.size() - 4 * shares.size(), 4 * shares.size());
        return {shares[42 * 64 + 32], shares[32 * 64 + 42], shares[22 * 64 + 32], shares[32 * 64 + 22]};
    }
};

TEST_F(SunFlags, AShadowFallsAwayFromTheSunWhereverNorthIs) {
    using Shares = std::array<float, 4>;
    const std::vector<std::string> noon{"--place", "50,0", "--when", "2026-03-20T12:07Z", "--north", "0"};
    EXPECT_EQ(sunlightRoundAPost({"--sun", "-3,3,0"}), (Shares{1, 0, 1, 1}));
    EXPECT_EQ(sunlightRoundAPost(noon), (Shares{0, 1, 1, 1}));
    EXPECT_EQ(sunlightRoundAPost({"--place", "0,0", "--when", "2026-03-20T09:07Z", "--north", "0"}),
              (Shares{1, 1, 1, 0}));
    EXPECT_EQ(sunlightRoundAPost({noon[0], noon[1], noon[2], noon[3], "--north", "90"}), (Shares{1, 0, 1, 1}));
}

TEST_F(SunFlags, ThoseThatMakeNoSenseTogetherAreRefused) {
    for (const std::vector<std::string>& flags :
         std::vector<std::vector<std::string>>{{"--sun", "0,0,0"},
                                               {"--when", "2026-03-20T12:00Z"},
                                               {"--place", "50,0"},
                                               {"--sun", "1,1,0", "--when", "2026-03-20T12:00Z"},
                                               {"--shading", "sunlight"}}) {
        std::vector<std::string> words{"render", "demo", "--size", "16x16", "-o", "a.png"};
        words.insert(words.end(), flags.begin(), flags.end());
        const Outcome outcome = bspwalk(words);
        EXPECT_EQ(outcome.status, 2) << flags[0];
        EXPECT_NE(outcome.errors.find(flags[0]), std::string::npos) << outcome.errors;
    }
}

}  // namespace
}  // namespace bspwalk
