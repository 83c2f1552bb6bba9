#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "scene/objects.h"
#include "scene/thing_keys.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

Mesh tiledFloor(int side, const std::function<bool(int, int)>& hasTile) {
    Mesh mesh;
    for (int i = 0; i < side * side; ++i) {
        if (hasTile(i % side, i / side)) addSheet(mesh, {i % side, 0, i / side}, {i % side + 1, 0, i / side + 1});
    }
    return mesh;
}

TEST(Merge, AGridBecomesOneRectangle) {
    const auto scene = sceneOf(tiledFloor(30, [](int, int) { return true; }));
    EXPECT_EQ(scene->faces.size(), 1);
    EXPECT_TRUE(scene->isRectangle(0));
}

TEST(Merge, RandomTilingsGiveConvexFacesThatCoverEachTileOnce) {
    for (uint64_t seed = 0; seed < 40; ++seed) {
        const auto hasTile = [&](int x, int z) { return mixBits(seed, 100 * x + z) % 5 != 0; };
        // A shear keeps the outline from following the axes.
        const auto shear = [&](const Vec3& p) { return Vec3(p.x + (seed % 2 == 0 ? 0 : 0.05 * p.z * p.z), 0, p.z); };
        const auto scene = sceneOf(transformed(tiledFloor(8, hasTile), shear));
        for (int i = 0; i < 64; ++i) {
            const Vec3 point = scene->frame.toScene(shear({i % 8 + 0.37, 0, std::floor(i / 8.0) + 0.61}));
            int layers = 0;
            for (uint32_t face = 0; face < scene->faces.size(); ++face) {
                layers += covers(scene->cornersOf(face), scene->planeOf(face).normal, point, 0);
            }
            ASSERT_EQ(layers, hasTile(i % 8, i / 8)) << "seed " << seed;
        }
        EXPECT_NEAR(areaOf(*scene), areaOf(*scene->mesh), 1e-9);
    }
}

TEST(Merge, KeepsMaterialsTextureSeamsAndDuplicatesApart) {
    Mesh materials = sheets({{{0, 0, 0}, {1, 0, 1}}, {{1, 0, 0}, {2, 0, 1}}});
    Mesh continuous = materials;
    materials.polygons[1].material = materials.addMaterial("other", {1, 0, 0});
    EXPECT_EQ(sceneOf(materials)->faces.size(), 2);

    continuous.textures.push_back({1, 1, {0, 0, 0, 255}});
    continuous.materials[0].texture = 0;
    for (Mesh::Corner& corner : continuous.corners) {
        corner.uv = corner.position;
        continuous.uvs.emplace_back(continuous.positions[corner.position].x, continuous.positions[corner.position].z);
    }
    Mesh seamed = continuous;
    for (size_t i = 4; i < 8; ++i) seamed.uvs[i].x += 0.25F;
    const auto whole = sceneOf(continuous);
    EXPECT_EQ(whole->faces.size(), 1);
    EXPECT_NEAR(whole->attributesAt(0, whole->frame.toScene({1.5, 0, 0.25})).uv.x, 1.5, 1e-6);
    EXPECT_EQ(sceneOf(seamed)->faces.size(), 2);

    const auto doubled = sceneOf(sheets({{{0, 0, 0}, {1, 0, 1}}, {{0, 0, 0}, {1, 0, 1}}}));
    EXPECT_EQ(doubled->faces.size(), 2);
    EXPECT_DOUBLE_EQ(areaOf(*doubled), 2);
}

TEST(Parts, ALeafThatIsFlushWithItsFrameDoesNotFuseWithIt) {
    const auto doorOf = [](int leaves) {
        Mesh mesh;
        for (int i = 0; i < leaves; ++i) {
            const auto first = uint32_t(mesh.corners.size());
            addBox(mesh, {{i, 0, 0}, {i + 1, 2, 0.1}});
            for (uint32_t corner = first; corner < mesh.corners.size(); ++corner) {
                uint32_t& position = mesh.corners[corner].position;
                position = std::find(mesh.positions.begin() + first, mesh.positions.end(), mesh.positions[position]) -
                           mesh.positions.begin();
            }
        }
        return sceneOf(mesh);
    };
    EXPECT_EQ(doorOf(2)->partCount, 2U);
    EXPECT_EQ(doorOf(2)->faces.size(), 12U);
    // So many would lose a merge for every few triangles.
    EXPECT_EQ(doorOf(40)->partCount, 1U);
}

TEST(Parts, AFilesOwnItemsAreKeptApartAndTogether) {
    Mesh mesh = tiledFloor(3, [](int /*x*/, int z) { return z == 0; });
    for (size_t i = 0; i < 3; ++i) mesh.polygons[i].item = 1 + i % 2;
    const auto scene = sceneOf(mesh);
    ASSERT_EQ(scene->surfaces.size(), 3U);
    EXPECT_EQ(scene->partCount, 2U);
    EXPECT_EQ(scene->surfaces[0].part, scene->surfaces[2].part);
}

TEST(Parts, KeysDifferThoughNamesRepeat) {
    const Mesh mesh{.objects = {"", "door", "door#2", "door", "wall", "door#3"}};
    EXPECT_EQ(keysOfObjects(mesh), (std::vector<std::string>{"", "door", "door#2", "door#3", "wall", "door#3#2"}));
}

}  // namespace
}  // namespace bspwalk
