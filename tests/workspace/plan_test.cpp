#include "io/json/plan_file.h"
#include "workspace/desk.h"

namespace bspwalk {
namespace {

size_t segmentsIn(const Path& file) {
    Progress progress;
    return loadPlan(file, progress).plan.segments.size();
}

TEST_F(Desk, APlanFromAFileStartsPausedAndASlicedOnePlays) {
    open("plan.json");
    EXPECT_FALSE(plan().playing);
    open(kDemoName);
    actAndFinish(Command::TogglePlan);
    EXPECT_TRUE(plan().playing);
}

TEST_F(Desk, EditsAndOtherAlgorithmsAreJobsAndTheOldPoseStaysMeanwhile) {
    open("plan.json");
    drawWall({-3, -3}, {3, -3});
    act(Command::NextAlgorithm);
    EXPECT_EQ(plan().pose.moment.plan->segments.size(), 4);
    EXPECT_EQ(plan().pose.tree.algorithm, "cylindrical");
    finishJobs();
    EXPECT_EQ(plan().pose.moment.plan->segments.size(), 5);
    EXPECT_EQ(plan().pose.tree.algorithm, state().shownRecipe().algorithm->name);
    EXPECT_NE(plan().pose.tree.algorithm, "cylindrical");
}

TEST_F(Desk, ASlowEditShowsItsProgressAndCanBeCancelled) {
    open("plan.json");
    drawWall({-3, -4}, {3, -4});
    finishJobs();
    drawWall({-3, -3}, {3, -3});
    EXPECT_EQ(awaitedJob(state()), nullptr);
    workspace.step(1);
    ASSERT_NE(awaitedJob(state()), nullptr);
    act(Command::SavePlan);
    actAndFinish(Command::Cancel);
    EXPECT_EQ(segmentsIn("plan.json"), 5);
    EXPECT_FALSE(plan().hasUnsavedWork());
}

TEST_F(Desk, EditsMadeFasterThanTheyFinishHitTheSegmentsThatWereClicked) {
    open("plan.json");
    act(SetTopViewOptions{{PlanTool::Delete}});
    for (const Vec2& point : {Vec2(0, 0), Vec2(0, -6)}) clickAt(inTopView(point));
    actAndFinish(Command::SavePlan);
    ASSERT_EQ(segmentsIn("plan.json"), 2);
    EXPECT_EQ(plan().plan->segments[0].keys[0].ends[0].y, 6);
    EXPECT_FALSE(plan().hasUnsavedWork());
}

TEST_F(Desk, ADraggedWallFliesToThePointerAndIsOneChange) {
    open("plan.json");
    act(MovePointer{inTopView({0, 0})});
    act(PressPointer{PointerButton::Left});
    for (const double y : {-1.0, -2.0, -3.0}) actAndFinish(MovePointer{inTopView({0, y})});
    act(ReleasePointer{PointerButton::Left});
    for (int frame = 0; frame < 40; ++frame) workspace.step(0.02);
    finishJobs();
    ASSERT_EQ(plan().pose.moment.time, plan().time);
    ASSERT_EQ(plan().pose.moment.plan, plan().plan);
    EXPECT_NEAR(endsAt(plan().plan->segments[0].keys, plan().time)[0].y, -3, 1e-9);
    actAndFinish(Command::Undo);
    EXPECT_FALSE(plan().hasUnsavedWork());
}

TEST_F(Desk, ALongJumpInTimeIsSpreadOverSteps) {
    actAndFinish(Open{{.kind = Source::Kind::GeneratedPlan, .name = "crowd", .count = 1000}});
    act(Seek{plan().timeSpan().y});
    EXPECT_LT(plan().editor.tree().time(), plan().time);
    while (workspace.secondsAtRest() == 0) workspace.step(0.1);
    EXPECT_TRUE(plan().editor.tree().structure() == KineticTree(*plan().plan, 1, plan().time).structure());
}

TEST_F(Desk, AModelThatArrivesDuringTheQuestionWaitsForTheAnswer) {
    open("plan.json");
    drawWall({-3, -3}, {3, -3});
    finishJobs();
    act(Open{sourceAt("room.obj")});
    act(Answer::Discard);
    actAndFinish(Command::Quit);
    ASSERT_EQ(shown().name, "plan.json");
    act(Answer::Save);
    EXPECT_EQ(segmentsIn("plan.json"), 5);
    EXPECT_TRUE(state().quitting);
}

TEST_F(Desk, APlanEditedWhileItsSuccessorLoadsIsAskedAboutAgain) {
    for (const Answer answer : {Answer::Cancel, Answer::Discard}) {
        open("plan.json");
        act(Answer::Discard);
        finishJobs();
        act(Open{sourceAt("room.obj")});
        drawWall({-3, -3}, {3, -3});
        finishJobs();
        ASSERT_TRUE(plan().question);
        actAndFinish(answer);
        EXPECT_EQ(shown().name, answer == Answer::Cancel ? "plan.json" : "room.obj");
        EXPECT_FALSE(state().opening);
    }
}

TEST_F(Desk, ASaveThatFailsOrIsCancelledDoesNotGoOnToQuit) {
    open(kDemoName);
    actAndFinish(Command::TogglePlan);
    drawWall({30, 30}, {34, 30});
    drawWall({0, 0.3}, {1, 0.4});
    finishJobs();
    for (const Path& path : {Path(), Path("no such folder/a.json"), Path("a.json")}) {
        EXPECT_FALSE(state().quitting);
        act(Command::Quit);
        act(Answer::Save);
        act(ChooseFile{path});
    }
    EXPECT_TRUE(state().quitting);
    EXPECT_EQ(segmentsIn("a.json"), plan().plan->segments.size());
}

TEST_F(Desk, AnActionMeantForAPlanDoesNotReachTheModelBehindIt) {
    open("room.obj");
    open("plan.json");
    workspace.queue(Command::TogglePlan);
    act(SelectNode{1});
    EXPECT_EQ(shown().name, "room.obj");
    EXPECT_EQ(shown().view.selection.node, kNoNode);
}

}  // namespace
}  // namespace bspwalk
