#include <cmath>

#include "cli/command_line.h"

namespace bspwalk {
namespace {

using Sun = CommandLine;

// Reda and Andreas, "Solar Position Algorithm for Solar Radiation Applications", NREL/TP-560-34302, table A5.1.
TEST_F(Sun, StandsWhereNrelsWorkedExampleHasItHoweverTheTimeIsWritten) {
    for (const char* when : {"2003-10-17T12:30:30-07:00", "2003-10-17 19:30:30.0Z", "20031018T011530+0545"}) {
        const nlohmann::json sun = jsonOf({"sun", "--place", "39.742476,-105.1786", "--when", when});
        EXPECT_NEAR(sun["azimuth"].get<double>(), 194.34024, 0.02) << when;
        EXPECT_NEAR(sun["altitude"].get<double>(), 90 - 50.11162, 0.02) << when;
    }
}

TEST_F(Sun, IsToTheNorthAtASouthernNoonAndUnderfootAtMidnight) {
    const nlohmann::json noon = jsonOf({"sun", "--place", "-33.87,151.21", "--when", "2026-06-21T11:57+10"});
    EXPECT_NEAR(std::remainder(noon["azimuth"].get<double>(), 360), 0, 0.3);
    EXPECT_NEAR(noon["altitude"].get<double>(), 90 - 33.87 - 23.44, 0.05);
    const nlohmann::json night = jsonOf({"sun", "--place", "-33.87,151.21", "--when", "2026-06-21T23:57+10"});
    EXPECT_NEAR(night["altitude"].get<double>(), -90 + 33.87 - 23.44, 0.05);
}

TEST_F(Sun, RefusesATimeWithNoOffsetADayThatNeverWasAndSwappedDegrees) {
    for (const char* when : {"2026-06-21T12:00", "2026-02-29T12:00Z", "2026-06-21T12:61Z", "2026-06-21", "noon", ""}) {
        const Outcome outcome = bspwalk({"sun", "--place", "48,8", "--when", when});
        EXPECT_EQ(outcome.status, 2) << when;
        EXPECT_NE(outcome.errors.find("--when"), std::string::npos);
    }
    EXPECT_EQ(bspwalk({"sun", "--place", "151.21,-33.87", "--when", "2026-06-21T12:00Z"}).status, 2);
}

}  // namespace
}  // namespace bspwalk
