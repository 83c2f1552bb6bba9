#include <gtest/gtest.h>

#include <set>

#include "cli/flag_table.h"
#include "cli/parser.h"
#include "cli/render.h"
#include "geometry/random.h"
#include "io/json/notes_json.h"
#include "support/scratch.h"
#include "system/time_zones.h"

namespace bspwalk {
namespace {

// It sets members directly, and knows nothing of the options' tables.
class RandomRequests {
public:
    View view() {
        View view{maybe(point()),
                  maybe(point()),
                  maybe(random_.between(1, 170)),
                  flip(),
                  maybe(Plane{random_.direction(), number()}),
                  maybe(hiding()),
                  std::nullopt,
                  maybe(text()),
                  maybe(sun()),
                  maybe(number()),
                  flip() ? random_.between(0, 1) : 0,
                  style(),
                  flip()};
        if (!view.hiding || view.hiding->isolated.empty()) view.storey = maybe(text());
        view.walking &= !view.orthographic;
        return view;
    }

    RenderRequest request() {
        RenderRequest request{.input = "/" + text(), .view = view()};
        request.loading = {{maybe(flip() ? UpAxis::Y : UpAxis::Z), flip(), flip()},
                           maybe(kNamedUnits[below(5)].metres)};
        const int way = below(3);
        if (way == 0) request.recipe.algorithm = algorithm();
        if (way == 1) request.recipe.treeFiles = {text(), text()};
        request.recipe.optimum = way == 2;
        request.recipe.build = {.seed = random_.bits(),
                                .maxSize = 1 + random_.below(1000),
                                .tau = random_.between(0.1, 1),
                                .weight = random_.between(1, 9),
                                .fatness = random_.between(1, 99),
                                .roundsA = flip() ? random_.between(1, 9) : 0,
                                .wholeLines = flip(),
                                .handOver = flip(),
                                .wholeObjects = flip(),
                                .allowsTangles = flip(),
                                .finish = way == 1 && flip() ? &findAlgorithm(algorithm()) : nullptr};
        PictureOptions& picture = request.picture;
        picture = {maybe(glm::ivec2(1 + below(999), 1 + below(999))),
                   1 + below(9),
                   flip(),
                   flip(),
                   maybe(below(99)),
                   maybe(below(99)),
                   maybe(below(99)),
                   flip(),
                   maybe(algorithm())};
        picture.frozenEye = maybe(std::pair{point(), point()});
        picture.top = flip();
        picture.diagram = !picture.top && !picture.beside && flip();
        if (!picture.top) return request;
        picture.event = maybe(1 + below(9));
        picture.upright = flip();
        picture.labels = flip();
        return request;
    }

private:
    int below(size_t limit) { return int(random_.below(limit)); }
    bool flip() { return below(2) == 0; }
    double number() { return random_.between(-1, 1) * std::pow(10, below(24) - 12); }
    Vec3 point() { return {number(), number(), number()}; }
    std::string algorithm() { return algorithms()[below(algorithms().size())].name; }

    template <typename Value>
    std::optional<Value> maybe(Value value) {
        return flip() ? std::optional(std::move(value)) : std::nullopt;
    }

    std::string text() {
        const std::array pieces{"Küche", " ", "'", "\"", "$(true)", "-",     "--eye",
                                "3:",    "*", ",", "\\", "#2",      "[a,b]", ""};
        std::string whole;
        for (int count = 1 + below(3); count > 0; --count) whole += pieces[below(pieces.size())];
        return whole;
    }

    // Whole objects come before parts, as the window lists them.
    std::vector<ThingKey> things(int most) {
        std::vector<ThingKey> keys(below(most + 1));
        for (ThingKey& key : keys) key = {text(), flip() ? -1 : below(9)};
        std::stable_partition(keys.begin(), keys.end(), [](const ThingKey& key) { return key.part < 0; });
        return keys;
    }

    KeptHiding hiding() {
        KeptHiding kept{things(4), things(2)};
        if (flip() || kept == KeptHiding()) kept.box = {point(), point()};
        return kept;
    }

    Sun sun() {
        if (flip()) return {.direction = random_.direction(), .north = maybe(random_.between(-360, 360))};
        const double utc = 1.7e9 + below(100'000'000);
        const std::string zone = flip() ? "Australia/Adelaide" : "";
        return {.when = LocalTime{utc, offsetInZone(zone, utc).value_or(900.0 * (below(96) - 48))},
                .place = maybe(Vec2(random_.inside({Vec3(-90), Vec3(90)}))),
                .zone = zone};
    }

    Style style() {
        const CutDisplay cuts{true, maybe(Levels{below(9), flip() ? 3 : below(99)}), flip(),
                              maybe(CutColouring(below(3))),
                              flip() ? kAllCutKinds : CutKinds(random_.bits() % (bitOf(CutKind::Count) - 1))};
        return {Shading(below(4)),
                flip() ? cuts : CutDisplay(),
                flip(),
                FragmentColouring(below(5)),
                {flip() ? random_.between(0, 10) : 0, 1 + below(9)},
                flip(),
                Background(below(3)),
                flip(),
                flip(),
                flip(),
                flip(),
                flip()};
    }

    Random random_{29};
};

TEST(OneView, ARandomRequestComesBackWholeThroughAShellAndTheParser) {
    RandomRequests random;
    std::vector<RenderRequest> requests(200);
    // This stands in for the program, and prints each word and then each command's end.
    std::string script = "bspwalk() { printf '%s\\n' \"$@\" END; }\n";
    for (RenderRequest& request : requests) script += commandFor(request = random.request()) + "\n";
    const Scratch folder;
    folder.write("commands", script);
    std::istringstream lines(folder.run({"sh", "commands"}).output);

    std::set<std::string> tried{"viewpoint", "threads"};
    for (const RenderRequest& request : requests) {
        std::vector<std::string> words;
        for (std::string word; std::getline(lines, word) && word != "END";) words.push_back(word);
        const Invocation parsed = parseArguments(words);
        ASSERT_TRUE(parsed.command) << commandFor(request);
        const RenderRequest back = dynamic_cast<RenderCommand&>(*parsed.command).asked();
        ASSERT_TRUE(back == request) << commandFor(request) << "\n" << commandFor(back);
        for (const OptionValue& given : parsed.command->request.given) tried.insert(given.name);
    }
    RenderCommand command;
    for (const Option& option : command.syntax().options) EXPECT_TRUE(tried.contains(option.name)) << option.name;
}

TEST(OneView, ARandomViewComesBackWholeFromAStoredViewpoint) {
    RandomRequests random;
    ModelNotes notes;
    for (size_t i = 0; i < 200; ++i) {
        View& view = notes.viewpoints.emplace_back(Viewpoint{"one", random.view()}).view;
        // These two have no flags.
        if (view.hiding && i % 2 == 0) view.hiding->storey = {"Attic", i};
        if (view.sun && i % 5 == 0) view.sun = Sun();
    }
    const ModelNotes back = readNotes(Json::parse(notesToJson(notes).dump()));
    ASSERT_EQ(back.viewpoints.size(), notes.viewpoints.size());
    for (size_t i = 0; i < back.viewpoints.size(); ++i) {
        ASSERT_TRUE(back.viewpoints[i] == notes.viewpoints[i]) << notesToJson(notes)["viewpoints"][i];
    }
}

TEST(OneView, AValueOfALaterReleaseIsPassedOverAndKept) {
    const ModelNotes notes =
        readNotes(Json::parse(R"({"viewpoints": [{"name": "a", "shading": "x-rays", "fov": 179, "doors": 1}]})"));
    EXPECT_TRUE(notes.viewpoints.at(0).view == View{.doors = 1});
    EXPECT_EQ(notesToJson(notes)["viewpoints"][0]["shading"], "x-rays");
    EXPECT_EQ(notesToJson(notes)["viewpoints"][0]["fov"], 179);
}

TEST(Manual, ItsTableOfFlagsIsTheProgramsOwn) {
    EXPECT_EQ(readFile(BSPWALK_SOURCE "/docs/flags.md", SIZE_MAX), flagTable())
        << "Run: build/bspwalk help flags >docs/flags.md";
}

}  // namespace
}  // namespace bspwalk
