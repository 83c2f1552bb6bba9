#include "view/render_request.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/sweep.h"
#include "bsp/algorithms/optimum.h"
#include "system/text.h"

namespace bspwalk {
namespace {

Option unitsOption(std::optional<double>& metresToAUnit) {
    Words symbols;
    symbols.reserve(kNamedUnits.size());
    for (const NamedUnit& unit : kNamedUnits) symbols.emplace_back(unit.symbol);
    const auto print = [](double metres) {
        return std::string(std::ranges::min(kNamedUnits, {}, [&](const NamedUnit& unit) {
                               return std::abs(std::log(unit.metres / metres));
                           }).symbol);
    };
    return valueOption(
        "units", Option::Kind::Word, formOfChoices(symbols), metresToAUnit,
        "What the file's numbers are in (default: as it says, or as its doors and storeys show)",
        [=](const std::string& word) { return kNamedUnits[readChoice(word, symbols)].metres; }, print);
}

Option verticalOption(std::optional<UpAxis>& up) {
    return valueOption(
        "up", Option::Kind::Word, "y|z", up, "The file's vertical (default: the format's, or a guess)",
        [](const std::string& word) {
            return readChoice(word, {"y", "z"}) == 0 ? UpAxis::Y : UpAxis::Z;
        },
        [](UpAxis axis) { return axis == UpAxis::Y ? "y" : "z"; });
}

Option algorithmOption(const char* name, std::optional<std::string>& algorithm, const char* help) {
    return valueOption(name, Option::Kind::Word, "NAME", algorithm, help, readAlgorithmName, std::identity());
}

Option finishOption(const Algorithm*& finish) {
    return {"finish",
            Option::Kind::Word,
            "ALGORITHM",
            "What cuts the cells that a tree file leaves (default: the fallback)",
            [&finish](const std::string& word) { finish = &findAlgorithm(readAlgorithmName(word)); },
            [&finish] { return finish != nullptr ? Words{finish->name} : Words(); }};
}

Option sizeOption(std::optional<glm::ivec2>& size) {
    const auto parse = [](const std::string& word) {
        constexpr double kMaxPixels = 16384;
        Numbers sides;
        for (const std::string& part : splitList(lowerCase(word), 'x')) sides.push_back(parseNumber(part).value_or(0));
        const auto isSide = [](double side) { return side >= 1 && side <= kMaxPixels && side == std::floor(side); };
        if (sides.size() != 2 || !std::ranges::all_of(sides, isSide)) {
            throw Failure(fmt::format("WIDTHxHEIGHT, each from 1 to {}", kMaxPixels));
        }
        return glm::ivec2(sides[0], sides[1]);
    };
    return valueOption("size", Option::Kind::Word, "WxH", size, "In pixels (default: 1280x720)", parse,
                       [](const glm::ivec2& sides) { return fmt::format("{}x{}", sides.x, sides.y); });
}

template <typename Described>
std::string flagsFor(Described described) {
    const OptionList options = optionsOf(described);
    std::string flags;
    for (const auto& [name, word] : valuesOf(described)) {
        const Option::Kind kind = std::ranges::find(options, name, &Option::name)->kind;
        flags += " --" + name;
        if (kind != Option::Kind::Switch) flags += " " + quoteForShell(word);
    }
    return flags;
}

}  // namespace

std::string readAlgorithmName(const std::string& word) {
    try {
        return findAlgorithm(printable(word)).name;
    } catch (const Failure&) {
        Words names;
        for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
        throw Failure(fmt::format("one of {}", fmt::join(names, ", ")));
    }
}

OptionList optionsOf(Loading& loading) {
    return inGroup("Reading the input", {unitsOption(loading.metresToAUnit), verticalOption(loading.scene.up),
                                         switchOption("ifc-converter", loading.scene.usesIfcConverter,
                                                      "Read an IFC file's shapes with IfcConvert alone"),
                                         switchOption("only-orthogonal", loading.scene.onlyOrthogonal,
                                                      "Leave out all but the axis-parallel rectangles")});
}

OptionList optionsOf(RecipeOptions& recipe) {
    BuildOptions& build = recipe.build;
    // A number that --sweep can vary has the same name and range here.
    const auto parameter = [&](const char* form, double BuildOptions::*member, const char* help) {
        const SweptParameter& swept = *std::ranges::find(sweptParameters(), member, &SweptParameter::member);
        return realOption(swept.name, form, build.*member, swept.least, swept.most, help);
    };
    return inGroup(
        "The tree",
        {algorithmOption("algorithm", recipe.algorithm,
                         "See 'bspwalk algorithms' (default: hybrid, or cylindrical for a plan)")
             .excludes({"tree", "optimum"}),
         {"tree", Option::Kind::RepeatedWord, "TREE.json",
          "Cut by this tree file's planes; 'compare' and the window take several",
          [&recipe](const std::string& file) { recipe.treeFiles.push_back(file); },
          [&recipe] { return recipe.treeFiles; }},
         finishOption(build.finish).needs("tree"),
         switchOption("optimum", recipe.optimum,
                      fmt::format("Search for the tree with the fewest fragments, of at most {} merged faces",
                                  kMaxFacesForOptimum)
                          .c_str()),
         wholeOption("seed", build.seed, 0, UINT64_MAX, "Seed of the random choices"),
         wholeOption("max-size", build.maxSize, 1, 1'000'000'000, "Give up past this many nodes plus fragments"),
         switchOption("no-tangles", build.allowsTangles, "Never use a depth test, and give up at the size limit",
                      false),
         parameter("SHARE", &BuildOptions::tau, "teller, rounds-teller: how much of a plane must be covered"),
         parameter("W", &BuildOptions::weight, "thibault-naylor: the price of a split"),
         parameter("RATIO", &BuildOptions::fatness, "The greatest aspect ratio of a fat rectangle"),
         parameter("A", &BuildOptions::roundsA, "rounds: the parameter a (default: the paper's formula)"),
         switchOption("whole-lines", build.wholeLines,
                      "cylindrical: a line cuts every cell that it crosses, as in the paper"),
         switchOption("hand-over", build.handOver, "rounds, fat-bisect: cut at random where slanted faces dominate"),
         switchOption("whole-objects", build.wholeObjects,
                      "de-berg: take the file's objects, not its faces, as the objects")});
}

OptionList optionsOf(PictureOptions& picture) {
    return inGroup(
        "The picture",
        {sizeOption(picture.size),
         wholeOption("samples", picture.samples, 1, 256, "Jittered frames to average in lit shading"),
         switchOption("no-creases", picture.creases, "Leave out the model's folds and outlines", false),
         switchOption("legend", picture.legend, "Write what the colours and the planes are on the picture"),
         wholeOption("select", picture.selectedNode, 0, kNoNode - 1, "Mark this node, numbered as in the tree file"),
         wholeOption("replay", picture.cutsMade, 0, UINT32_MAX, "Show the build after this many cuts"),
         switchOption("explain", picture.explains,
                      "Show the rivals of the selected or the latest cut, and what it splits"),
         wholeOption("stop-after", picture.itemsPainted, 0, UINT32_MAX, "Stop the frame after this many fragments"),
         pointPairOption("frozen-eye", "X,Y,Z,X,Y,Z", picture.frozenEye,
                         "Draw only what is painted from the first point, looking at the second"),
         algorithmOption("beside", picture.beside, "Another algorithm's tree, in the right half of the picture")
             .excludes({"diagram"}),
         switchOption("diagram", picture.diagram, "The tree as nodes and links").excludes({"top"}),
         switchOption("top", picture.top, "A plan from above; with --eye, its fragments are numbered in paint order"),
         wholeOption("event", picture.event, 1, UINT32_MAX, "With --top: the Nth event after --time, before and after")
             .needs("top"),
         switchOption("upright", picture.upright, "With --top: turn the plan so that threads run straight up")
             .needs("top"),
         switchOption("no-labels", picture.labels, "With --top: leave out the segments' numbers", false).needs("top")});
}

std::string commandFor(const RenderRequest& request) {
    return "bspwalk render " + quoteForShell(request.input) + flagsFor(request.loading) + flagsFor(request.recipe) +
           flagsFor(request.view) + flagsFor(request.picture) + " -o view.png";
}

}  // namespace bspwalk
