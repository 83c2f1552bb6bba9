// The sun study.
#include <fmt/format.h>

#include "building/calendar.h"
#include "ui/panels/panels.h"
#include "workspace/model/sun_study.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

enum class SunChoice { Usual, ByTheClock, ByDirection };

std::string clockText(double hour) {
    const int minutes = int(std::lround(hour * 60));
    return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
}

std::string dateText(const DayAndHour& clock) {
    constexpr std::array kMonths{"January", "February", "March",     "April",   "May",      "June",
                                 "July",    "August",   "September", "October", "November", "December"};
    const auto [month, day] = clock.monthAndDay();
    return fmt::format("{} {}", day, kMonths[month - 1]);
}

void drawPlayButton(const Panel& panel, const ModelDocument& model, SunPlay play, const char* label, const char* help) {
    const bool isPlaying = model.sunPlay == play;
    if (ui::button(isPlaying ? "Pause" : label, help)) panel.queue(PlaySun{isPlaying ? SunPlay::Paused : play});
}

void drawDateAndHour(const Panel& panel, const ModelDocument& model) {
    constexpr double kLastHour = 23.99;
    Sun sun = sunByTheClock(model);
    DayAndHour clock(sun.when.value());
    double day = clock.day;
    bool isChanged = ui::slider("Date", day, 1, clock.daysInYear(), ("%.0f (" + dateText(clock) + ")").c_str(),
                                "The day of the year.");
    clock.day = int(std::lround(day));
    isChanged |= ui::slider("Hour", clock.hour, 0, kLastHour, ("%.2f (" + clockText(clock.hour) + ")").c_str(),
                            "By the local clock.");
    isChanged |=
        ui::slider("Ahead of UTC", clock.offset, -12, 14, "%.2f h", "The local clock's zone, with any summer time.");
    clock.offset = std::round(4 * clock.offset) / 4;
    sun.when = clock.time();
    if (isChanged) panel.queue(SetSun{sun});
}

void drawPlace(const Panel& panel, const ModelDocument& model) {
    const Facts& facts = model.scene().mesh->facts;
    ui::heading("Where the building is");
    Vec2 place = sunByTheClock(model).placeIn(model.scene()).value();
    bool isMoved = ui::slider("Latitude", place.x, -90, 90, "%.2f°", "North of the equator.");
    isMoved |= ui::slider("Longitude", place.y, -180, 180, "%.2f°", "East of Greenwich.");
    if (isMoved) panel.queue(SetSun{movedTo(model, place)});
    double north = std::remainder(model.sun.north.value_or(facts.north.value_or(0)), 360);
    if (ui::slider("North", north, -180, 180, "%.1f°", "Clockwise from above, from +Y, or from -Z if Y is up.")) {
        Sun sun = sunByTheClock(model);
        sun.north = north;
        panel.queue(SetSun{sun});
    }
    if (!facts.place) return ui::note("The file does not say, so set it here. It is kept with the model.");
    if (ui::button("As in the file", "Its own place and north", model.sun.place || model.sun.north)) {
        Sun sun = movedTo(model, std::nullopt);
        sun.north.reset();
        panel.queue(SetSun{sun});
    }
}

void drawDirection(const Panel& panel, const ModelDocument& model) {
    SunPosition position = positionOf(model.scene(), model.sun);
    bool isChanged = ui::slider("Azimuth", position.azimuth, 0, 359, "%.0f°", "Clockwise from north.");
    isChanged |= ui::slider("Altitude", position.altitude, 0, 89, "%.0f°", "Above the horizon.");
    Sun sun = model.sun;
    sun.direction = model.scene().frame.directionToFile(towardSun(model.scene(), position, sun.north));
    if (isChanged) panel.queue(SetSun{sun});
}

void drawSunFigures(const ModelDocument& model) {
    const auto [azimuth, altitude] = positionOf(model.scene(), model.sun);
    ui::figure("Azimuth, altitude", fmt::format("{:.1f}°, {:.1f}°", azimuth, altitude),
               "Clockwise from north, and above the horizon.");
    const std::optional<Vec2> place = model.sun.placeIn(model.scene());
    if (!model.sun.when || !place) return;
    const auto [rise, set] = sunHoursOn(DayAndHour(*model.sun.when), *place);
    const auto textOf = [](const std::optional<double>& hour) { return hour ? clockText(*hour) : "none"; };
    ui::figure("Sunrise, sunset", textOf(rise) + ", " + textOf(set), "On this date, over a level horizon.");
}

}  // namespace

void drawSunTab(const Panel& panel, const ModelDocument& model) {
    Look look = panel.state.look;
    ui::toggle("Shadows", look.shadows, "The sun's, and soft shade in corners once the view rests.");
    panel.set(look);
    if (look.shadows && !shotOf(panel.state, model).shownSun()) {
        ui::note("There are none in flat shading, or while the tree is taken apart or coloured.");
    }
    const Sun& sun = model.sun;
    SunChoice choice = sun.direction ? SunChoice::ByDirection : (sun.when ? SunChoice::ByTheClock : SunChoice::Usual);
    if (ui::chooseEnum("Sun", choice, {"usual", "by date and hour", "by direction"}, "How it is placed.")) {
        Sun chosen{.place = sun.place, .north = sun.north};
        if (choice == SunChoice::ByTheClock) chosen = sunByTheClock(model);
        if (choice == SunChoice::ByDirection) {
            chosen.direction = model.scene().frame.directionToFile(towardSun(model.scene(), sun));
        }
        panel.queue(SetSun{chosen});
    }
    if (sun.direction) return drawDirection(panel, model);
    drawDateAndHour(panel, model);
    drawPlayButton(panel, model, SunPlay::Day, "Play the day", "An hour a second, from sunrise to sunset");
    ImGui::SameLine();
    drawPlayButton(panel, model, SunPlay::Year, "Play the year", "This hour of every day");
    if (sun.when) {
        drawSunFigures(model);
    } else {
        ui::note("The usual sun only suits the home view. Move a slider, or play, for the real one.");
    }
    drawPlace(panel, model);
}

}  // namespace bspwalk
