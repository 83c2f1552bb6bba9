#include "cli/flag_groups.h"
#include "generate/demo.h"
#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "scene/mesh_limits.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

template <typename Kind>
std::string namesIn(std::span<const Kind> kinds) {
    std::string names;
    for (const Kind& kind : kinds) names += fmt::format("{}{}", names.empty() ? "" : ", ", kind.name);
    return names;
}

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
        .tangles()
        .algorithm()
        .building()
        .doors()
        .namedViews()
        .camera()
        .overlays()
        .whole("--time-frames", options.framesToTime, 1, 1'000'000,
               "Play a plan, or sway in a model, for this many frames, print what they took, and quit")
        .flag("--keep-open", options.keepOpen, "If the input cannot be opened, say so in the window and stay")
        .json();
    command("render", runRender, "Draw one picture with no display")
        .input("INPUT", modelOrPlan)
        .tangles()
        .output("A .png or .svg, or a .pfm for --shading depth or sunlight", true)
        .picture();
    using Recorded = Options::Recorded;
    command("record", runRecord, "Draw the build, the painting, a tour, time or doors, frame by frame")
        .input("INPUT", modelOrPlan)
        .tangles()
        .output("A .webp, or a folder for numbered .png files", true)
        .choice<Recorded, Recorded>("--of", options.recorded,
                                    {{"build", Recorded::Build},
                                     {"paint", Recorded::Paint},
                                     {"tour", Recorded::Tour},
                                     {"time", Recorded::Time},
                                     {"doors", Recorded::Doors}},
                                    "What changes from frame to frame")
        .required("--of")
        .whole("--frames", options.frames, 1, 10'000, "How many (default: 60, or one for each cut of a smaller tree)")
        .moment("--until", options.until, "With --of time or doors: when it ends (default: the last key)")
        .picture();
    command("draw", runDraw, "Draw a plan, a section or an elevation to scale")
        .input("MODEL", model)
        .tangles()
        .output("A .svg or a .pdf", true)
        .drawing()
        .algorithm()
        .building()
        .json();
    command("sun", runSun, "Say where the sun stands").placeAndTime().required("--place").required("--when").json();
    command("explain", runExplain, "Say why one node was cut so")
        .input("INPUT", modelOrPlan)
        .whole("--node", options.node, 0, kNoNode - 1, "Numbered as in the tree file; the root is 0")
        .required("--node")
        .algorithm()
        .building()
        .json();
    command("export", runExport,
            "Write the model, or its tree's fragments or cells, as a mesh; or a walkthrough as a web page")
        .input("MODEL", modelOrPlan)
        .output("A .obj, whose .mtl and textures go beside it, a .glb, or a .html", true)
        .flag("--fragments", options.exportsFragments, "Each fragment as a face, with its material and texture")
        .flag("--cells", options.exportsCells, "Each empty cell as a closed object")
        .folders("--with-files-from", options.scene.foldersAllowed,
                 "Take images from here too, besides the model's own folder")
        .flag("--with-properties", options.withProperties, "A page carries the objects' properties")
        .flag("--with-hidden", options.withHidden, "A page carries what its first view and every viewpoint hide")
        .overwrite()
        .doors()
        .algorithm()
        .building()
        .json();
    command("info", runInfo, "Say what was read")
        .input("INPUT", modelOrPlan)
        .flag("--elements", options.listsElements, "Also list a model's elements, storeys and rooms")
        .moment("--time", options.time, "The moment at which a plan is taken (default: 0)")
        .fatness()
        .loading()
        .json();
    command("build", runBuild, "Build a tree and print its statistics")
        .input("INPUT", "A model, a plan, a file of segments, or 'demo'")
        .output("Write the tree as JSON", false)
        .flag("--blame", options.blames, "List the cuts and the objects that cost most fragments")
        .algorithm()
        .building()
        .json();
    command("algorithms", runAlgorithms, "List the algorithms, with their source and bound").json();
    command("compare", runCompare, "Build with each algorithm, and tabulate size, time and query cost")
        .input("INPUT", modelOrPlan)
        .text("--algorithms", "A,B", "Which to build (default: all)",
              [&options](const std::string& list) {
                  options.algorithms.clear();
                  for (const std::string& name : CLI::detail::split(list, ',')) {
                      options.algorithms.push_back(Flags::knownAlgorithm(std::string(trim(name))));
                  }
              })
        .building()
        .sweep()
        .flag("--csv", options.csv, "Print comma-separated values")
        .json();
    command("query", runQuery, "Answer one question from the tree")
        .input("INPUT", modelOrPlan)
        .tangles()
        .point("--point", options.query.point, "Locate a point")
        .pair("--ray", "X,Y,Z,DX,DY,DZ", options.query.ray, "Find the first face along a ray")
        .pair("--line", "X,Y,Z,X,Y,Z", options.query.line, "Count the cells on the line through two points")
        .pair("--box", "X,Y,Z,X,Y,Z", options.query.box, "List the faces that meet a box")
        .flag("--solid", options.query.solid, "Give a closed solid's formula over half-spaces, and its volume")
        .flag("--guards", options.query.guards, "Give points that together see all of a closed solid's inside")
        .text("--object", "NAME", "For --solid and --guards: only the object of this name",
              [&options](const std::string& name) { options.query.object = name; })
        .point("--objects-at", options.query.objectsAt, "List the closed objects that contain a point")
        .pair("--objects-in", "X,Y,Z,X,Y,Z", options.query.objectsIn, "List the objects that meet a box")
        .doors()
        .algorithm()
        .building()
        .json();
    const std::string kinds = fmt::format("A scene: {}. A plan: {}", namesIn(generators()), namesIn(planGenerators()));
    command("generate", runGenerate, "Write a test scene or plan")
        .input("KIND", kinds.c_str())
        .output("A .obj file, whose .mtl goes beside it; or a .json file for a plan", true)
        .overwrite()
        .whole("--count", options.count, 1, 100'000'000, "About how many faces or segments")
        .whole("--movers", options.movers, 0, 1'000'000,
               "How many of a plan's segments move (default: a tenth, at most 50)")
        .seed()
        .json();
    command("slice", runSlice, "Cut a storey into a plan")
        .input("MODEL", model)
        .output("A .json file", true)
        .real("--height", "H", options.height, -kMaxCoordinate, kMaxCoordinate, "Along the file's vertical")
        .required("--height")
        .whole("--movers", options.movers, 0, 1000,
               "Set up to this many doors and partitions going; a revolving door is three segments (default: 0)")
        .loading()
        .json();
    command("kinetic", runKinetic, "Build a plan's tree and maintain it, event by event")
        .input("PLAN", "A plan, or 'demo'")
        .output("Write the final tree as JSON", false)
        .moment("--from", options.time, "When the tree is built (default: 0)")
        .moment("--until", options.until, "When it ends, which may be earlier (default: the last key)")
        .text("--plan-out", "FILE", "Write the plan as it was played, with collisions rewritten",
              [&options](const std::string& path) { options.planOutput = path; })
        .algorithm()
        .sizeLimit()
        .seed()
        .threads()
        .json();
    command("bench", runBench, "Time the painter beside a z-buffer")
        .input("MODEL", model)
        .tangles()
        .algorithm()
        .building()
        .doors()
        .camera()
        .overlays()
        .whole("--frames", options.frames, 1, 100'000, "Frames to time (default: 60)")
        .whole("--moving-doors", options.movingDoors, 1, 100'000, "Also time frames in which the N nearest doors move")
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
            printToErrors(
                fmt::format("bspwalk: '{}' is neither a command nor a file; see 'bspwalk --help'\n", printable(first)));
            return {.status = 2};
        }
        reversed.emplace_back("view");
    }
    try {
        app.parse(reversed);
    } catch (const CLI::Success& shown) {
        return {.status = app.exit(shown)};
    } catch (const CLI::ParseError& error) {
        // CLI11 would list these last first.
        const bool extra = error.get_exit_code() == int(CLI::ExitCodes::ExtrasError);
        const std::string cause = extra ? "not expected: " + CLI::detail::join(app.remaining(true), " ") : error.what();
        const std::vector<CLI::App*> chosen = app.get_subcommands();
        printToErrors(fmt::format("bspwalk: {}; see 'bspwalk {}--help'\n", printable(cause, 1000),
                                  chosen.empty() ? "" : chosen[0]->get_name() + " "));
        return {.status = 2};
    }
    return invocation;
}

}  // namespace bspwalk
