#include "workspace/model/sun_study.h"

#include "building/calendar.h"
#include "system/iso_time.h"
#include "workspace/desk.h"

namespace bspwalk {
namespace {

class SunStudy : public Desk {
protected:
    static Sun inKarlsruhe(const char* when) { return {.when = parseIsoTime(when), .place = Vec2(49.01, 8.4)}; }
    DayAndHour clock() const { return DayAndHour(model().sun.when.value()); }
    void wait(int steps) {
        for (int step = 0; step < steps; ++step) workspace.step(0.25);
    }
};

TEST_F(SunStudy, TheDayPlaysFromSunriseToSunsetAndRoundAgain) {
    open("room.obj");
    act(SetSun{inKarlsruhe("2026-12-21T15:00+01:00")});
    act(PlaySun{SunPlay::Day});
    std::vector<double> hours;
    for (int step = 0; step < 40; ++step) {
        wait(1);
        hours.push_back(clock().hour);
        EXPECT_EQ(clock().day, 355);
    }
    EXPECT_NEAR(std::ranges::min(hours), 8.35, 0.15);
    EXPECT_NEAR(std::ranges::max(hours), 16.4, 0.2);
    act(PlaySun{SunPlay::Paused});
    const Sun paused = model().sun;
    wait(2);
    EXPECT_EQ(model().sun, paused);
    EXPECT_GT(workspace.secondsAtRest(), 0);
}

TEST_F(SunStudy, TheYearPlaysAtOneHourAndAPolarNightDoesNotHangTheDay) {
    open("room.obj");
    act(SetSun{{.when = parseIsoTime("2028-12-20T10:30+01:00"), .place = Vec2(80, 15)}});
    act(PlaySun{SunPlay::Year});
    wait(4);
    EXPECT_EQ(clock().year, 2028);
    EXPECT_NEAR(clock().day, 13, 1);
    EXPECT_EQ(clock().hour, 10.5);
    act(PlaySun{SunPlay::Day});
    wait(4);
    EXPECT_NEAR(clock().hour, 11.5, 0.05);
    EXPECT_FALSE(sunHoursOn(clock(), {80, 15}).rise);
}

TEST_F(SunStudy, AtTheEquatorAtAnEquinoxTheDayIsSevenMinutesOverTwelveHours) {
    const auto [rise, set] = sunHoursOn(DayAndHour(parseIsoTime("2026-03-20T12:00Z").value()), {0, 0});
    EXPECT_NEAR(60 * (set.value() - rise.value()), 12 * 60 + 7, 1.5);
}

TEST_F(SunStudy, MovingThePlaceKeepsTheHourInTheNewZone) {
    open("room.obj");
    act(SetSun{{.place = Vec2(51.5, -0.1)}});
    act(SetSun{sunByTheClock(model())});
    act(SetSun{movedTo(model(), Vec2(35.7, 139.7))});
    EXPECT_EQ(clock().hour, 15);
    EXPECT_EQ(clock().offset, 9);
}

TEST_F(SunStudy, AViewpointKeepsItsSunAndFollowsACorrectedNorth) {
    open("room.obj");
    const Sun morning = inKarlsruhe("2026-06-21T07:15:30+02:00");
    act(SetSun{morning});
    act(SaveViewpoint{"morning"});
    act(SetSun{{.direction = Vec3(1, 1, 0), .place = morning.place, .north = 30}});
    workspace.saveSettings();

    open("plan.json");
    folder.write("other.obj", kWall);
    open("other.obj");
    EXPECT_EQ(model().sun, Sun());
    open("room.obj");
    EXPECT_EQ(model().sun.direction, Vec3(1, 1, 0));
    act(UseViewpoint{0, UseViewpoint::To::Visit});
    wait(12);
    EXPECT_EQ(model().sun, (Sun{.when = morning.when, .place = morning.place, .north = 30}));
    act(Command::CopyCommand);
    EXPECT_NE(
        workspace.takeClipboardText().value().find("--place 49.01,8.4 --when 2026-06-21T07:15:30+02:00 --north 30"),
        std::string::npos);
}

TEST_F(SunStudy, NoPlaceIsMadeUp) {
    open("room.obj");
    act(ShowTab{Tab::Sun});
    act(PlaySun{SunPlay::Day});
    workspace.saveSettings();
    EXPECT_FALSE(isSited(model()));
    EXPECT_EQ(model().sun, Sun());
    EXPECT_FALSE(loadNotes(model().key).value.place);
}

TEST_F(SunStudy, TheYearPlaysThroughSummerTimeAtOneHourOfTheClock) {
    open("room.obj");
    Sun sun = inKarlsruhe("2026-03-20T10:30+01:00");
    sun.zone = "Europe/Berlin";
    act(SetSun{sun});
    act(PlaySun{SunPlay::Year});
    wait(4);
    EXPECT_EQ(clock().hour, 10.5);
    EXPECT_EQ(clock().offset, 2);
    workspace.saveSettings();
    EXPECT_EQ(loadNotes(model().key).value.zone, "Europe/Berlin");
}

TEST(TypedTimes, DatesAndHoursAreReadAsPeopleWriteThem) {
    for (const char* text :
         {"21.12", "21.12.", "21.12.2026", "21 December", "dec 21st", "21/12", "12/21", "2026-12-21", "355"}) {
        EXPECT_EQ(parseDayOfYear(text, 2026), 355) << text;
    }
    EXPECT_EQ(parseDayOfYear("3.2", 2026), 34);
    for (const char* text : {"3/2", "30.2", "29 Feb", "366", "21 Smarch", "", "21."}) {
        EXPECT_EQ(parseDayOfYear(text, 2026), std::nullopt) << text;
    }
    for (const char* text : {"9.30", "9:30", "09,30", "9h30", "930", "9.5", "9:30 am"}) {
        EXPECT_EQ(parseHour(text), 9.5) << text;
    }
    EXPECT_EQ(parseHour("9:00"), 9);
    EXPECT_EQ(parseHour("2 pm"), 14);
    EXPECT_EQ(parseHour("12:15am"), 0.25);
    for (const char* text : {"9.75", "9:5", "24:00", "13 pm", "-3", "noonish", ""}) {
        EXPECT_EQ(parseHour(text), std::nullopt) << text;
    }
}

}  // namespace
}  // namespace bspwalk
