#include "workspace/model/sun_study.h"

#include <cmath>
#include <ctime>

#include "building/north.h"
#include "system/time_zones.h"

namespace bspwalk {
namespace {

// Returns the UTC offset in hours that the longitude suggests. A country may keep another, and summer time.
double zoneOf(const Vec2& place) { return std::round(std::remainder(place.y, 360) / 15); }

}  // namespace

bool isSited(const ModelDocument& model) {
    return model.sun.placeIn(model.scene()) && isNorthKnown(model.scene(), model.sun.north);
}

Sun sunAtClock(Sun sun, DayAndHour clock) {
    sun.when = clock.time();
    const double shown = sun.when->utc + sun.when->offset;
    const std::vector<LocalTime> moments = momentsInZone(sun.zone, shown);
    // In the hour that clocks skip, they are taken to have gone forward already.
    const std::optional<double> later = moments.empty() ? offsetInZone(sun.zone, shown + 86'400) : moments[0].offset;
    if (later) sun.when = LocalTime{shown - *later, *later};
    return sun;
}

Sun sunByTheClock(const ModelDocument& model) {
    Sun sun = model.sun;
    sun.direction.reset();
    const Vec2 place = sun.placeIn(model.scene()).value();
    if (sun.when) return sun;
    DayAndHour clock(LocalTime{double(std::time(nullptr))});
    // Midsummer: 21 June or 21 December, counted from the year's end so that leap years agree.
    clock.day = clock.daysInYear() - (place.x >= 0 ? 193 : 10);
    clock.hour = 15;
    clock.offset = zoneOf(place);
    return sunAtClock(sun, clock);
}

Sun movedTo(const ModelDocument& model, const std::optional<Vec2>& place) {
    Sun sun = model.sun;
    const std::optional<Vec2> before = sun.placeIn(model.scene());
    sun.place = place;
    const std::optional<Vec2> after = sun.placeIn(model.scene());
    if (!after) sun.when.reset();
    if (!sun.when || !before || !after) return sun;
    DayAndHour clock(*sun.when);
    if (clock.offset == zoneOf(*before)) clock.offset = zoneOf(*after);
    return sunAtClock(sun, clock);
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetSun& action) { model.sun = action.sun; }

void apply(WorkspaceState& state, ModelDocument& model, const PlaySun& action) {
    model.sunPlay = model.sun.placeIn(model.scene()) ? action.play : SunPlay::Paused;
    if (model.sunPlay == SunPlay::Paused) return;
    model.sun = sunByTheClock(model);
    state.style.shadows = true;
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
    model.sun = sunAtClock(model.sun, clock);
    state.animating = true;
}

}  // namespace bspwalk
