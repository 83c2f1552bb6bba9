#include <algorithm>
#include <numeric>

#include "generate/demo.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "gl/references.h"
#include "gl/stage.h"
#include "paint/light/baked_light.h"
#include "support/moving.h"
#include "support/scratch.h"
#include "support/tangled.h"
#include "ui/pane.h"

namespace bspwalk {
namespace {

class Daylight : public Stage {
protected:
    Shot sunnyShot(const Scene& scene, const Vec3& eye, const Vec3& target, const Vec3& sun,
                   Shading shading = Shading::Lit) const {
        Shot shot = shotOf(scene, eye, target, shading);
        shot.sun = glm::normalize(scene.frame.directionToScene(sun));
        return shot;
    }

    static Image refinedOf(Painter& painter, const Shot& shot) {
        const Target target(shot.viewport.width, shot.viewport.height, Target::Format::Colour);
        target.bind();
        painter.refine(shot);
        painter.paintRefined(shot);
        return target.readColours();
    }

    // Against a ray from the eye, and then one toward the sun. Pixels beside an edge of either are not judged.
    static int wrongSunlight(const Scene& scene, const Shot& shot, const Image& picture) {
        const Vec3 sun = scene.frame.directionToFile(shot.sun.value());
        const Vec3 eye = scene.frame.toFile(shot.camera.eye);
        const Mesh& mesh = *scene.mesh;
        const auto opacityOf = [&](const Crossing& at) {
            return mesh.materials[mesh.polygons[at.polygon].material].opacity;
        };
        const auto sunlightAt = [&](int x, int y) {
            const Vec2 size(picture.width, picture.height);
            const Vec3 ray =
                scene.frame.directionToFile(shot.camera.rayThrough((2.0 * Vec2(x, y) + 1.0 - size) / size.y));
            const std::vector<Crossing> seen = crossingsOf(mesh, scene.triangles, eye, ray);
            const auto face = std::ranges::find(seen, 1.0, opacityOf);
            if (face == seen.end()) return 0.0;
            double share = 1;
            for (const Crossing& at :
                 crossingsOf(mesh, scene.triangles, eye + ray * (face->distance * (1 - 1e-6)), sun)) {
                share *= 1 - opacityOf(at);
            }
            return share;
        };
        int wrong = 0;
        for (int y = 0; y < picture.height; ++y) {
            for (int x = 0; x < picture.width; ++x) {
                const double got = picture.at(x, picture.height - 1 - y)[0] / 255.0;
                Vec2 range(sunlightAt(x, y));
                const auto holds = [&] { return got > range.x - 0.02 && got < range.y + 0.02; };
                for (int k = 0; k < 9 && !holds(); ++k) {
                    const double beside = sunlightAt(x + k % 3 - 1, y + k / 3 - 1);
                    range = {std::min(range.x, beside), std::max(range.y, beside)};
                }
                wrong += !holds();
            }
        }
        return wrong;
    }

    // A white floor under a sheet, which shades the middle of the picture.
    static Mesh canopy(const Material& material) {
        Mesh mesh = sheets({{{-6, 0, -6}, {6, 0, 6}}});
        mesh.up = UpAxis::Y;
        mesh.materials[0].colour = glm::vec3(0.7F);
        mesh.materials.push_back(material);
        mesh.objects.emplace_back("canopy");
        addSheet(mesh, {-2, 4, -2}, {2, 4, 2}, 1);
        return mesh;
    }
    Shot underCanopy(const Scene& scene, Shading shading = Shading::Lit) const {
        return sunnyShot(scene, {0, 3, 1}, Vec3(0), {0, 1, 0}, shading);
    }
    static Mesh closedRoom() {
        Mesh room;
        addBox(room, {{-2, 0, -2}, {2, 3, 2}});
        room.up = UpAxis::Y;
        return room;
    }
    Shot intoACorner(const Scene& scene) const { return sunnyShot(scene, {1, 1.5, 1}, {-2, 0, -2}, {1, 1, 1}); }
    static glm::ivec3 middleOf(const Image& picture) { return colourAt(picture, 80, 50); }
};

TEST_F(Daylight, SunlightEqualsCastRaysThroughAnyNumberOfPanesAndInTangles) {
    for (uint64_t seed = 1; seed <= 6; ++seed) {
        context.emplace(seed % 2 == 0 ? HeadlessContext::Api::Desktop : HeadlessContext::Api::Embedded);
        const auto place = seed % 3 == 0 ? surveyed : [](const Vec3& point) { return point; };
        const auto scene = sceneOf(transformed(randomSoup(seed, 30), place));
        Random random(seed);
        const Vec3 eye = random.direction() * 9.0;
        const Vec3 sun = place(eye + random.direction() * 7.0) - place(Vec3(0));
        Painter painter = painterOf(seed > 4 ? tangledAt(scene, 1) : treeOf(scene));
        const Shot shot = sunnyShot(*scene, place(eye), place(Vec3(0)), sun, Shading::Sunlight);
        const Image picture = refinedOf(painter, shot);
        EXPECT_LE(wrongSunlight(*scene, shot, picture), 16) << "seed " << seed;
        EXPECT_GT(std::ranges::count_if(picture.pixels, [](uint8_t share) { return share > 20 && share < 235; }), 100);
    }
}

TEST_F(Daylight, TintedGlassColoursTheLightBehindItInEveryFrame) {
    const auto floorUnder = [&](const Material& material, bool isRefined) {
        const auto scene = sceneOf(canopy(material));
        Painter painter = painterOf(treeOf(scene));
        const Shot shot = underCanopy(*scene);
        return middleOf(isRefined ? refinedOf(painter, shot) : pictureOf(painter, shot));
    };
    for (const bool isRefined : {false, true}) {
        const glm::ivec3 shade = floorUnder({}, isRefined);
        const glm::ivec3 red = floorUnder({.colour = {1, 0, 0}, .opacity = 0.5}, isRefined) - shade;
        const glm::ivec3 green = floorUnder({.colour = {0, 1, 0}, .opacity = 0.5}, isRefined) - shade;
        EXPECT_GT(red.r, red.g + 15);
        EXPECT_GT(green.g, green.r + 10);
    }
}

TEST_F(Daylight, ACutOutCastsItsShape) {
    Mesh mesh = texturedSheet({4, 1, {9, 9, 9, 255, 9, 9, 9, 255, 0, 0, 0, 0, 0, 0, 0, 0}});
    addSheet(mesh, {-3, -3, -3}, {3, 3, -3}, mesh.addMaterial("wall", glm::vec3(0.7F)));
    for (Mesh::Corner& corner : std::span(mesh.corners).subspan(4)) corner.uv = Mesh::kNone;
    const auto scene = sceneOf(mesh);
    Painter painter = painterOf(treeOf(scene));
    const Image picture = refinedOf(painter, sunnyShot(*scene, {0, 0, -1}, {0, 0, -3}, {0, 0, 1}, Shading::Sunlight));
    EXPECT_EQ(colourAt(picture, 60, 50).r, 0);
    EXPECT_EQ(colourAt(picture, 100, 50).r, 255);
}

TEST_F(Daylight, WhatIsHiddenOrCutAwayCastsNoShadowButABackThatIsLeftOutDoes) {
    const auto scene = sceneOf(canopy({.isOneSided = true}));
    Painter painter = painterOf(treeOf(scene));
    Shot shot = underCanopy(*scene, Shading::Sunlight);
    EXPECT_EQ(middleOf(pictureOf(painter, shot)).r, 0);
    shot.cutaway = {.hiddenObjects = std::make_shared<std::vector<bool>>(std::vector{false, true})};
    EXPECT_EQ(middleOf(pictureOf(painter, shot)).r, 255);
    shot.cutaway = {scene->frame.toScene(Plane{{0, 1, 0}, 3.5})};
    EXPECT_EQ(middleOf(pictureOf(painter, shot)).r, 255);
    const auto turned =
        sceneOf(transformed(canopy({.isOneSided = true}), [](const Vec3& p) { return Vec3(-p.x, p.y, p.z); }));
    Painter other = painterOf(treeOf(turned));
    EXPECT_EQ(middleOf(pictureOf(other, underCanopy(*turned, Shading::Sunlight))).r, 0);
}

TEST_F(Daylight, MapsThatArePatchedRoundMoversAreAsGoodAsNew) {
    const auto scene = sceneOf(boxesAmongWalls(4, 6));
    const auto movers = moversOfParts(*scene, 6);
    const auto tree = treeOf(scene);
    Painter kept = painterOf(tree);
    Shot shot = sunnyShot(*scene, {7, 5, 6}, Vec3(0), {1, 2, 2}, Shading::Sunlight);
    const Image atRest = pictureOf(kept, shot);
    for (uint64_t seed = 1; seed <= 5; ++seed) {
        std::vector<Moved> some;
        for (uint32_t mover = 0; mover < (seed == 4 ? 2 : 5); ++mover) {
            some.push_back(movedAtRandom(*movers, mover, mover == 0 ? 0 : seed, 0.8));
        }
        shot.pose = std::make_shared<const Pose>(movers, std::move(some));
        Progress progress;
        const auto posed = posedScene(*scene, *shot.pose, progress);
        EXPECT_LE(wrongSunlight(*posed, sunnyShot(*posed, {7, 5, 6}, Vec3(0), {1, 2, 2}), pictureOf(kept, shot)), 16)
            << seed;
    }
    shot.pose = nullptr;
    EXPECT_LT(shareDiffering(atRest, pictureOf(kept, shot), 128), 0.003);
}

// Only a software renderer's moving frames leave lookups out, so a driver that says it is a card has them all.
TEST_F(Daylight, SparingTheLookupsLosesNoSunAndNoShadow) {
    const auto scene = sceneOf(makeDemoBuilding());
    Painter sparing = painterOf(treeOf(scene));
    driver.isSoftware = false;
    Painter thorough = painterOf(treeOf(scene));
    Random random(5);
    for (int view = 0; view < 8; ++view) {
        const Vec3 eye = random.inside(view % 2 == 0 ? Box{{-12, 1, -6}, {12, 9, 6}} : Box{{-30, 9, 20}, {30, 25, 40}});
        Shot shot = sunnyShot(*scene, eye, {0, 1, 0}, {view < 4 ? -1 : 1, 0.7, 1});
        shot.viewport = driver.fit({640, 400});
        const Image picture = pictureOf(sparing, shot);
        EXPECT_LT(shareDiffering(picture, pictureOf(thorough, shot), 24), 0.012) << "view " << view;
    }
}

TEST_F(Daylight, CornersAreShadedAtRestAndOpenWallsAreNot) {
    const auto scene = sceneOf(closedRoom());
    Painter painter = painterOf(treeOf(scene));
    Shot shot = intoACorner(*scene);
    shot.creases = false;
    const Image moving = pictureOf(painter, shot);
    const Image resting = refinedOf(painter, shot);
    EXPECT_LT(middleOf(resting).g, middleOf(moving).g - 15);
    EXPECT_NEAR(colourAt(resting, 30, 15).g, colourAt(moving, 30, 15).g, 1);
    shot.sun.reset();
    EXPECT_GT(colourAt(resting, 30, 15).g, 0.88 * colourAt(pictureOf(painter, shot), 30, 15).g);
}

TEST_F(Daylight, ABakedTextureIsNotDarkenedAgain) {
    Mesh room = closedRoom();
    room.textures = {{1, 1, {150, 150, 150, 255}}};
    room.materials[0].texture = 0;
    room.uvs = {{0.5, 0.5}};
    for (Mesh::Corner& corner : room.corners) corner.uv = 0;
    EXPECT_FALSE(hasBakedLight(*sceneOf(room)));
    room.materials[0].isUnlit = true;
    const auto scene = sceneOf(room);
    Painter painter = painterOf(treeOf(scene));
    Shot shot = intoACorner(*scene);
    const Image sunny = refinedOf(painter, shot);
    shot.sun.reset();
    const Image plain = pictureOf(painter, shot);
    EXPECT_TRUE(
        std::ranges::equal(sunny.pixels, plain.pixels, [](int with, int without) { return with >= without - 1; }));
}

TEST_F(Daylight, AnAtlasIsTakenForBakedAndATextureThatRepeatsIsNot) {
    Mesh scan = ball(16);
    scan.textures = {{1, 1, {150, 150, 150, 255}}};
    scan.materials[0].texture = 0;
    const Box box = boxAround(scan.positions);
    for (const Vec3& point : scan.positions) scan.uvs.emplace_back(0.6 * Vec2((point - box.low) / box.size()));
    for (Mesh::Corner& corner : scan.corners) corner.uv = corner.position;
    EXPECT_TRUE(hasBakedLight(*sceneOf(scan)));
    scan.materials[0].textureScale = glm::vec2(5);
    EXPECT_FALSE(hasBakedLight(*sceneOf(scan)));
}

TEST_F(Daylight, AGroundTakesTheShadowOnlyInLitShadingAndUnderTheSky) {
    Mesh block;
    addBox(block, {{-1, 0, -1}, {1, 3, 1}});
    block.up = UpAxis::Y;
    const auto scene = sceneOf(block);
    Painter painter = painterOf(treeOf(scene));
    Shot shot = sunnyShot(*scene, {3, 8, 4}, {3, 0, 0}, {-1, 1, 0});
    for (const Image& picture : {pictureOf(painter, shot), refinedOf(painter, shot)}) {
        EXPECT_LT(middleOf(picture).g, colourAt(picture, 130, 50).g - 30);
    }
    shot.background = glm::vec3(1);
    EXPECT_EQ(middleOf(refinedOf(painter, shot)), glm::ivec3(255));
    shot.background.reset();
    shot.style.shading = Shading::Flat;
    EXPECT_EQ(middleOf(refinedOf(painter, shot)), glm::ivec3(0));
}

TEST_F(Daylight, AViewAtRestComesToTheRefinedPictureWithoutAJump) {
    const auto scene = sceneOf(makeDemoBuilding());
    Progress progress;
    const auto model = makePaintModel(treeOf(scene), progress);
    const Shot shot = sunnyShot(*scene, {4.5, 5.3, 5.4}, {-3, 4.4, -4}, {-1, 1, 1});
    DisplayedTree displayed(model);
    displayed.update(shot);
    RenderResources resources(driver);
    const auto brightnessOf = [](const Image& picture) {
        return std::reduce(picture.pixels.begin(), picture.pixels.end(), 0.0) / double(picture.pixels.size());
    };
    Pane pane(driver);
    pane.update(displayed, nullptr, shot, resources);
    const double first = brightnessOf(pane.picture()->readColours());
    double last = first;
    while (!pane.settled()) {
        pane.update(displayed, nullptr, shot, resources);
        const double now = brightnessOf(pane.picture()->readColours());
        EXPECT_NEAR(now, last, 0.4);
        last = now;
    }
    Painter painter = painterOf(treeOf(scene));
    const double refined = brightnessOf(refinedOf(painter, shot));
    EXPECT_NEAR(last, refined, 0.3);
    EXPECT_GT(first, refined + 0.6);
}

}  // namespace
}  // namespace bspwalk
