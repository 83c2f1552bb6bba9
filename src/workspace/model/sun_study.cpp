#include "workspace/model/sun_study.h"

#include <cmath>
#include <ctime>

#include "building/calendar.h"

namespace bspwalk {
namespace {

constexpr Vec2 kGreenwich{51.48, 0};

// In hours. A country may keep another, and summer time.
double zoneOf(const Vec2& place) { return std::round(std::remainder(place.y, 360) / 15); }

}  // namespace

Sun sunByTheClock(const ModelDocument& model) {
    Sun sun = model.sun;
    sun.direction.reset();
    const Vec2 place = sun.placeIn(model.scene()).value_or(kGreenwich);
    if (!sun.placeIn(model.scene())) sun.place = place;
    if (sun.when) return sun;
    DayAndHour clock(LocalTime{double(std::time(nullptr))});
    // Midsummer: 21 June or 21 December, counted from the year's end so that leap years agree.
    clock.day = clock.daysInYear() - (place.x >= 0 ? 193 : 10);
    clock.hour = 15;
    clock.offset = zoneOf(place);
    sun.when = clock.time();
    return sun;
}

Sun movedTo(const ModelDocument& model, const std::optional<Vec2>& place) {
    Sun sun = sunByTheClock(model);
    DayAndHour clock(sun.when.value());
    const bool keepsZone = clock.offset == zoneOf(sun.placeIn(model.scene()).value());
    sun.place = place || model.scene().mesh->facts.place ? place : kGreenwich;
    if (keepsZone) clock.offset = zoneOf(sun.placeIn(model.scene()).value());
    sun.when = clock.time();
    return sun;
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetSun& action) { model.sun = action.sun; }

void apply(WorkspaceState& state, ModelDocument& model, const PlaySun& action) {
    model.sunPlay = action.play;
    if (action.play == SunPlay::Paused) return;
    model.sun = sunByTheClock(model);
    state.look.shadows = true;
}

void playSun(WorkspaceState& state, ModelDocument& model, double seconds) {
    constexpr double kHoursASecond = 1;
    constexpr double kDaysASecond = 24;
    constexpr int kStepsInADay = 24 * 12;
    const std::optional<Vec2> place = model.sun.placeIn(model.scene());
    if (!model.sun.when || !place || model.sun.direction) model.sunPlay = SunPlay::Paused;
    if (model.sunPlay == SunPlay::Paused || !model.sun.when || !place) return;
    DayAndHour clock(*model.sun.when);
    if (model.sunPlay == SunPlay::Year) {
        double days = 0;
        model.daysOwed = std::modf(model.daysOwed + seconds * kDaysASecond, &days);
        clock.day += int(days);
    } else {
        clock.hour = std::fmod(clock.hour + seconds * kHoursASecond, 24);
        // The night is passed over; where it lasts all day, this comes round to the same hour.
        for (int step = 0; step < kStepsInADay && !isSunUp(clock.time(), *place); ++step) {
            clock.hour = std::fmod(clock.hour + 24.0 / kStepsInADay, 24);
        }
    }
    model.sun.when = clock.time();
    state.animating = true;
}

}  // namespace bspwalk
