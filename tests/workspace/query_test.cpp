#include "export/meshes/obj_writer.h"
#include "generate/shapes.h"
#include "workspace/desk.h"

namespace bspwalk {
namespace {

class Querying : public Desk {
protected:
    void ask(QueryKind kind, std::initializer_list<Vec3> points, double margin = 0) {
        act(ShowTab{Tab::Query});
        act(SetQuery{kind, margin});
        for (const Vec3& point : points) clickOn(point);
        finishJobs();
    }
    const QueryAnswer& answer() const { return model().query.answer.value(); }
};

TEST_F(Querying, ARaysCellsAreLitInTurnUpToTheOneThatItEndsIn) {
    open("room.obj");
    ask(QueryKind::Ray, {{-3, 2.5, 0}});
    EXPECT_EQ(shown().view.selection.node, kNoNode);
    EXPECT_LT(
        glm::distance(shown().scene().frame.toFile(answer().ray.at(answer().hit.value().distance)), Vec3(-3, 2.5, 0)),
        1e-6);
    ASSERT_GE(answer().cells.size(), 2);
    const auto& [visit, shape] = answer().cells.back();
    for (const Polytope::Wall& wall : shape.walls()) {
        EXPECT_GT(wall.plane.signedDistance(answer().ray.at(visit.stretch.to - 1e-3)), 0);
    }
    EXPECT_FALSE(answer().cells.back().shape.empty());
    EXPECT_EQ(int(model().query.cellsLit), 1);
    while (model().query.playing) workspace.step(0.1);
    EXPECT_EQ(model().query.cellsLit, answer().cells.size());
}

TEST_F(Querying, AnotherAlgorithmIsAskedTheSameLine) {
    open("room.obj");
    ask(QueryKind::Line, {{-3, 2.5, 0}, {0, 1, 2}});
    const Ray line = answer().ray;
    act(ChooseAlgorithm{&findAlgorithm("de-berg")});
    finishNextJob();
    EXPECT_FALSE(model().query.answer);
    finishJobs();
    QueryCost cost;
    EXPECT_EQ(answer().cells.size(), countCellsOnLine(shown().tree(), line, cost));
}

TEST_F(Querying, ABoxFindsTheFacesThatItMeets) {
    open("room.obj");
    ask(QueryKind::Box, {{-0.5, 1, 2}, {0.5, 1.5, 2}}, 0.1);
    EXPECT_EQ(answer().faceCount, 1);
    ask(QueryKind::Box, {}, 1.2);
    EXPECT_EQ(answer().faceCount, 2);
}

TEST_F(Querying, ASolidGetsGuardsInsideItAndAnOpenObjectItsLongestOpenEdge) {
    Mesh mesh;
    mesh.objects.emplace_back("block");
    addBox(mesh, {{10, 0, 0}, {12, 1, 3}});
    mesh.objects.emplace_back("sheet");
    mesh.addPolygon(std::array<Vec3, 3>{{{0, 0, 0}, {4, 0, 0}, {0, 3, 0}}});
    writeObj("two.obj", mesh);
    open("two.obj");
    const Frame& frame = shown().scene().frame;
    ask(QueryKind::Guards, {{11, 1, 1}});
    ASSERT_FALSE(answer().guards.empty());
    for (const Vec3& guard : answer().guards) EXPECT_TRUE((Box{{10, 0, 0}, {12, 1, 3}}.contains(frame.toFile(guard))));
    EXPECT_NEAR(answer().volume, 6, 1e-9);
    ask(QueryKind::Guards, {{1, 1, 0}});
    EXPECT_EQ(answer().openEdges, 3);
    EXPECT_NEAR(glm::distance(answer().longestOpenEdge[0], answer().longestOpenEdge[1]), 5, 1e-6);
}

}  // namespace
}  // namespace bspwalk
