#include <gtest/gtest.h>

#include <atomic>
#include <list>
#include <nlohmann/json.hpp>
#include <thread>

#include "gl/object.h"
#include "ui/desktop.h"
#include "ui/desktop/run_viewer.h"

namespace bspwalk {
namespace {

TEST_F(Desktop, StepsThroughAKineticEvent) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, 0, 0, 4, 0]]},
        {"keys": [[0, 1, 1, 2, 1], [100000, 11, 1, 12, 1]]}]})");
    launch({"plan.json", "--eye", "4,-2,4", "--target", "4,1,0"}, "plan.json - cylindrical - bspwalk");
    const auto raisedView = [&] {
        const int width = find("The view").high.x - find("The view").low.x;
        const glm::ivec2 corner = find("The view").low - find("The top view").low;
        const Image whole = screenshot();
        Image part{width, whole.height - corner.y};
        for (int y = corner.y; y < whole.height; ++y) {
            part.pixels.insert(part.pixels.end(), whole.at(corner.x, y), whole.at(corner.x, y) + ptrdiff_t{4} * width);
        }
        return part;
    };
    const Image start = raisedView();
    press("n");
    ASSERT_TRUE(shows("Before and after"));
    ASSERT_TRUE(shows("After, at"));
    press("Escape");
    ASSERT_TRUE(shows("After, at", false));
    const Image stepped = raisedView();
    EXPECT_GT(shareDiffering(start, stepped, 16), 0.01);
    // The mover's leading end passes the wall's after 2 - tan(0.1113) of its 10 units.
    const std::string size = std::to_string(stepped.width) + "x" + std::to_string(stepped.height);
    const Image expected = render(
        {"plan.json", "--eye", "4,-2,4", "--target", "4,1,0", "--time", "18883", "--size", size, "--samples", "8"});
    EXPECT_LT(shareDiffering(expected, stepped, 16), shareDiffering(expected, start, 16) / 4);
}

TEST_F(Desktop, TimesAPlansFramesAndQuits) {
    ASSERT_EQ(folder.run({BSPWALK_PROGRAM, "generate", "floor", "-o", "plan.json"}).status, 0);
    const Outcome outcome = folder.run(onDisplay(BSPWALK_PROGRAM, {"plan.json", "--time-frames", "5", "--json"}));
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_EQ(nlohmann::json::parse(outcome.output)["frames"], 5);
}

TEST_F(Desktop, GoesToTheKineticPlanAndBackToTheSameView) {
    launch({"--size", "800x500"}, "demo - hybrid - bspwalk");
    const Image before = screenshot();
    press("k");
    ASSERT_TRUE(titleBecomes("demo plan - cylindrical - bspwalk"));
    press("k");
    ASSERT_TRUE(titleBecomes("demo - hybrid - bspwalk"));
    EXPECT_EQ(shareDiffering(before, screenshot(), 0), 0);
}

TEST_F(Desktop, EditsAPlanWithThePointerAndAsksBeforeDroppingIt) {
    folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, -4, 0, 4, 0]]},
        {"keys": [[0, -4, -6, 4, -6]]}, {"keys": [[0, -4, 6, 4, 6]]}]})");
    const auto saved = [&] { return nlohmann::json::parse(folder.read("plan.json"))["segments"]; };
    launch({"plan.json"}, "plan.json - cylindrical - bspwalk");
    const glm::ivec2 middle = find("The top view").middle();

    click("Wall");
    drag(middle + glm::ivec2(-50, -160), middle + glm::ivec2(50, -160));
    click("Delete");
    clickAt(middle);
    press("ctrl+s");
    ASSERT_TRUE(eventually([&] { return saved()[0]["keys"][0][2] == -6; }));
    ASSERT_EQ(saved().size(), 3);
    const double metresToAPoint = saved()[2]["keys"][0][2].get<double>() / 160;
    EXPECT_NEAR(saved()[2]["keys"][0][3], 50 * metresToAPoint, 0.1);

    press("ctrl+z");
    click("Move");
    moveTo(middle);
    find("segment 0");
    drag(middle, middle + glm::ivec2(0, 100));
    press("ctrl+q");
    ASSERT_TRUE(shows("plan.json has changes that are not saved."));
    EXPECT_EQ(saved().size(), 3);
    press("Return");
    expectToEnd();
    ASSERT_EQ(saved().size(), 4);
    EXPECT_NEAR(saved()[0]["keys"].back()[2], -100 * metresToAPoint, 0.1);
}

// The viewer runs in this process, so that the driver can be made to refuse a shader.
TEST_F(Desktop, AFailureWhilePaintingLosesNoUnsavedPlan) {
    static std::atomic<bool> refuses = false;
    static PFNGLGETPROGRAMIVPROC real = nullptr;
    const Path path =
        folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, -4, 0, 4, 0]]},
        {"keys": [[0, -4, -6, 4, -6]]}, {"keys": [[0, -4, 6, 4, 6]]}]})");
    std::list<Variable> variables;
    for (const auto& [name, value] : environment) variables.emplace_back(name.c_str(), value);
    std::thread window([&] {
        const Recipe recipe{&findAlgorithm("cylindrical")};
        EXPECT_NO_THROW(runViewer({sourceAt(path), recipe, {.planRecipe = recipe}}));
    });
    EXPECT_TRUE(titleBecomes("plan.json - cylindrical - bspwalk"));
    click("Delete");
    click("The top view");
    find("Save *");
    real = std::exchange(glad_glGetProgramiv, [](GLuint program, GLenum name, GLint* value) {
        real(program, name, value);
        if (name == GL_LINK_STATUS && refuses) *value = GL_FALSE;
    });
    refuses = true;
    press("f");
    EXPECT_TRUE(shows("the graphics driver refused"));
    press("ctrl+q");
    click("Save them");
    window.join();
    EXPECT_EQ(nlohmann::json::parse(folder.read("plan.json"))["segments"].size(), 2);
}

}  // namespace
}  // namespace bspwalk
