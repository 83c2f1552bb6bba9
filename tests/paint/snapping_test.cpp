#include "paint/inspect/snapping.h"

#include <gtest/gtest.h>

#include "generate/shapes.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

class Snapping : public testing::Test {
protected:
    void show(const Mesh& mesh, const Camera& camera, const std::optional<Plane>& section = {}) {
        const auto scene = sceneOf(mesh);
        Progress progress;
        frame_ = scene->frame;
        shot_ = {.camera = camera, .viewport = {400, 400}};
        shot_.camera.eye = frame_.toScene(camera.eye);
        shot_.camera.target = frame_.toScene(camera.target);
        if (section) shot_.cutaway.section = frame_.toScene(*section);
        displayed_.emplace(makePaintModel(treeOf(scene), progress)).update(shot_);
    }
    Snap snapAt(const Vec3& point) const {
        return snapToModel(displayed_.value(), shot_.camera, shot_.camera.placeOf(frame_.toScene(point)).value(), 0.04)
            .value();
    }
    Vec3 inFile(const Snap& snap) const { return frame_.toFile(snap.point); }
    // Negative if an end is not snapped.
    double measure(const Vec3& from, const Vec3& to) const {
        const auto [a, b] = squaredUp(snapAt(from), snapAt(to), shot_.camera);
        return glm::distance(a.point, b.point) * (a.to == Snap::To::Nothing || b.to == Snap::To::Nothing ? -1 : 1);
    }

    // A wall 0.6 thick with a doorway of 0.885, on a floor.
    static Mesh wallOnAFloor() {
        Mesh mesh{.up = UpAxis::Y};
        addBox(mesh, {{-3, 0, -0.3}, {3, 3, 0.3}}, 0, std::array{Box{{0, -1, -1}, {0.885, 2, 1}}});
        mesh.objects.emplace_back("floor");
        addBox(mesh, {{-4, -0.2, -4}, {4, 0, 4}});
        mesh.objects.emplace_back("pipe in the wall");
        addBox(mesh, {{-0.2, 0.1, -0.05}, {-0.12, 0.5, 0.05}});
        return mesh;
    }

private:
    Frame frame_;
    Shot shot_;
    std::optional<DisplayedTree> displayed_;
};

TEST_F(Snapping, TakesANearCornerThatShowsThenAnEdgeAndThenTheFace) {
    Mesh mesh;
    addBox(mesh, {Vec3(-1), Vec3(1)});
    show(mesh, {{0, 0, 5}, Vec3(0)});
    EXPECT_EQ(snapAt({0.97, 0.97, 1}).to, Snap::To::Corner);
    EXPECT_LT(glm::distance(inFile(snapAt({0.97, 0.97, 1})), Vec3(1)), 1e-6);
    EXPECT_EQ(snapAt({0.97, 0.3, 1}).to, Snap::To::Edge);
    EXPECT_NEAR(inFile(snapAt({0.97, 0.3, 1})).x, 1, 1e-6);
    EXPECT_EQ(snapAt({1, 1, -1}).to, Snap::To::Face);
    EXPECT_LT(glm::distance(inFile(snapAt({1, 1, -1})), {4.0 / 6, 4.0 / 6, 1}), 1e-6);
}

TEST_F(Snapping, InAPlanADoorwayReadsTrueFromCornersOrFromJambs) {
    show(wallOnAFloor(), {{0, 4, 0}, {0, 0, 0}, {0, 1, 0}, 60, true}, Plane{{0, 1, 0}, 1.2});
    EXPECT_NEAR(measure({0.04, 0, 0.27}, {0.86, 0, 0.33}), 0.885, 1e-6);
    EXPECT_NEAR(measure({0.03, 0, 0.08}, {0.86, 0, -0.06}), 0.885, 1e-6);
    EXPECT_NEAR(measure({0.03, 0, 0.28}, {0.9, 0, 0.1}), 0.885, 1e-6);
    EXPECT_LT(measure({0.03, 0, 0.28}, {1.5, 0, 1.5}), 0);
    EXPECT_EQ(snapAt({-0.2, 0, 0.05}).to, Snap::To::Nothing) << "what the fill covers is not seen";
}

TEST_F(Snapping, TwoFacesAreMeasuredSquarelyOnlyIfTheLineNearlyIs) {
    show(wallOnAFloor(), {{0.44, 1, 1.2}, {0.44, 1, 0}, {0, 1, 0}, 90});
    EXPECT_NEAR(measure({0, 1, 0}, {0.885, 1.2, 0.05}), 0.885, 1e-6);
    EXPECT_LT(measure({0, 0.5, 0}, {0.885, 1.5, 0}), -1.3);
}

}  // namespace
}  // namespace bspwalk
