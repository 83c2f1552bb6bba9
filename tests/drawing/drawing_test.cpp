#include "drawing/drawing.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>

#include "drawing/linework.h"
#include "drawing/paper.h"
#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "geometry/region.h"
#include "support/scenes.h"
#include "support/scratch.h"
#include "support/tangled.h"

namespace bspwalk {
namespace {

using SheetPaths = std::vector<Polyline>;

SheetPaths pathsIn(std::span<const DrawingSheet::Layer> layers, std::initializer_list<std::string_view> names) {
    SheetPaths paths;
    for (const DrawingSheet::Layer& layer : layers) {
        if (std::ranges::count(names, layer.name) > 0) {
            paths.insert(paths.end(), layer.paths.begin(), layer.paths.end());
        }
    }
    return paths;
}

SheetPaths edgesIn(std::span<const DrawingSheet::Layer> layers) { return pathsIn(layers, {"edges", "profiles"}); }

double lengthOfPaths(const SheetPaths& paths) {
    double sum = 0;
    for (const Polyline& path : paths) {
        for (size_t i = 1; i < path.size(); ++i) sum += glm::distance(path[i - 1], path[i]);
    }
    return sum;
}

double filledArea(const DrawingSheet& sheet, std::string_view layer) {
    double sum = 0;
    for (const Polyline& path : pathsIn(sheet.layers, {layer})) sum += signedArea(path);
    return sum;
}

Box boxOfPaths(const SheetPaths& paths) {
    Box box;
    for (const Polyline& path : paths) {
        for (const Vec2& point : path) box.add(Vec3(point, 0));
    }
    return box;
}

double distanceToPaths(const Vec3& point, const SheetPaths& paths) {
    double least = kInfinity;
    for (const Polyline& path : paths) {
        least = std::min(least, distanceToSegment({Vec2(point), 0}, {path[0], 0}, {path[1], 0}));
    }
    return least;
}

const DrawingSheet::Text* textOnSheet(const DrawingSheet& sheet, std::string_view words) {
    const auto text = std::ranges::find(sheet.texts, words, &DrawingSheet::Text::words);
    return text == sheet.texts.end() ? nullptr : &*text;
}

DrawingSheet sheetOf(const std::shared_ptr<const Scene>& scene, DrawingRequest request) {
    Progress progress;
    if (!request.scale) request.scale = 100;
    return makeDrawing(*treeOf(scene), request, progress);
}

void addNamedBox(Mesh& mesh, const char* name, const Box& box, std::span<const Box> holes = {}, uint32_t material = 0) {
    mesh.objects.emplace_back(name);
    addBox(mesh, box, material, holes);
}

// 8 by 6 metres and Z-up, on a wide site. The door is in the south wall, and the window in the north one.
Mesh cottage() {
    Mesh mesh{.up = UpAxis::Z, .metresToAUnit = 1};
    addNamedBox(mesh, "IfcWall", {{0, 0, 0}, {8, 6, 3}},
                std::array{Box{{0.5, 0.5, -1}, {7.5, 5.5, 4}}, Box{{1, -1, -1}, {2, 1, 2}}, Box{{4, 5, 1}, {6, 7, 2}}});
    addNamedBox(mesh, "IfcDoor", {{1, 0.2, 0}, {2, 0.3, 2}});
    addNamedBox(mesh, "IfcWindow", {{4, 5.7, 1}, {6, 5.75, 2}}, {}, mesh.addMaterial("glass", glm::vec3(1), 0.3));
    addNamedBox(mesh, "IfcSlab", {{0, 0, 3}, {8, 6, 3.2}});
    addNamedBox(mesh, "IfcSite", {{-90, -90, -1}, {90, 90, 0}});
    mesh.facts.storeys = {{"Ground", 0}, {"Roof", 3.2}};
    return mesh;
}

constexpr double kCottageWalls = 100 * (8 * 6 - 7 * 5 - 0.5 - 1);  // in square millimetres, at 1:100

void addRoom(Mesh& mesh, const std::string& name, const Box& box) {
    mesh.facts.rooms.push_back({name, name, 0, box.size().x * box.size().y, box});
}

TEST(Drawing, APlanIsTrueToScaleAndTellsWallsFromDoorsAndGlass) {
    const DrawingSheet sheet = sheetOf(sceneOf(cottage()), {});
    EXPECT_EQ(sheet.paper, "A4");
    EXPECT_EQ(sheet.caption, "Plan: Ground");
    const SheetPaths outline = pathsIn(sheet.layers, {"heavy-cuts"});
    EXPECT_LT(glm::distance(boxOfPaths(outline).size(), Vec3(80, 60, 0)), 0.01);
    EXPECT_NEAR(lengthOfPaths(outline), 10 * (28 + 24 - 2 * 3 + 4 * 0.5), 0.3);
    EXPECT_NEAR(filledArea(sheet, "cut-structure"), kCottageWalls, 0.01);
    EXPECT_NEAR(filledArea(sheet, "cut-fittings"), 10, 0.01);
    EXPECT_NEAR(filledArea(sheet, "cut-glass"), 10, 0.01);
    // The door is at the bottom left, and of all else only the sill's two edges are seen.
    const Vec3 door = boxOfPaths(pathsIn(sheet.layers, {"cut-fittings"})).centre() - boxOfPaths(outline).low;
    EXPECT_LT(glm::distance(door, Vec3(15, 57.5, 0)), 0.01);
    EXPECT_NEAR(lengthOfPaths(edgesIn(sheet.layers)), 40, 0.1);
}

TEST(Drawing, APlanFollowsTheBuildingsAxesAndTheNorthArrowTurns) {
    const auto scene = sceneOf(transformed(cottage(), [](const Vec3& p) {
        return 1000.0 * rotate(p, {0, 0, 1}, 0.3);
    }));
    for (const double north : {0.0, 90.0}) {
        const DrawingSheet sheet = sheetOf(scene, {.metresToAUnit = 0.001, .north = north});
        EXPECT_LT(glm::distance(boxOfPaths(pathsIn(sheet.layers, {"heavy-cuts"})).size(), Vec3(80, 60, 0)), 0.01);
        const Polyline needle = pathsIn(sheet.layers, {"title-fills"})[0];
        const Vec2 way = needle[0] - needle[2];
        EXPECT_NEAR(std::atan2(way.x, -way.y), 0.3 + north * std::numbers::pi / 180, 1e-6);
    }
}

TEST(Drawing, AnElevationShowsTheSideThatFacesThatWay) {
    Mesh mesh = cottage();
    addNamedBox(mesh, "IfcSite", {{-90, -90, 0}, {90, -60, 2.5}});  // a hill, which must not hide the door
    const auto scene = sceneOf(mesh);
    const auto inkOf = [&](Compass side, double north) {
        const DrawingSheet sheet = sheetOf(scene, {.view = side, .north = north});
        EXPECT_EQ(filledArea(sheet, "cut-structure"), 0);
        return lengthOfPaths(pathsIn(sheet.layers, {"edges"}));
    };
    // The door's three sides, or the window's four. The roof is flush with the walls.
    EXPECT_NEAR(inkOf(Compass::South, 0), 50, 0.2);
    EXPECT_NEAR(inkOf(Compass::North, 0), 60, 0.2);
    EXPECT_EQ(inkOf(Compass::East, 0), 0);
    EXPECT_NEAR(inkOf(Compass::East, 100), 50, 0.2);
}

TEST(Drawing, ABallHasItsOutlineAndNoFacets) {
    const auto scene = sceneOf(ball(24));
    const SheetPaths edges = edgesIn(sheetOf(scene, {.view = Compass::South, .scale = 20}).layers);
    const Box box = boxOfPaths(edges);
    const double radius = scene->bounds.size().x * 25;
    for (const Polyline& edge : edges) {
        for (const Vec2& end : edge) EXPECT_NEAR(glm::distance(end, Vec2(box.centre())) / radius, 1, 0.02);
    }
    for (int step = 0; step < 100; ++step) {
        EXPECT_LT(distanceToPaths(box.centre() + rotate({radius, 0, 0}, {0, 0, 1}, 0.063 * step), edges),
                  0.02 * radius);
    }
}

TEST(Drawing, HiddenObjectsAndPartsAndAllOutsideTheBoxAreLeftOut) {
    const auto scene = sceneOf(cottage());
    const auto door = std::ranges::find(scene->surfaces, 2, &Surface::object);
    std::vector<bool> parts(scene->partCount);
    parts[door->part] = true;
    for (const DrawingRequest& request :
         {DrawingRequest{.hiddenObjects = {false, false, true}}, DrawingRequest{.hiddenParts = parts}}) {
        const DrawingSheet sheet = sheetOf(scene, request);
        EXPECT_EQ(filledArea(sheet, "cut-fittings"), 0);
        EXPECT_NEAR(filledArea(sheet, "cut-structure"), kCottageWalls, 0.01);
        EXPECT_NEAR(lengthOfPaths(edgesIn(sheet.layers)), 40, 0.1);
    }
    const Box box = boxBetween(scene->frame.toScene(Vec3(-1, 2, 0.5)), scene->frame.toScene(Vec3(3, 6, 4)));
    EXPECT_NEAR(filledArea(sheetOf(scene, {.box = box}), "cut-structure"), 100 * (0.5 * 4 + 2.5 * 0.5), 1.5);
    EXPECT_NEAR(filledArea(sheetOf(scene, {.view = Compass::South, .box = box}), "cut-structure"),
                100 * (0.5 * 2.5 + 3 * 0.2), 1.5);
    EXPECT_EQ(filledArea(sheetOf(scene, {.view = Compass::North, .box = box}), "cut-structure"), 0);
    EXPECT_TRUE(mentions(failureOf([&] { sheetOf(scene, {.view = Plane{{0, 0, 1}, -50}}); }), {"nothing to draw"}));
}

TEST(Drawing, AFaintZoneBlanksNothingOut) {
    Mesh mesh = cottage();
    addNamedBox(mesh, "IfcDoor", {{-2, -2, 0}, {4, 3, 2.5}}, {}, mesh.addMaterial("zone", glm::vec3(1), 0.1));
    const DrawingSheet sheet = sheetOf(sceneOf(mesh), {});
    EXPECT_NEAR(filledArea(sheet, "cut-glass"), 10, 0.01);
    EXPECT_NEAR(filledArea(sheet, "cut-fittings"), 10, 0.01);
}

TEST(Drawing, ADoorSwingsOnThePlanThatCutsIt) {
    const auto scene = sceneOf(cottage());
    DrawingRequest request{.swings = {{scene->frame.toScene(Vec3(1, 0.3, 0)), {1, 0, 0}, std::numbers::pi / 2, 2}}};
    const DrawingSheet sheet = sheetOf(scene, request);
    const Vec2 corner = boxOfPaths(pathsIn(sheet.layers, {"heavy-cuts"})).low;
    const SheetPaths leaves = pathsIn(sheet.layers, {"door-leaves"});
    ASSERT_EQ(leaves.size(), 1);
    EXPECT_LT(glm::distance(leaves[0][0] - corner, Vec2(10, 57)), 0.01);
    EXPECT_LT(glm::distance(leaves[0][1] - corner, Vec2(10, 47)), 0.01);
    EXPECT_NEAR(lengthOfPaths(pathsIn(sheet.layers, {"door-swings"})), 5 * std::numbers::pi, 0.01);
    request.view = DrawingRequest::StoreyPlan{"Roof"};
    EXPECT_TRUE(pathsIn(sheetOf(scene, request).layers, {"door-swings"}).empty());
}

TEST(Drawing, ADimensionIsDrawnWhereItIsSeenAtItsTrueLength) {
    const auto scene = sceneOf(cottage());
    DrawingRequest request;
    for (const auto& [from, to, text] : {std::tuple(Vec3(1, 0, 0), Vec3(2, 0, 0), "door"),
                                         {Vec3(0, 0, 0), Vec3(0, 0, 3.2), "height"},
                                         {Vec3(4, 6, 1), Vec3(6, 6, 1), "window"},
                                         {Vec3(0, 0, 3.2), Vec3(0, 6, 3.2), "roof"}}) {
        request.dimensions.push_back({scene->frame.toScene(from), scene->frame.toScene(to), text});
    }
    const auto drawnIn = [&](decltype(request.view) view) {
        request.view = std::move(view);
        const DrawingSheet sheet = sheetOf(scene, request);
        std::string drawn;
        for (const DrawingRequest::Measurement& dimension : request.dimensions) {
            const DrawingSheet::Text* text = textOnSheet(sheet, dimension.text);
            if (text == nullptr) continue;
            drawn += dimension.text + " ";
            const SheetPaths lines = pathsIn(sheet.layers, {"dimensions", "dimension-ticks"});
            EXPECT_GT(distanceToPaths({text->place, 0}, lines), 1);
            EXPECT_LT(distanceToPaths({text->place, 0}, lines), 2);
        }
        EXPECT_EQ(pathsIn(sheet.layers, {"dimension-ticks"}).size(), 2 * std::ranges::count(drawn, ' '));
        return drawn;
    };
    EXPECT_EQ(drawnIn(DrawingRequest::StoreyPlan{"Ground"}), "door window ");
    EXPECT_EQ(drawnIn(DrawingRequest::StoreyPlan{"Roof"}), "roof ");
    EXPECT_EQ(drawnIn(Compass::South), "door height ");
}

TEST(Drawing, RoomsAreNamedInsideThemselvesAndNoTextsCollide) {
    Mesh mesh = cottage();
    addRoom(mesh, "Küche", {{0.5, 0.5, 0}, {4, 5.5, 3}});
    addRoom(mesh, "Alcove", {{0.5, 2, 0}, {4, 4, 3}});
    for (int i = 0; i < 5; ++i) {
        addRoom(mesh, "Broom cupboard " + std::to_string(i), {{4 + 0.7 * i, 0.5, 0}, {4.7 + 0.7 * i, 5.5, 3}});
    }
    const auto scene = sceneOf(mesh);
    const DrawingSheet sheet = sheetOf(scene, {});
    EXPECT_TRUE(sheet.warnings.empty());
    EXPECT_NE(textOnSheet(sheet, "17.5 m²"), nullptr);
    const Vec3 corner = boxOfPaths(pathsIn(sheet.layers, {"heavy-cuts"})).low;
    for (const Room& room : mesh.facts.rooms) {
        const DrawingSheet::Text* text = textOnSheet(sheet, room.name);
        ASSERT_NE(text, nullptr) << room.name;
        const auto onSheet = [&](const Vec3& p) { return corner + Vec3(10 * p.x, 60 - 10 * p.y, 0); };
        EXPECT_TRUE(boxBetween(onSheet(room.box.low), onSheet(room.box.high)).grown(0.01).contains(boxOfText(*text)))
            << room.name;
    }
    for (const DrawingSheet::Text& a : sheet.texts) {
        for (const DrawingSheet::Text& b : sheet.texts) {
            EXPECT_TRUE(&a == &b || !boxOfText(a).meets(boxOfText(b))) << a.words << " and " << b.words;
        }
    }
    const DrawingSheet section = sheetOf(scene, {.view = scene->frame.toScene(Plane{{0, -1, 0}, -1}), .north = 0});
    EXPECT_EQ(section.caption, "Section, looking north");
    EXPECT_NE(textOnSheet(section, "Küche"), nullptr);
    EXPECT_EQ(textOnSheet(section, "Alcove"), nullptr);
    EXPECT_NE(textOnSheet(section, "Roof +3.20"), nullptr);
    EXPECT_FALSE(sheetOf(scene, {.scale = 2000}).warnings.empty());
}

TEST(Drawing, TheScaleAndThePaperAreFittedToEachOther) {
    const auto fit = [](const std::optional<std::string>& paper, std::optional<double> scale) {
        return fitPaper({30'000, 10'000}, {30, 50}, paper, scale);
    };
    EXPECT_EQ(fit({}, {}).name, "A3");
    EXPECT_EQ(fit({}, {}).scale, 100);
    EXPECT_EQ(fit("a4", {}).scale, 200);
    EXPECT_EQ(fit({}, 50).name, "A1");
    EXPECT_EQ(fitPaper({10'000, 30'000}, {30, 50}, {}, {}).size, Vec2(297, 420));
    EXPECT_TRUE(mentions(failureOf([&] { fit("A4", 50); }), {"600 by 200 mm", "not fit A4", "1:200, or on A1"}));
    EXPECT_TRUE(mentions(failureOf([&] { fit({}, 1); }), {"not fit A0", "at 1:50"}));
    EXPECT_TRUE(mentions(failureOf([&] { fit("B5", 1); }), {"'B5'", "A4, A3"}));
}

TEST(Drawing, CanBeCancelled) {
    Progress progress;
    progress.cancel();
    EXPECT_THROW(makeDrawing(*treeOf(sceneOf(cottage())), {}, progress), Cancelled);
}

// A soup's lines as seen from a random direction, and the faces that rays through the paper meet first.
struct SoupDrawing {
    Mesh mesh;
    std::vector<Triangle> triangles = triangulate(mesh);
    std::shared_ptr<const Scene> scene = sceneOf(mesh);
    DrawingRequest request;
    DrawingView view{*scene, request};
    SheetPaths lines;

    SoupDrawing(uint64_t seed, bool isTangled)
        : mesh(randomSoup(seed, 40)), request{.view = Plane{Random(seed).direction(), 100}} {
        view.magnification = 10;
        const Roles roles(*scene, request, false);
        Progress progress;
        const Sight sight = lookAt(*(isTangled ? tangledAt(scene, 2) : treeOf(scene)), view, roles,
                                   paperBox(Vec2(-200), Vec2(200)), progress);
        lines = edgesIn(lineworkOf({*scene, view, roles, sight, 1}, progress));
    }

    uint32_t polygonAt(const Vec2& place) const {
        const std::vector<Crossing> crossings = crossingsOf(mesh, triangles, scene->frame.toFile(view.onCut(place)),
                                                            scene->frame.directionToFile(-view.toward));
        return crossings.empty() ? Mesh::kNone : crossings[0].polygon;
    }

    // A point between two others at which one face gives way to another, unless either is a mere sliver there.
    std::optional<Vec2> borderBetween(Vec2 from, Vec2 to) const {
        const Vec2 step = glm::normalize(to - from) * kFinePen;
        const uint32_t first = polygonAt(from);
        if (first == polygonAt(to)) return std::nullopt;
        while (glm::distance(from, to) > 1e-4) (polygonAt((from + to) / 2.0) == first ? from : to) = (from + to) / 2.0;
        if (polygonAt(from - step) != first || polygonAt(to + step) != polygonAt(to)) return std::nullopt;
        return from;
    }

    bool hasBorderNear(const Vec2& place) const {
        const uint32_t own = polygonAt(place);
        for (int step = 0; step < 400; ++step) {
            if (polygonAt(place + Vec2(rotate({kFinePen / 2, 0, 0}, {0, 0, 1}, 2.4 * step))) != own) return true;
        }
        return false;
    }
};

TEST(Drawing, LinesAreWhereRaysSayThatOneFaceGivesWayToAnother) {
    for (uint64_t seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        const SoupDrawing soup(seed, seed % 2 == 0);
        Random random(seed);
        int borders = 0;
        for (int i = 0; i < 250; ++i) {
            const Box middle = paperBox(Vec2(-50), Vec2(50));
            if (const std::optional<Vec2> border = soup.borderBetween(random.inside(middle), random.inside(middle))) {
                ++borders;
                ASSERT_LT(distanceToPaths({*border, 0}, soup.lines), kFinePen / 2);
            }
        }
        EXPECT_GT(borders, 100);
        for (const Polyline& line : soup.lines) {
            ASSERT_TRUE(soup.hasBorderNear(glm::mix(line[0], line[1], random.between(0, 1))));
        }
    }
}

}  // namespace
}  // namespace bspwalk
