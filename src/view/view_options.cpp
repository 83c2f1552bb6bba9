// The table of a view's options.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "system/file_limits.h"
#include "system/iso_time.h"
#include "system/text.h"
#include "system/time_zones.h"
#include "view/view.h"

namespace bspwalk {
namespace {

using Kind = Option::Kind;
constexpr int kAllLevels = 1'000'000;

// Makes an option of a member of something that a view may lack. Reading it makes that thing, and writing it does not.
template <typename Part, typename Declare>
Option within(std::optional<Part>& part, Declare declare) {
    Part unused;
    Option option = declare(unused);
    option.read = [&part, declare](const std::string& word) { declare(part ? *part : part.emplace()).read(word); };
    option.write = [&part, declare] { return part ? declare(*part).write() : Words(); };
    return option;
}

// Reading the option has a further effect.
Option andThen(Option option, const std::function<void()>& effect) {
    option.read = [read = option.read, effect](const std::string& word) {
        read(word);
        effect();
    };
    return option;
}

Option sectionOption(std::optional<Plane>& section) {
    const auto parse = [](const std::string& word) {
        const Numbers n = readNumbers(word, "A,B,C,D");
        double length = std::hypot(n[0], n[1], n[2]);
        if (!(length > 1e-100)) throw Failure("an A, B and C that are not all zero");
        if (std::abs(length - 1) < 1e-12) length = 1;  // so that a plane reads back exactly
        return Plane{Vec3(n[0], n[1], n[2]) / length, std::clamp(n[3] / length, -1e15, 1e15)};
    };
    return valueOption("section", Kind::Numbers, "A,B,C,D", section,
                       "Hide all where ax + by + cz > d, and fill the cut", parse, [](const Plane& plane) {
                           return wordOf(std::array{plane.normal.x, plane.normal.y, plane.normal.z, plane.offset});
                       });
}

// An object goes by its key, and a part by its number and then that.
Option thingsOption(const char* name, bool takesParts, std::vector<ThingKey>& things, const char* help) {
    const auto read = [&things, takesParts](const std::string& word) {
        if (!takesParts) return things.push_back({word});
        const size_t colon = word.find(':');
        if (colon == std::string::npos) throw Failure("a part's number, a colon and its object");
        things.push_back({word.substr(colon + 1), int(readWhole(word.substr(0, colon), 0, INT32_MAX))});
    };
    const auto write = [&things, takesParts] {
        Words words;
        for (const auto& [object, part] : things) {
            if ((part >= 0) == takesParts) words.push_back(takesParts ? fmt::format("{}:{}", part, object) : object);
        }
        return words;
    };
    return {name, Kind::RepeatedWord, takesParts ? "N:OBJECT" : "OBJECT", help, read, write};
}

// A viewpoint stores what it hides as one object, in the form that earlier releases gave it.
OptionList hidingOptions(std::optional<KeptHiding>& hiding) {
    const auto things = [&](const char* name, bool takesParts, std::vector<ThingKey> KeptHiding::*list,
                            const char* help) {
        return within(hiding, [=](KeptHiding& own) { return thingsOption(name, takesParts, own.*list, help); })
            .notStored();
    };
    return {
        things("hide", false, &KeptHiding::hidden, "Hide the object with this id, or else this name; may be repeated"),
        things("hide-part", true, &KeptHiding::hidden, "Hide an object's Nth connected part, counted from 0"),
        things("isolate", false, &KeptHiding::isolated, "Show only the objects named so").excludes({"storey"}),
        things("isolate-part", true, &KeptHiding::isolated, "Show only the parts named so").excludes({"storey"}),
        within(hiding, [](KeptHiding& own) {
            return pointPairOption("section-box", "X,Y,Z,X,Y,Z", own.box,
                                   "Hide all outside the box between two corners");
        }).notStored()};
}

LocalTime readTime(const std::string& word, const std::string& zone) {
    if (const std::optional<LocalTime> given = parseIsoTime(word)) {
        if (zone.empty() || offsetInZone(zone, given->utc) == given->offset) return *given;
        throw Failure(fmt::format("the offset that {} has then, or none", zone));
    }
    const std::optional<LocalTime> shown = parseIsoTime(word + "Z");
    if (!shown || zone.empty()) throw Failure("a time with its offset, such as 2026-06-21T14:30+02:00, or else --zone");
    const std::vector<LocalTime> moments = momentsInZone(zone, shown->utc);
    if (moments.size() == 1) return moments[0];
    if (moments.empty()) throw Failure(fmt::format("a time that the clocks of {} do not skip", zone));
    throw Failure(fmt::format("{} or {}, since the clocks of {} show that time twice", isoTextOf(moments[0]),
                              isoTextOf(moments[1]), zone));
}

Option sunDirectionOption(Sun& sun) {
    return andThen(pointOption("sun", sun.direction, "The direction toward the sun"), [&sun] {
        if (!(glm::length(sun.direction.value()) > 1e-100)) throw Failure("an X, Y and Z that are not all zero");
        sun.when.reset();
    });
}

Option placeOption(Sun& sun) {
    const auto parse = [](const std::string& word) {
        const Numbers n = readNumbers(word, "LATITUDE,LONGITUDE");
        if (std::abs(n[0]) > 90 || std::abs(n[1]) > 360) {
            throw Failure("a latitude from -90 to 90, and then a longitude");
        }
        return Vec2(n[0], n[1]);
    };
    return valueOption("place", Kind::Numbers, "LATITUDE,LONGITUDE", sun.place, "In degrees north and east", parse,
                       [](const Vec2& place) {
                           return wordOf({&place.x, 2});
                       });
}

Option zoneOption(Sun& sun) {
    const auto read = [&sun](const std::string& word) {
        if (!offsetInZone(word, 0)) throw Failure("the IANA name of a time zone, such as Europe/Madrid");
        sun.zone = word;
    };
    return {"zone", Kind::Word,
            "NAME", "The time zone of --when, such as Europe/Madrid",
            read,   [&sun] { return sun.zone.empty() ? Words() : Words{sun.zone}; }};
}

Option whenOption(Sun& sun) {
    return andThen(
        valueOption(
            "when", Kind::Word, "TIME", sun.when, "As in 2026-06-21T14:30+02:00; or with no offset, and --zone",
            [&sun](const std::string& word) { return readTime(word, sun.zone); }, isoTextOf),
        [&sun] { sun.direction.reset(); });
}

Option northOption(Sun& sun) {
    return realOption("north", "DEGREES", sun.north, -360, 360,
                      "Clockwise from +Y, or from -Z if Y is up (default: the Sun panel's, or the file's)");
}

Option showOption(Style& style) {
    const Words names{"cuts", "fragments", "x-ray", "overdraw", "cell", "culled", "difference"};
    const std::array switches{&style.cuts.shown, &style.outlines,    &style.cuts.xRay,      &style.overdraw,
                              &style.showsCell,  &style.showsCulled, &style.showsDifference};
    const auto read = [=, &style](const std::string& list) {
        for (const std::string& word : splitList(list)) *switches[readChoice(word, names)] = true;
        style.cuts.shown |= style.cuts.xRay;
    };
    const auto write = [=] {
        Words shown;
        for (size_t i = 0; i < names.size(); ++i) {
            if (*switches[i]) shown.push_back(names[i]);
        }
        return shown.empty() ? shown : Words{fmt::format("{}", fmt::join(shown, ","))};
    };
    return {"show", Kind::Word, "WHAT,...", "Any of cuts, x-ray, cell, fragments, difference, culled and overdraw",
            read,   write};
}

Option cutKindsOption(CutKinds& kinds) {
    const auto read = [&kinds](const std::string& list) {
        kinds = 0;
        for (const std::string& word : splitList(list)) {
            if (word == "none") continue;
            if (cutKindsNamed(word) == 0) {
                throw Failure("the kinds of cut that 'bspwalk build' lists, such as 'free cut'");
            }
            kinds |= cutKindsNamed(word);
        }
    };
    const auto write = [&kinds] {
        std::vector<std::string_view> names;
        for (int kind = 0; kind < int(CutKind::Count); ++kind) {
            if ((kinds & bitOf(CutKind(kind))) != 0) names.emplace_back(describe(CutKind(kind)).name);
        }
        return kinds == kAllCutKinds ? Words()
                                     : Words{names.empty() ? "none" : fmt::format("{}", fmt::join(names, ","))};
    };
    return {"only-cuts", Kind::Word, "KIND,...", "Show only these kinds of cut, as 'build' names them, or these stages",
            read,        write};
}

Option levelsOption(CutDisplay& cuts) {
    const auto read = [&cuts](const std::string& word) {
        const auto levels = int(readWhole(word, 0, kAllLevels));
        cuts.shown &= levels > 0;
        cuts.levels = {0, std::max(levels - 1, 0)};
    };
    const auto write = [&cuts] {
        return cuts.levels ? Words{std::to_string(std::min(cuts.levels->last, kAllLevels - 1) + 1)} : Words();
    };
    return {"levels", Kind::Number, "N", "Show the cuts of the top N levels (default: those that matter in the view)",
            read,     write};
}

Option firstLevelOption(CutDisplay& cuts) {
    const auto read = [&cuts](const std::string& word) {
        const auto first = int(readWhole(word, 0, kAllLevels));
        // Whoever asks for the worst cuts, or for one kind, wants them from any level.
        const bool takesAll = cuts.colouring == CutColouring::FacesSplit || cuts.kinds != kAllCutKinds;
        const int usual = Levels().last + (first > Levels().last ? first : 0);
        cuts.levels = {first, cuts.levels ? cuts.levels->last : (takesAll ? kAllLevels - 1 : usual)};
    };
    return {"from-level", Kind::Number,
            "N",          "Show the cuts by level, and leave out those above this one",
            read,         [&cuts] { return cuts.levels ? Words{std::to_string(cuts.levels->first)} : Words(); }};
}

}  // namespace

Option timeOption(std::optional<double>& time) {
    return inGroup("The view",
                   {realOption("time", "T", time, -kMaxTime, kMaxTime,
                               "The moment at which a plan is taken (default: 0), or an animated model is shown")})[0];
}

OptionList optionsOf(Style& style) {
    CutDisplay& cuts = style.cuts;
    return inGroup(
        "How it is drawn",
        {choiceOption("shading", style.shading, {"lit", "flat", "depth", "sunlight"},
                      "Lit, unlit colours, distances, or the share of the sun"),
         switchOption("no-shadows", style.shadows, "Lit shading without cast shadows or shade in the corners", false),
         choiceOption("sides", style.showsBothSides, {"file", "both"},
                      "Whether the backs of a glTF's one-sided faces show"),
         choiceOption("background", style.background, {"sky", "white", "none"}, "What is behind the model"),
         showOption(style), andThen(cutKindsOption(cuts.kinds), [&cuts] { cuts.shown = true; }),
         choiceOption("colour-cuts", cuts.colouring, {"depth", "splits", "kind"},
                      "What a cut's colour tells (default: kind; or with levels, depth)"),
         levelsOption(cuts), firstLevelOption(cuts),
         choiceOption("colour-fragments", style.colouring, {"material", "fragment", "depth", "splits", "order"},
                      "What a fragment's colour tells"),
         realOption("explode", "SPREAD", style.explosion.spread, 0, 10, "Pull the cells of one level apart"),
         wholeOption("explode-level", style.explosion.level, 1, 9, "The level whose cells --explode moves")});
}

OptionList optionsOf(View& view) {
    const OptionList place{
        pointOption("eye", view.eye, "Where the camera is, in the file's coordinates"),
        pointOption("target", view.target, "What it looks at (default: the middle of the model)"),
        realOption("fov", "DEGREES", view.fieldOfView, 1, 170, "Vertical field of view (default: 60)"),
        switchOption("orthographic", view.orthographic,
                     "No perspective; as tall as the field of view is at the target"),
        switchOption("walking", view.walking, "Be on foot there, in the window").excludes({"orthographic"}),
        wordOption("storey", "NAME", view.storey, "Show only this storey, by its name or its number from 0"),
        wordOption("room", "NAME", view.room, "Stand in this room, given by its id where names repeat"),
        sectionOption(view.section),
        timeOption(view.time),
        realOption("doors", "SHARE", view.doors, 0, 1, "How far every door is open")};
    const OptionList sun{within(view.sun, sunDirectionOption).storedAt("/sun/direction"),
                         within(view.sun, placeOption).storedAt("/sun/place").excludes({"sun"}),
                         within(view.sun, zoneOption).storedAt("/sun/zone").needs("when"),
                         within(view.sun, whenOption).storedAt("/sun/when").excludes({"sun"}),
                         within(view.sun, northOption).storedAt("/sun/north")};
    return inGroup("The view", place + hidingOptions(view.hiding)) + inGroup("The sun", sun) + optionsOf(view.style);
}

}  // namespace bspwalk
