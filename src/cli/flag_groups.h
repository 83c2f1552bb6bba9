#pragma once

#include "cli/flags.h"
#include "system/iso_time.h"
#include "system/time_zones.h"
#include "workspace/jobs/sweeping.h"
#include "workspace/view/flag_words.h"

// What each of the shared flags takes and means. Like flags.h, only arguments.cpp includes this.
namespace bspwalk {

inline Flags& Flags::placeAndTime() {
    numbers(
        "--place", "LATITUDE,LONGITUDE", "In degrees north and east", [&place = options_.sun.place](const Numbers& n) {
            if (std::abs(n[0]) > 90 || std::abs(n[1]) > 360) {
                refuse("--place", fmt::format("{},{}", n[0], n[1]), "a latitude from -90 to 90, and then a longitude");
            }
            place = Vec2(n[0], n[1]);
        });
    text("--when", "TIME", "As in 2026-06-21T14:30+02:00; or with no offset, and --zone",
         [&when = options_.when](const std::string& word) {
             if (!parseIsoTime(word) && !parseIsoTime(word + "Z")) {
                 refuse("--when", word, "a time with its offset, such as 2026-06-21T14:30+02:00");
             }
             when = word;
         });
    text("--zone", "NAME", "The time zone of --when, such as Europe/Madrid",
         [&zone = options_.sun.zone](const std::string& word) {
             if (!offsetInZone(word, 0)) refuse("--zone", word, "the IANA name of a time zone, such as Europe/Madrid");
             zone = word;
         });
    command_.get_option("--zone")->needs("--when");
    return *this;
}

inline Flags& Flags::north() {
    return real("--north", "DEGREES", options_.sun.north, -360, 360,
                "Clockwise from +Y, or from -Z if Y is up (default: the Sun tab's, or the file's)");
}

inline Flags& Flags::daylight() {
    numbers("--sun", "X,Y,Z", "The direction toward the sun", [&sun = options_.sun](const Numbers& n) {
        const double length = std::hypot(n[0], n[1], n[2]);
        if (!(length > 1e-100)) throw CLI::ValidationError("--sun needs X, Y and Z that are not all zero");
        sun.direction = Vec3(n[0], n[1], n[2]) / length;
    });
    placeAndTime().north();
    for (const char* name : {"--place", "--when"}) command_.get_option(name)->excludes("--sun");
    return flag("--no-shadows", options_.noShadows, "Lit shading without cast shadows or shade in the corners");
}

inline Flags& Flags::parameter(const char* name, const char* form, double BuildOptions::*member, const char* help) {
    const SweptParameter& swept = *std::ranges::find(sweptParameters(), member, &SweptParameter::member);
    return real(name, form, options_.build.*member, swept.least, swept.most, help);
}

inline Flags& Flags::fatness() {
    return parameter("--fatness", "RATIO", &BuildOptions::fatness,
                     "The greatest aspect ratio of a fat rectangle (default: 30)");
}

inline Flags& Flags::loading() {
    threads();
    std::vector<std::pair<std::string, double>> units;
    units.reserve(kNamedUnits.size());
    for (const NamedUnit& unit : kNamedUnits) units.emplace_back(unit.symbol, unit.metres);
    choice("--units", options_.metresToAUnit, units,
           "What the file's numbers are in (default: as it says, or as its doors and storeys show)");
    flag("--ifc-converter", options_.scene.usesIfcConverter, "Read an IFC file's shapes with IfcConvert alone");
    flag("--only-orthogonal", options_.scene.onlyOrthogonal, "Leave out all but the axis-parallel rectangles");
    return choice<std::optional<UpAxis>, UpAxis>("--up", options_.scene.up, {{"y", UpAxis::Y}, {"z", UpAxis::Z}},
                                                 "The file's vertical (default: the format's, or a guess)");
}

inline Flags& Flags::algorithm() {
    return text("--algorithm", "NAME", "See 'bspwalk algorithms' (default: hybrid, or cylindrical for a plan)",
                [&options = options_](const std::string& word) { options.algorithm = knownAlgorithm(word); });
}

inline Flags& Flags::tree() {
    text("--tree", "TREE.json", "Cut by this tree file's planes, and finish with the fallback",
         [&path = options_.treePath](const std::string& word) { path = word; });
    if (CLI::Option* other = command_.get_option_no_throw("--algorithm")) other->excludes("--tree");
    return *this;
}

inline Flags& Flags::sweep() {
    whole("--seeds", options_.sweep.seeds, 1, 10'000, "A row for each of the seeds 1 to N");
    text("--plot", "FILE", "Also draw the sizes, to a .svg or .png",
         [&path = options_.plotOutput](const std::string& word) { path = word; });
    return text(
        "--sweep", "NAME=A,B,...",
        "A row for each value of tau, weight, rounds-a or fatness; or of count, with a kind of 'generate' as INPUT",
        [&sweep = options_.sweep](const std::string& word) {
            const size_t equals = std::min(word.find('='), word.size());
            const auto parameter =
                std::ranges::find(sweptParameters(), lowerCase(trim(word.substr(0, equals))), &SweptParameter::name);
            if (parameter == sweptParameters().end() || equals == word.size()) {
                refuse("--sweep", word, "tau, weight, rounds-a, fatness or count, then = and values");
            }
            sweep.parameter = &*parameter;
            try {
                sweep.values = parseSweptValues(*parameter, std::string_view(word).substr(equals + 1));
            } catch (const Failure& failure) {
                throw CLI::ValidationError(std::string("--sweep: ") + failure.what());
            }
        });
}

inline Flags& Flags::picture() {
    using Background = Options::Background;
    algorithm().building().doors().namedViews().camera().overlays().topView();
    Inspection& inspection = options_.inspection;
    flag("--diagram", options_.diagram, "The tree as nodes and links");
    command_.get_option("--diagram")->excludes("--top");
    choice<Background, Background>(
        "--background", options_.background,
        {{"sky", Background::Usual}, {"white", Background::White}, {"none", Background::None}},
        "What is behind the model (default: sky)");
    flag("--legend", options_.legend, "Write what the colours and the planes are on the picture");
    flag("--no-creases", options_.noCreases, "Leave out the model's folds and outlines");
    whole("--select", inspection.selection.node, 0, kNoNode - 1, "Mark this node, numbered as in the tree file");
    whole("--replay", inspection.cutsMade, 0, UINT32_MAX, "Show the build after this many cuts");
    flag("--explain", options_.explains, "Show the rivals of the selected or the latest cut, and what it splits");
    whole("--stop-after", inspection.itemsPainted, 0, UINT32_MAX, "Stop the frame after this many fragments");
    return whole("--samples", options_.samples, 1, 256, "Jittered frames to average in lit shading (default: 1)");
}

inline Flags& Flags::tangles() {
    command_.preparse_callback([&options = options_](size_t /*words*/) { options.build.allowsTangles = true; });
    command_.add_flag_callback(
        "--no-tangles", [&options = options_] { options.build.allowsTangles = false; },
        "Never use a depth test, and give up at the size limit");
    return *this;
}

inline Flags& Flags::sizeLimit() {
    return whole("--max-size", options_.build.maxSize, 1, 1'000'000'000,
                 "Give up past this many nodes plus fragments (default: 20000000)");
}

inline Flags& Flags::building() {
    BuildOptions& build = options_.build;
    seed();
    sizeLimit();
    parameter("--tau", "SHARE", &BuildOptions::tau,
              "teller, rounds-teller: how much of a plane must be covered (default: 0.5)");
    parameter("--weight", "W", &BuildOptions::weight, "thibault-naylor: the price of a split (default: 8)");
    parameter("--rounds-a", "A", &BuildOptions::roundsA, "rounds: the parameter a (default: the paper's formula)");
    flag("--whole-lines", build.wholeLines, "cylindrical: a line cuts every cell that it crosses, as in the paper");
    flag("--hand-over", build.handOver, "rounds, fat-bisect: cut at random where slanted faces dominate");
    flag("--whole-objects", build.wholeObjects, "de-berg: take the file's objects, not its faces, as the objects");
    moment("--time", options_.time, "The moment at which a plan is taken (default: 0), or an animated model is shown");
    command_.get_option("--time")->each([&given = options_.timeIsGiven](const std::string& /*word*/) { given = true; });
    return tree().fatness().loading();
}

inline Flags& Flags::camera() {
    point("--eye", options_.eye, "Where the camera is, in the file's coordinates");
    point("--target", options_.target, "What it looks at (default: the middle of the model)");
    real("--fov", "DEGREES", options_.fieldOfView, 1, 170, "Vertical field of view (default: 60)");
    choice<Shading, Shading>(
        "--shading", options_.shading,
        {{"lit", Shading::Lit}, {"flat", Shading::Flat}, {"depth", Shading::Depth}, {"sunlight", Shading::Sunlight}},
        "Lit, unlit colours, distances, or the share of the sun (default: lit)");
    daylight();
    choice<bool, bool>("--sides", options_.showsBothSides, {{"file", false}, {"both", true}},
                       "Whether the backs of a glTF's one-sided faces show (default: file)");
    return text("--size", "WxH", "In pixels (default: 1280x720)",
                [&viewport = options_.viewport, &given = options_.sizeIsGiven](const std::string& word) {
                    constexpr double kLargest = 16384;
                    Numbers sides;
                    for (const std::string& part : CLI::detail::split(lowerCase(word), 'x')) {
                        sides.push_back(parseNumber(part).value_or(0));
                    }
                    const auto isSide = [](double side) {
                        return side >= 1 && side <= kLargest && side == std::floor(side);
                    };
                    if (sides.size() != 2 || !std::ranges::all_of(sides, isSide)) {
                        refuse("--size", word, fmt::format("WIDTHxHEIGHT, each from 1 to {}", kLargest));
                    }
                    given = true;
                    viewport.width = int(sides[0]);
                    viewport.height = int(sides[1]);
                });
}

inline Flags& Flags::overlays() {
    Inspection& inspection = options_.inspection;
    text("--show", "WHAT,...", "Any of cuts, fragments, x-ray and overdraw", [&inspection](const std::string& list) {
        const std::map<std::string, bool*> switches{{"cuts", &inspection.cuts.shown},
                                                    {"fragments", &inspection.outlines},
                                                    {"x-ray", &inspection.cuts.xRay},
                                                    {"overdraw", &inspection.overdraw}};
        for (const std::string& word : CLI::detail::split(list, ',')) {
            const auto found = switches.find(lowerCase(trim(word)));
            if (found == switches.end()) refuse("--show", word, "cuts, fragments, x-ray and overdraw");
            *found->second = true;
        }
        inspection.cuts.shown |= inspection.cuts.xRay;
    });
    whole("--levels", options_.levels, 0, 1'000'000,
          "Show the cuts of the top N levels (default: 4; all, by splits or with --only-cuts)");
    text("--only-cuts", "KIND,...", "Show only these kinds of cut, as 'build' names them, or these stages",
         [&inspection](const std::string& list) {
             inspection.cuts.kinds = 0;
             inspection.cuts.shown = true;
             for (const std::string& word : CLI::detail::split(list, ',')) {
                 const CutKinds kinds = cutKindsNamed(trim(word));
                 if (kinds == 0) {
                     refuse("--only-cuts", word, "the kinds of cut that 'bspwalk build' lists, such as 'free cut'");
                 }
                 inspection.cuts.kinds |= kinds;
             }
         });
    whole("--from-level", inspection.cuts.firstLevel, 0, 1'000'000, "Leave out the cuts above this level (default: 0)");
    enumerator("--colour-cuts", inspection.cuts.colouring, kCutColouringWords,
               "What a cut's colour tells (default: depth)");
    enumerator("--colour-fragments", inspection.colouring, kFragmentColouringWords,
               "What a fragment's colour tells (default: material)");
    real("--explode", "SPREAD", inspection.explosion.spread, 0, 10, "Pull the cells of one level apart");
    whole("--explode-level", inspection.explosion.level, 1, 9, "That level (default: 4)");
    flag("--orthographic", options_.orthographic, "No perspective; as tall as the field of view is at the target");
    return section();
}

inline Flags& Flags::section() {
    return numbers("--section", "A,B,C,D", "Hide all where ax + by + cz > d, and fill the cut",
                   [&section = options_.section](const Numbers& n) {
                       const double length = std::hypot(n[0], n[1], n[2]);
                       if (!(length > 1e-100)) {
                           throw CLI::ValidationError("--section needs A, B and C that are not all zero");
                       }
                       section = Plane{Vec3(n[0], n[1], n[2]) / length, std::clamp(n[3] / length, -1e15, 1e15)};
                   });
}

inline Flags& Flags::viewpoint() {
    return word("--viewpoint", "NAME", options_.viewpoint, "One that was saved in the window, with what it hides");
}

inline Flags& Flags::namedViews() {
    word("--storey", "NAME", options_.storey, "Show only this storey, by its name or its number from 0");
    word("--room", "NAME", options_.room, "Stand in this room, given by its id where names repeat");
    return viewpoint();
}

inline Flags& Flags::drawing() {
    Options::Drawing& drawing = options_.drawing;
    word("--storey", "NAME", options_.storey, "The plan of this storey, by its name or its number from 0");
    viewpoint().section();
    choice<std::optional<std::string>, std::string>(
        "--elevation", drawing.elevation, {{"north", "north"}, {"east", "east"}, {"south", "south"}, {"west", "west"}},
        "The side that faces most nearly this way");
    real("--scale", "N", drawing.scale, 0.01, 1e6, "1 to N (default: the largest usual scale that fits)");
    word("--paper", "A3", drawing.paper, "A4 to A0 (default: A3, or with --scale the smallest that fits)");
    enumerator("--lengths", drawing.lengths, kShownUnitWords, "What lengths are written in (default: file)");
    word("--title", "TEXT", drawing.title, "In place of the model's name");
    return north();
}

inline Flags& Flags::topView() {
    Options::Top& top = options_.top;
    flag("--top", top.isWanted, "A plan from above; with --eye, its fragments are numbered in paint order");
    whole("--event", top.event, 1, UINT32_MAX, "With --top: the Nth event after --time, before and after");
    text("--beside", "NAME", "With --top: another algorithm's tree on the right",
         [&top](const std::string& word) { top.beside = knownAlgorithm(word); });
    flag("--upright", top.drawing.isUpright, "With --top: turn the plan so that threads run straight up");
    command_.add_flag_callback(
        "--no-labels", [&top] { top.drawing.showsLabels = false; }, "With --top: leave out the segments' numbers");
    for (const char* name : {"--event", "--beside", "--upright", "--no-labels"}) {
        command_.get_option(name)->needs("--top");
    }
    return *this;
}

}  // namespace bspwalk
