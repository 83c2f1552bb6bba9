// The one file that includes CLI11, which is slow to compile.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>

#include "cli/options.h"
#include "io/file_limits.h"
#include "io/text.h"
#include "scene/demo.h"

namespace bspwalk {
namespace {

using Numbers = std::vector<double>;

// Declares one command's flags.
class Flags {
public:
    Flags(CLI::App& command, Options& options) : command_(command), options_(options) {}

    Flags& input(const char* name, const char* help, bool required = true) {
        command_.add_option(name, options_.input, help)->required(required)->type_name("");
        return *this;
    }
    Flags& output(const char* help, bool required) {
        command_.add_option("-o,--output", options_.output, help)->required(required)->type_name("FILE");
        return *this;
    }
    Flags& flag(const char* name, bool& value, const char* help) {
        command_.add_flag(name, value, help);
        return *this;
    }
    Flags& json() { return flag("--json", options_.json, "Print one JSON value"); }

    Flags& text(const char* name, const char* form, const char* help,
                const std::function<void(const std::string&)>& take) {
        command_.add_option_function<std::string>(name, take, help)
            ->type_name(form)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
        return *this;
    }

    [[noreturn]] static void refuse(const char* name, const std::string& word, const std::string& wanted) {
        throw CLI::ValidationError(fmt::format("{} takes {}, not '{}'", name, wanted, printable(word)));
    }

    template <typename Whole>
    Flags& whole(const char* name, Whole& value, uint64_t least, uint64_t most, const char* help) {
        return text(name, "N", help, [=, &value](const std::string& word) {
            uint64_t number = 0;
            const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
            if (error != std::errc() || *end != '\0' || number < least || number > most) {
                refuse(name, word, fmt::format("a whole number from {} to {}", least, most));
            }
            value = Whole(number);
        });
    }

    template <typename Real>
    Flags& real(const char* name, const char* form, Real& value, double least, double most, const char* help) {
        return text(name, form, help, [=, &value](const std::string& word) {
            const double number = parseNumber(word).value_or(NAN);
            if (!(number >= least && number <= most))
                refuse(name, word, fmt::format("a number from {:g} to {:g}", least, most));
            value = number;
        });
    }

    // `form` shows how many numbers there are, by its commas.
    Flags& numbers(const char* name, const char* form, const char* help,
                   const std::function<void(const Numbers&)>& take) {
        return text(name, form, help, [=](const std::string& word) {
            Numbers values;
            for (const std::string& part : CLI::detail::split(word, ','))
                values.push_back(parseNumber(trim(part)).value_or(NAN));
            const bool inRange =
                std::ranges::all_of(values, [](double v) { return std::abs(v) <= kLargestCoordinate; });
            if (!inRange || values.size() != CLI::detail::split(form, ',').size())
                refuse(name, word, fmt::format("the numbers {}", form));
            take(values);
        });
    }

    Flags& point(const char* name, std::optional<Vec3>& value, const char* help) {
        return numbers(name, "X,Y,Z", help, [&value](const Numbers& n) { value = Vec3(n[0], n[1], n[2]); });
    }

    Flags& pair(const char* name, const char* form, Options::Query::Pair& value, const char* help) {
        return numbers(name, form, help, [&value](const Numbers& n) {
            value = {{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
        });
    }

    Flags& seed() {
        return whole("--seed", options_.build.seed, 0, UINT64_MAX, "Seed of the random choices (default: 1)");
    }
    Flags& moment(const char* name, auto& value, const char* help) {
        return real(name, "T", value, -kLargestCoordinate, kLargestCoordinate, help);
    }
    Flags& required(const char* name) {
        command_.get_option(name)->required();
        return *this;
    }
    Flags& fatness() {
        return real("--fatness", "RATIO", options_.build.fatness, 1, 1e9,
                    "The greatest aspect ratio of a fat rectangle (default: 30)");
    }

    template <typename Value, typename Choice>
    Flags& choice(const char* name, Value& value, const std::vector<std::pair<std::string, Choice>>& choices,
                  const char* help) {
        std::string form;
        for (const auto& [word, meaning] : choices) form += (form.empty() ? "" : "|") + word;
        return text(name, form.c_str(), help, [=, &value](const std::string& word) {
            const auto found = std::ranges::find(choices, lowerCase(word), &std::pair<std::string, Choice>::first);
            if (found == choices.end()) refuse(name, word, form);
            value = found->second;
        });
    }

    Flags& threads() { return whole("--threads", options_.threads, 1, 1024, "Threads to use (default: all cores)"); }

    Flags& loading() {
        threads();
        flag("--only-orthogonal", options_.scene.onlyOrthogonal, "Leave out all but the axis-parallel rectangles");
        return choice<std::optional<UpAxis>, UpAxis>("--up", options_.scene.up, {{"y", UpAxis::Y}, {"z", UpAxis::Z}},
                                                     "The file's vertical (default: the format's, or a guess)");
    }

    Flags& algorithm() {
        return text("--algorithm", "NAME", "See 'bspwalk algorithms' (default: hybrid, or cylindrical for a plan)",
                    [&options = options_](const std::string& word) { options.algorithm = knownAlgorithm(word); });
    }

    static std::string knownAlgorithm(const std::string& word) {
        try {
            return findAlgorithm(printable(word)).name;
        } catch (const Failure& failure) {
            throw CLI::ValidationError(failure.what());
        }
    }

    Flags& building() {
        BuildOptions& build = options_.build;
        seed();
        whole("--max-size", build.maxSize, 1, 1'000'000'000,
              "Give up past this many nodes plus fragments (default: 20000000)");
        real("--tau", "SHARE", build.tau, 0, 1,
             "teller, rounds-teller: how much of a plane must be covered (default: 0.5)");
        real("--weight", "W", build.weight, 0, 1e9, "thibault-naylor: the price of a split (default: 8)");
        real("--rounds-a", "A", build.roundsA, 1, 1e9, "rounds: the parameter a (default: the paper's formula)");
        flag("--whole-lines", build.wholeLines, "cylindrical: a line cuts every cell that it crosses, as in the paper");
        moment("--time", options_.time, "The moment at which a plan is taken (default: 0)");
        return fatness().loading();
    }

    Flags& camera() {
        point("--eye", options_.eye, "Where the camera is, in the file's coordinates");
        point("--target", options_.target, "What it looks at (default: the middle of the model)");
        real("--fov", "DEGREES", options_.fieldOfView, 1, 170, "Vertical field of view (default: 60)");
        choice<Shading, Shading>("--shading", options_.shading,
                                 {{"lit", Shading::Lit}, {"flat", Shading::Flat}, {"depth", Shading::Depth}},
                                 "Lit, unlit colours, or distances (default: lit)");
        return text("--size", "WxH", "In pixels (default: 1280x720)",
                    [&viewport = options_.viewport, &given = options_.sizeIsGiven](const std::string& word) {
                        constexpr double kLargest = 16384;
                        Numbers sides;
                        for (const std::string& part : CLI::detail::split(lowerCase(word), 'x'))
                            sides.push_back(parseNumber(part).value_or(0));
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

    Flags& overlays() {
        Inspection& inspection = options_.inspection;
        text("--show", "WHAT,...", "Any of cuts, fragments, x-ray and overdraw",
             [&inspection](const std::string& list) {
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
        whole("--levels", options_.levels, 0, 1'000'000, "Show the cuts of the top N levels (default: 4)");
        whole("--from-level", inspection.cuts.firstLevel, 0, 1'000'000,
              "Leave out the cuts above this level (default: 0)");
        using Cuts = CutColouring;
        choice<Cuts, Cuts>("--colour-cuts", inspection.cuts.colouring,
                           {{"depth", Cuts::Depth}, {"splits", Cuts::FacesSplit}, {"kind", Cuts::Kind}},
                           "What a cut's colour tells (default: depth)");
        using Parts = FragmentColouring;
        choice<Parts, Parts>("--colour-fragments", inspection.colouring,
                             {{"material", Parts::Material},
                              {"fragment", Parts::Fragment},
                              {"depth", Parts::Depth},
                              {"splits", Parts::Splits},
                              {"order", Parts::PaintOrder}},
                             "What a fragment's colour tells (default: material)");
        real("--explode", "SPREAD", inspection.explosion.spread, 0, 10, "Pull the cells of one level apart");
        whole("--explode-level", inspection.explosion.level, 1, 9, "That level (default: 4)");
        flag("--orthographic", options_.orthographic, "No perspective; as tall as the field of view is at the target");
        return numbers("--section", "A,B,C,D", "Hide all where ax + by + cz > d, and fill the cut",
                       [&section = options_.section](const Numbers& n) {
                           const double length = std::hypot(n[0], n[1], n[2]);
                           if (!(length > 1e-100))
                               throw CLI::ValidationError("--section needs A, B and C that are not all zero");
                           section = Plane{Vec3(n[0], n[1], n[2]) / length, std::clamp(n[3] / length, -1e15, 1e15)};
                       });
    }

private:
    CLI::App& command_;
    Options& options_;
};

void declareCommands(CLI::App& app, Invocation& invocation) {
    Options& options = invocation.options;
    const auto command = [&](const char* name, void (*run)(const Options&), const char* help) {
        return Flags(*app.add_subcommand(name, help)->callback([&invocation, run] { invocation.command = run; }),
                     options);
    };
    const char* const model = "A model, or 'demo'";
    const char* const modelOrPlan = "A model, a plan, or 'demo'";

    command("view", runView, "Open the window; this is the default command")
        .input("INPUT", modelOrPlan, false)
        .algorithm()
        .building()
        .camera()
        .overlays()
        .flag("--keep-open", options.keepOpen, "If the input cannot be opened, say so in the window and stay");
    command("render", runRender, "Draw one picture with no display")
        .input("INPUT", modelOrPlan)
        .output("A .png or .svg, or a .pfm for --shading depth", true)
        .algorithm()
        .building()
        .camera()
        .overlays()
        .flag("--no-creases", options.noCreases, "Leave out the model's folds and outlines")
        .whole("--select", options.inspection.selection.node, 0, kNoNode - 1,
               "Mark this node, numbered as in the tree file")
        .whole("--replay", options.inspection.cutsMade, 0, UINT32_MAX, "Show the build after this many cuts")
        .whole("--stop-after", options.inspection.strokesPainted, 0, UINT32_MAX,
               "Stop the frame after this many fragments")
        .whole("--samples", options.samples, 1, 256, "Jittered frames to average in lit shading (default: 1)");
    command("info", runInfo, "Say what was read").input("MODEL", model).fatness().loading().json();
    command("build", runBuild, "Build a tree and print its statistics")
        .input("INPUT", modelOrPlan)
        .output("Write the tree as JSON", false)
        .algorithm()
        .building()
        .json();
    command("algorithms", runAlgorithms, "List the algorithms, with their source and bound").json();
    command("compare", runCompare, "Build with each algorithm, and tabulate size, time and query cost")
        .input("INPUT", modelOrPlan)
        .text("--algorithms", "A,B", "Which to build (default: all)",
              [&options](const std::string& list) {
                  options.algorithms.clear();
                  for (const std::string& name : CLI::detail::split(list, ','))
                      options.algorithms.push_back(Flags::knownAlgorithm(std::string(trim(name))));
              })
        .building()
        .flag("--csv", options.csv, "Print comma-separated values")
        .json();
    command("query", runQuery, "Answer one question from the tree")
        .input("MODEL", model)
        .point("--point", options.query.point, "Locate a point")
        .pair("--ray", "X,Y,Z,DX,DY,DZ", options.query.ray, "Find the first face along a ray")
        .pair("--line", "X,Y,Z,X,Y,Z", options.query.line, "Count the cells on the line through two points")
        .pair("--box", "X,Y,Z,X,Y,Z", options.query.box, "List the faces that meet a box")
        .flag("--solid", options.query.solid, "Give a closed solid's formula over half-spaces, and its volume")
        .flag("--guards", options.query.guards, "Give points that together see all of a closed solid's inside")
        .algorithm()
        .building()
        .json();
    command("generate", runGenerate, "Write a test scene or plan")
        .input("KIND", "A scene: office, fat, thin, rods, uncluttered or quadratic. A plan: floor or crowd")
        .output("A .obj file, whose .mtl goes beside it; or a .json file for a plan", true)
        .whole("--count", options.count, 1, 100'000'000, "About how many faces or segments")
        .whole("--movers", options.movers, 0, 1'000'000,
               "How many of a plan's segments move (default: a tenth, at most 50)")
        .seed()
        .json();
    command("slice", runSlice, "Cut a storey into a plan")
        .input("MODEL", model)
        .output("A .json file", true)
        .real("--height", "H", options.height, -kLargestCoordinate, kLargestCoordinate, "Along the file's vertical")
        .required("--height")
        .whole("--movers", options.movers, 0, 1000, "Add this many doors and partitions in clear spaces (default: 0)")
        .loading()
        .json();
    command("kinetic", runKinetic, "Build a plan's tree and maintain it, event by event")
        .input("PLAN", "A plan, or 'demo'")
        .output("Write the final tree as JSON", false)
        .moment("--from", options.time, "When the tree is built (default: 0)")
        .moment("--until", options.until, "When it ends, which may be earlier (default: the last key)")
        .text("--plan-out", "FILE", "Write the plan as it was played, with collisions rewritten",
              [&options](const std::string& path) { options.planOutput = path; })
        .seed()
        .threads()
        .json();
    command("bench", runBench, "Time the painter beside a z-buffer")
        .input("MODEL", model)
        .algorithm()
        .building()
        .camera()
        .overlays()
        .whole("--frames", options.frames, 1, 100'000, "Frames to time (default: 60)")
        .flag("--no-mask", options.noMask, "Cull only what is off screen")
        .flag("--orbit", options.orbit, "Circle the target rather than turn on the spot")
        .json();
}

}  // namespace

Invocation parseArguments(int count, const char* const* words) {
    Invocation invocation;
    invocation.options.input = kDemoName;
    CLI::App app(
        "Walk through a building, painted back to front from a binary space partition.\n"
        "'bspwalk MODEL' opens the window; 'bspwalk COMMAND --help' lists a command's flags.",
        "bspwalk");
    app.set_version_flag("--version", "bspwalk " BSPWALK_VERSION);
    app.require_subcommand(1);
    declareCommands(app, invocation);

    // CLI11 takes the words last first.
    std::vector<std::string> reversed(std::make_reverse_iterator(words + count), std::make_reverse_iterator(words + 1));
    const std::string first = reversed.empty() ? "" : reversed.back();
    const auto isFirst = [&](CLI::App* command) { return command->get_name() == first; };
    if (first == "help") {
        reversed.pop_back();
        reversed.insert(reversed.begin(), "--help");
    } else if (first != "-h" && first != "--help" && first != "--version" && app.get_subcommands(isFirst).empty()) {
        std::error_code ignored;
        if (!first.empty() && first != kDemoName && first[0] != '-' && first.find_first_of("./") == first.npos &&
            !std::filesystem::exists(first, ignored)) {
            fmt::print(stderr, "bspwalk: '{}' is neither a command nor a file; see 'bspwalk --help'\n",
                       printable(first));
            return {.status = 2};
        }
        reversed.emplace_back("view");
    }
    try {
        app.parse(reversed);
    } catch (const CLI::Success& shown) {
        return {.status = app.exit(shown)};
    } catch (const CLI::ParseError& error) {
        const std::vector<CLI::App*> chosen = app.get_subcommands();
        fmt::print(stderr, "bspwalk: {}; see 'bspwalk {}--help'\n", printable(error.what(), 1000),
                   chosen.empty() ? "" : chosen[0]->get_name() + " ");
        return {.status = 2};
    }
    return invocation;
}

}  // namespace bspwalk
