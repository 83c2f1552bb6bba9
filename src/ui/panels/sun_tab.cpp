// The sun study.
#include <fmt/format.h>

#include "building/calendar.h"
#include "building/north.h"
#include "system/text.h"
#include "system/time_zones.h"
#include "ui/panels/panels.h"
#include "workspace/model/sun_study.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

enum class SunMode { Usual, ByTheClock, ByDirection };

void drawPlayButton(const Panel& panel, const ModelDocument& model, SunPlay play, const char* label, const char* help) {
    const bool isPlaying = model.sunPlay == play;
    if (ui::button(isPlaying ? "Pause" : label, help)) panel.queue(PlaySun{isPlaying ? SunPlay::Paused : play});
}

// Returns whether the zone was changed.
bool drawZoneChoice(const Panel& panel, std::string& zone) {
    if (!ui::beginChoice("Time zone", zone.empty() ? "none: a fixed offset" : zone.c_str(),
                         "With one, the clock follows its summer time.")) {
        return false;
    }
    const std::string before = zone;
    if (ImGui::IsWindowAppearing()) ui::focusNext();
    ui::textField("Search, such as Madrid", panel.memory.zoneSearch, -1,
                  "A continent, or a large city that keeps the same time.");
    const std::string wanted = looseName(trim(panel.memory.zoneSearch));
    if (wanted.empty() && ui::option("none: a fixed offset", zone.empty())) zone.clear();
    for (const std::string& name : timeZoneNames()) {
        if (looseName(name).find(wanted) != std::string::npos && ui::option(name.c_str(), name == zone)) zone = name;
    }
    ImGui::EndCombo();
    return zone != before;
}

void drawDateAndHour(const Panel& panel, const ModelDocument& model) {
    constexpr double kLastHour = 24 - 1.0 / 60;
    Sun sun = sunByTheClock(model);
    DayAndHour clock(sun.when.value());
    double day = clock.day;
    const auto parseDay = [&](std::string_view text) {
        return std::optional<double>(parseDayOfYear(text, clock.year));
    };
    bool isChanged = ui::slider("Date", day, 1, clock.daysInYear(), 1,
                                {dateText(clock), parseDay, "a date such as 21 December"}, "The day of the year.");
    clock.day = int(std::lround(day));
    isChanged |= ui::slider("Hour", clock.hour, 0, kLastHour, 1.0 / 60,
                            {clockText(clock.hour), parseHour, "a time such as 9:30"}, "By the local clock.");
    isChanged |= drawZoneChoice(panel, sun.zone);
    if (sun.zone.empty()) {
        isChanged |= ui::slider("Ahead of UTC", clock.offset, -12, 14, "%.2f h", "The clock's offset, all year round.");
        clock.offset = std::round(4 * clock.offset) / 4;
    }
    if (isChanged) panel.queue(SetSun{sunAtClock(sun, clock)});
}

// Parses a latitude and a longitude as maps give them, such as "48.14, 11.58".
std::optional<Vec2> parsePlace(std::string_view text) {
    text = trim(text);
    const size_t gap = text.find_first_of(" ;") != text.npos ? text.find_first_of(" ;") : text.find(',');
    if (gap == text.npos) return std::nullopt;
    const Vec2 place(parseNumber(text.substr(0, gap)).value_or(NAN),
                     parseNumber(trim(text.substr(gap + 1))).value_or(NAN));
    return std::abs(place.x) <= 90 && std::abs(place.y) <= 180 ? std::optional(place) : std::nullopt;
}

void drawPlaceQuestion(const Panel& panel, const ModelDocument& model) {
    std::string& typed = panel.memory.typedPlace;
    const bool entered = ui::textField("Latitude, longitude", typed, -ui::em(3),
                                       "In degrees north and east, as a map gives them: 48.14, 11.58");
    ImGui::SameLine();
    if (!ui::button("Set", "Keep this place with the model") && !entered) return;
    const std::optional<Vec2> place = parsePlace(typed);
    if (!place) return panel.queue(Notify{"The place takes a latitude and a longitude, such as 48.14, 11.58."});
    panel.queue(SetSun{movedTo(model, place)});
    typed.clear();
}

void drawPlace(const Panel& panel, const ModelDocument& model) {
    const Facts& facts = model.scene().mesh->facts;
    ui::heading("Where the building is");
    if (!isSited(model)) {
        ui::note(
            "The real sun needs the place and north, and the file does not give both. They are kept with the model.");
    }
    if (std::optional<Vec2> place = model.sun.placeIn(model.scene())) {
        bool isMoved = ui::slider("Latitude", place->x, -90, 90, "%.2f°", "North of the equator.");
        isMoved |= ui::slider("Longitude", place->y, -180, 180, "%.2f°", "East of Greenwich.");
        if (isMoved) panel.queue(SetSun{movedTo(model, place)});
    } else {
        drawPlaceQuestion(panel, model);
    }
    const bool knowsNorth = isNorthKnown(model.scene(), model.sun.north);
    double north = std::remainder(model.sun.north.value_or(facts.north.value_or(0)), 360);
    const ui::Spelling spelling{knowsNorth ? fmt::format("{:.1f}°", north) : "unknown",
                                [](std::string_view text) { return parseNumber(text.substr(0, text.find("°"))); },
                                "a number from -180 to 180"};
    if (ui::slider("North", north, -180, 180, 0.1, spelling,
                   "Clockwise from the top of a plan, which is +Y, or -Z if Y is up.") ||
        (!knowsNorth && ui::button("North is at the top of the plan", "Or drag North to where it is"))) {
        Sun sun = model.sun;
        sun.north = north;
        panel.queue(SetSun{sun});
    }
    if ((model.sun.place || model.sun.north) &&
        ui::button(facts.place || facts.north ? "As in the file" : "Forget them",
                   "Drop the place and north that were set here")) {
        Sun sun = movedTo(model, std::nullopt);
        sun.north.reset();
        if (!facts.north) sun.when.reset();
        panel.queue(SetSun{sun});
    }
}

void drawDirection(const Panel& panel, const ModelDocument& model) {
    SunPosition position = positionOf(model.scene(), model.sun);
    bool isChanged = ui::slider("Azimuth", position.azimuth, 0, 359, "%.0f°",
                                "Clockwise from north or, while that is unknown, from the top of a plan.");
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
    Style style = panel.state.style;
    ui::toggle("Shadows", style.shadows, "The sun's, and soft shade in corners once the view rests.");
    panel.set(style);
    if (style.shadows && !shotOf(panel.state, model).shownSun()) {
        ui::note("There are none in flat shading, or while the tree is taken apart or coloured.");
    }
    const Sun& sun = model.sun;
    SunMode choice = sun.direction ? SunMode::ByDirection : (sun.when ? SunMode::ByTheClock : SunMode::Usual);
    if (ui::chooseEnum("Sun", choice, {"usual", "by date and hour", "by direction"}, "How it is placed.")) {
        Sun chosen = sun;
        chosen.aimAs({});
        if (choice == SunMode::ByTheClock && isSited(model)) chosen = sunByTheClock(model);
        if (choice == SunMode::ByTheClock && !isSited(model)) {
            panel.queue(Notify{"First say where the building is, and where north is.", false});
        }
        if (choice == SunMode::ByDirection) {
            chosen.direction = model.scene().frame.directionToFile(towardSun(model.scene(), sun));
        }
        panel.queue(SetSun{chosen});
    }
    if (sun.direction) return drawDirection(panel, model);
    if (!isSited(model)) return drawPlace(panel, model);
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
