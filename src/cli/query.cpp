#include <fmt/format.h>

#include "bsp/builder.h"
#include "bsp/locator.h"
#include "bsp/object_locator.h"
#include "bsp/posed_queries.h"
#include "bsp/solid.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "io/json/plan_file.h"
#include "scene/objects.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// The options that ask something, of which a command gives one.
struct Question {
    using Pair = std::optional<std::pair<Vec3, Vec3>>;

    std::optional<Vec3> point;
    Pair ray;
    Pair line;
    Pair box;
    bool solid = false;
    bool guards = false;
    std::optional<std::string> object;
    std::optional<Vec3> objectsAt;
    Pair objectsIn;
};

Report locatePoint(const Tree& tree, const Vec3& filePoint) {
    const Vec3 point = tree.scene->frame.toScene(filePoint);
    QueryCost cost;
    const Leaf leaf = Locator(tree).locate(point, cost);
    const Solid solid(tree);
    return {{"node", leaf.parent},
            {"side", leaf.side == Side::Front ? "front" : "back"},
            {"inside", solid.openEdges() == 0 && !tree.scene->isRaisedPlan ? Report(solid.contains(point)) : Report()},
            {"nodes_visited", cost.nodesVisited}};
}

Report shoot(const Tree& tree, const Pose* pose, const Ray& ray) {
    const Scene& scene = *tree.scene;
    QueryCost cost;
    const std::optional<Hit> hit = shootPosedRay(tree, pose, ray, cost);
    Report report{{"distance", hit ? Report(hit->distance + 0.0) : Report()}};
    if (hit) {
        const Surface& surface = scene.surfaceOf(tree.fragments[hit->fragment].face);
        report.update({{"point", asList(scene.frame.toFile(ray.at(hit->distance)))},
                       {"object", scene.mesh->objects[surface.object]},
                       {"material", scene.mesh->materials[surface.material].name}});
    }
    report.update({{"nodes_visited", cost.nodesVisited}, {"fragments_checked", cost.fragmentsChecked}});
    return report;
}

std::string complaintOfOpenEdges(const Scene& scene, const Solid& solid, bool oneObject) {
    const auto [from, to, surface] = *solid.longestOpenEdge();
    const auto textOf = [&](const Vec3& point) {
        const Vec3 inFile = scene.frame.toFile(point) + 0.0;
        return fmt::format("{:.12g},{:.12g},{:.12g}", inFile.x, inFile.y, inFile.z);
    };
    const std::string& owner = scene.mesh->objects[scene.surfaces[surface].object];
    return fmt::format(
        "the {} is open, not a closed solid: {} edges have a face on one side only, the longest from {} to {}{}{}",
        oneObject ? "object" : "mesh", solid.openEdges(), textOf(from), textOf(to),
        owner.empty() ? "" : " in '" + printable(owner) + "'",
        !oneObject && scene.mesh->objects.size() > 2 ? "; --object NAME takes one object alone" : "");
}

std::shared_ptr<const Scene> chosenObject(const Mesh& mesh, const std::string& name, Progress& progress) {
    const std::vector<uint32_t> objects = objectsNamed(mesh, name);
    if (!objects.empty()) return sceneOfObjects(mesh, objects, progress);
    const auto alike = std::ranges::find_if(mesh.objects, [part = foldCase(name)](const std::string& other) {
        return foldCase(other).find(part) != std::string::npos;
    });
    throw Failure(fmt::format("there is no object '{}'{}", printable(name),
                              alike == mesh.objects.end() ? "" : ", but there is '" + printable(*alike) + "'"));
}

Report describeSolid(std::shared_ptr<const Scene> scene, const Question& query, const Recipe& recipe,
                     Progress& progress) {
    const std::optional<std::string>& object = query.object;
    if (object) scene = chosenObject(*scene->mesh, *object, progress);
    const std::shared_ptr<const Tree> built =
        buildTree(scene, *recipe.algorithm, withoutTangles(recipe.options), progress);
    const Tree& tree = *built;
    const Solid solid(tree);
    if (solid.openEdges() > 0) throw Failure(complaintOfOpenEdges(*scene, solid, object.has_value()));
    const Solid::Description description = solid.describe(progress);
    const Frame& frame = tree.scene->frame;
    Report list = Report::array();
    if (query.guards) {
        for (const Vec3& guard : description.guards) list.push_back(asList(frame.toFile(guard)));
        return {{"count", list.size()}, {"guards", list}, {"nodes_visited", tree.nodes.size()}};
    }
    for (const Plane& halfSpace : description.halfSpaces) {
        const Plane plane = frame.toFile(halfSpace);
        list.push_back(asList(plane.normal));
        list.back().push_back(plane.offset + 0.0);
    }
    return {{"formula", description.formula},
            {"halfspaces", list},
            {"volume", description.volume},
            {"nodes_visited", tree.nodes.size()}};
}

// A raised plan's first polygon and first object are the floor that we add. Without it, they are the segments.
std::vector<uint32_t> withoutFloor(const Scene& scene, std::vector<uint32_t> numbers) {
    if (scene.isRaisedPlan) std::erase(numbers, 0);
    return numbers;
}

// Its nodes are then numbered as in the plan's tree file.
Tree withoutFloor(Tree raised) {
    raised.nodes.erase(raised.nodes.begin());
    for (Node& node : raised.nodes) {
        for (uint32_t* child : {&node.front, &node.back}) *child -= *child != kNoNode;
    }
    return raised;
}

Report findObjects(const Scene& scene, const Question& query, size_t maxSize, Progress& progress) {
    const ObjectLocator locator(scene, {.forSmallRanges = query.objectsIn.has_value(), .maxSize = maxSize}, progress);
    QueryCost cost;
    const std::vector<uint32_t> objects =
        query.objectsAt ? locator.objectsContaining(*query.objectsAt, cost)
                        : locator.objectsMeeting(boxBetween(query.objectsIn->first, query.objectsIn->second), cost);
    Report names = Report::array();
    for (const uint32_t object : withoutFloor(scene, objects)) names.push_back(scene.mesh->objects[object]);
    return {{"objects", names}, {"nodes_visited", cost.nodesVisited}, {"objects_checked", cost.fragmentsChecked}};
}

Report answerFromTree(const Tree& tree, const Pose* pose, const Question& query) {
    const Frame& frame = tree.scene->frame;
    const auto rayOf = [&](const Vec3& origin, const Vec3& direction) {
        const Vec3 size = glm::abs(direction);
        return Ray{frame.toScene(origin), glm::normalize(frame.directionToScene(direction / size[greatestAxis(size)]))};
    };
    QueryCost cost;
    if (query.point) return locatePoint(tree, *query.point);
    if (query.ray) return shoot(tree, pose, rayOf(query.ray->first, query.ray->second));
    if (query.line) {
        const size_t cells =
            countCellsOnLine(tree, rayOf(query.line->first, query.line->second - query.line->first), cost);
        return {{"cells", cells}, {"nodes_visited", cost.nodesVisited}};
    }
    std::vector<uint32_t> faces = withoutFloor(
        *tree.scene, posedPolygonsMeeting(tree, pose, boxBetween(query.box->first, query.box->second), cost));
    for (uint32_t& face : faces) face -= tree.scene->isRaisedPlan;
    return {{"faces", faces}, {"nodes_visited", cost.nodesVisited}, {"fragments_checked", cost.fragmentsChecked}};
}

class QueryCommand : public Subcommand {
public:
    Syntax syntax() override {
        const OptionList own{
            pointOption("point", asked_.point, "Locate a point"),
            pointPairOption("ray", "X,Y,Z,DX,DY,DZ", asked_.ray, "Find the first face along a ray"),
            pointPairOption("line", "X,Y,Z,X,Y,Z", asked_.line, "Count the cells on the line through two points"),
            pointPairOption("box", "X,Y,Z,X,Y,Z", asked_.box, "List the faces that meet a box"),
            switchOption("solid", asked_.solid, "Give a closed solid's formula over half-spaces, and its volume"),
            switchOption("guards", asked_.guards, "Give points that together see all of a closed solid's inside"),
            wordOption("object", "NAME", asked_.object, "For --solid and --guards: only the object of this name"),
            pointOption("objects-at", asked_.objectsAt, "List the closed objects that contain a point"),
            pointPairOption("objects-in", "X,Y,Z,X,Y,Z", asked_.objectsIn, "List the objects that meet a box")};
        return {"query",
                "Answer one question from the tree",
                {"INPUT", kAModelOrPlan},
                own + inputOptions() + optionsOf(recipe_) + only(optionsOf(view_), {"time", "doors"}) + jsonOption()};
    }

    void run() override;

private:
    Report answer();

    Question asked_;
    RecipeOptions recipe_;
    View view_;
};

Report QueryCommand::answer() {
    const Question& query = asked_;
    const Recipe recipe = input.recipeFor(recipe_);
    const double time = view_.time.value_or(0);
    const bool isPlan = input.isPlan();
    if (query.solid || query.guards) {
        if (isPlan) throw Failure(input.name() + ": a plan's walls have no thickness, so it is no solid");
        const std::shared_ptr<const Scene> scene = input.loadPosedModel(view_);
        return input.work([&](Progress& progress) { return describeSolid(scene, query, recipe, progress); });
    }
    if (query.objectsAt || query.objectsIn) {
        const std::shared_ptr<const Scene> scene =
            isPlan ? input.loadTree(recipe, time)->scene : input.loadPosedModel(view_);
        return input.work(
            [&](Progress& progress) { return findObjects(*scene, query, recipe.options.maxSize, progress); });
    }
    if (isPlan) return answerFromTree(withoutFloor(*input.loadTree(recipe, time)), nullptr, query);
    // These two are about cells, which need a whole tree of the pose.
    if (query.point || query.line) {
        return answerFromTree(*input.build(input.loadPosedModel(view_), recipe), nullptr, query);
    }
    const std::shared_ptr<const Tree> tree = input.loadTree(recipe, time);
    return answerFromTree(*tree, input.poseOf(tree->scene, view_).get(), query);
}

void QueryCommand::run() {
    const Question& query = asked_;
    const std::array asked{query.point.has_value(),
                           query.ray.has_value(),
                           query.line.has_value(),
                           query.box.has_value(),
                           query.solid,
                           query.guards,
                           query.objectsAt.has_value(),
                           query.objectsIn.has_value()};
    if (std::ranges::count(asked, true) != 1) {
        throw UsageError(
            "query takes one of --point, --ray, --line, --box, --solid, --guards, --objects-at and --objects-in");
    }
    if (query.object && !query.solid && !query.guards) throw UsageError("--object goes with --solid or --guards");
    if (query.ray && query.ray->second == Vec3(0)) throw UsageError("--ray needs a direction that is not zero");
    if (query.line && query.line->first == query.line->second) throw UsageError("--line needs two different points");
    print(answer(), json_, Digits::All);
}

}  // namespace

SubcommandPointer makeQueryCommand() { return std::make_unique<QueryCommand>(); }

}  // namespace bspwalk
