#include <gtest/gtest.h>

#include "bsp/algorithms/optimum.h"
#include "io/json/tree_file.h"
#include "paint/inspect/split_changes.h"
#include "workspace/desk.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// The desk's room has a wall at z = 0, a door at z = 2 and a floor.
class Cutting : public Desk {
protected:
    Cutting() { open("room.obj"); }

    size_t cutsByHand() const { return shown().view.built.statistics.nodesByKind[size_t(CutKind::Given)]; }
    const HandCutting& hand() const { return model().hand; }
};

TEST_F(Cutting, AFacesPlaneIsPreviewedAndThenCutsAndUndoTakesItBack) {
    actAndFinish(Command::CutByHand);
    ASSERT_TRUE(isCuttingByHand(state()));
    EXPECT_EQ(hand().cell->size(), 3);
    clickOn({0, 1, 2});
    EXPECT_EQ(hand().counts.split, 1);
    EXPECT_EQ(hand().counts.inPlane, 1);
    EXPECT_EQ(cutsByHand(), 0);
    actAndFinish(Command::MakeCut);
    EXPECT_EQ(cutsByHand(), 1);
    EXPECT_EQ(shown().tree().fragments.size(), 4);
    EXPECT_EQ(model().comparison.fewestFragments(), 3);
    EXPECT_EQ(model().comparison.rowOf({&givenAlgorithm(), hand().cuts})->statistics.fragments, 4);

    const size_t first = hand().cell->size();
    act(Command::NextCell);
    EXPECT_EQ(first + hand().cell->size(), 3);
    actAndFinish(Command::Undo);
    EXPECT_EQ(cutsByHand(), 0);
    actAndFinish(Command::Redo);
    EXPECT_EQ(cutsByHand(), 1);

    act(Command::SaveTree);
    actAndFinish(ChooseFile{"mine.json"});
    const auto saved = loadGivenCuts("mine.json", 3);
    EXPECT_EQ(saved->algorithm, "by-hand");
    EXPECT_EQ(equationOf(saved->nodes[0].plane), "z = 2");
}

TEST_F(Cutting, AnAxisPlaneIsDraggedFromCornerToCornerAndAnyAlgorithmFinishes) {
    actAndFinish(Command::CutByHand);
    act(ProposeCut{0, shown().scene().frame.toScene(Vec3(-0.8, 0, 0)).x});
    const auto proposed = [&] { return equationOf(shown().scene().frame.toFile(hand().proposed.value())); };
    EXPECT_EQ(proposed(), "x = -1");
    const SectionHandle handle = cutHandleOf(state()).value();
    dragPointer(handle.place, handle.place + 2.0 * handle.movementToAUnit);
    EXPECT_EQ(proposed(), "x = 1");
    actAndFinish(Command::MakeCut);
    actAndFinish(ChooseAlgorithm{&findAlgorithm("de-berg")});
    EXPECT_EQ(cutsByHand(), 1);
    EXPECT_TRUE(shown().index().kinds.contains(CutKind::Octree));

    open("room.obj");
    EXPECT_EQ(cutsByHand(), 0);
}

TEST_F(Cutting, SeveralTreeFilesAreAllOnOffer) {
    for (const std::string x : {"1", "2"}) {
        folder.write(x + ".json",
                     R"({"format": "bspwalk-tree", "version": 1, "nodes": [{"plane": [1, 0, 0, )" + x + "]}]}");
        act(Command::OpenCuts);
        actAndFinish(ChooseFile{x + ".json"});
    }
    actAndFinish(ShowTab{Tab::Compare});
    ASSERT_EQ(state().trees.size(), 2);
    for (const auto& given : state().trees) EXPECT_NE(model().comparison.rowOf({&givenAlgorithm(), given}), nullptr);
    actAndFinish(Command::PreviousAlgorithm);
    EXPECT_EQ(equationOf(shown().scene().frame.toFile(shown().tree().nodes[0].plane)), "x = 1");
}

TEST_F(Cutting, PointingAtACutLightsItAndAClickExplainsIt) {
    folder.write("cut.json", R"({"format": "bspwalk-tree", "version": 1, "nodes": [{"plane": [1, 0, 0, 3]}]})");
    act(Command::OpenCuts);
    actAndFinish(ChooseFile{"cut.json"});
    act(Command::ToggleCuts);
    act(MovePointer{inView({3, 0, 4})});
    EXPECT_EQ(shotOf(state(), shown()).inspection.highlights.pointedNode, 0);
    EXPECT_TRUE(mentions(shown().view.pointedTip, {"given, at level 0", "x = 3", "split 2 faces", "wall", "floor"}));
    clickOn({3, 0, 4});
    finishJobs();
    EXPECT_EQ(shown().tab, Tab::Why);
    EXPECT_EQ(shown().view.explanation->node, 0);
}

TEST_F(Cutting, AChangeOfAlgorithmIsMarkedForAMomentAndDropsAFilterThatLetsNothingIn) {
    const size_t fragments = shown().tree().fragments.size();
    act(SetStyle{{.cuts = {.shown = true, .kinds = bitOf(CutKind::Free)}}});
    actAndFinish(ChooseAlgorithm{&findAlgorithm("de-berg")});
    EXPECT_EQ(state().style.cuts.kinds, kAllCutKinds);
    EXPECT_EQ(model().earlier->statistics.fragments, fragments);
    EXPECT_FALSE(model().earlier->changes->lines.empty());
    for (int frame = 0; frame < 6; ++frame) workspace.step(0.5);
    EXPECT_EQ(model().earlier->changes, nullptr);
}

TEST_F(Cutting, BothHalvesStepTogetherToTheEndOfTheLargerTree) {
    actAndFinish(ChooseSplit{{&findAlgorithm("de-berg")}});
    const TreeView& other = model().split->view.value();
    for (uint32_t step = 1; step <= 6; ++step) {
        actAndFinish(Command::NextCut);
        EXPECT_EQ(shown().view.cutsMade, std::min(step, 3U));
        EXPECT_EQ(other.cutsMade, step);
        EXPECT_EQ(other.explanation->node, other.built.index->byLevel[step - 1]);
    }
    act(Command::PreviousCut);
    EXPECT_EQ(other.cutsMade, 5);
    EXPECT_EQ(shown().view.cutsMade, 3);
}

class Kinetics : public Desk {};

TEST_F(Kinetics, PlayRunsTheClockAfterAStepThroughTheBuild) {
    open("plan.json");
    actAndFinish(Command::NextCut);
    act(Command::PlayOrPause);
    EXPECT_TRUE(plan().playing);
    EXPECT_FALSE(plan().view.cutsMade);
}

TEST_F(Kinetics, AClickOnTheTimelineStopsOnThatEventAndASeedGivesAnotherTree) {
    open("plan.json");
    const std::vector<double> times = plan().timeline.events.times;
    ASSERT_GE(times.size(), 2);
    actAndFinish(VisitEvent{times.back() + 0.01});
    EXPECT_NEAR(plan().events.held.value().moment.event.time, times.back(), 1e-4);
    actAndFinish(VisitEvent{0});
    EXPECT_NEAR(plan().events.held.value().moment.event.time, times.front(), 1e-4);

    actAndFinish(SetPlanSeed{5});
    EXPECT_EQ(plan().editor.tree().structure(), KineticTree(*plan().plan, 5, plan().time).structure());
    EXPECT_EQ(plan().pose.tree.seed, 5);
    EXPECT_FALSE(plan().hasUnsavedWork());
}

TEST_F(Kinetics, HomeTakesInAWallThatWasDrawnOutside) {
    open("plan.json");
    act(MovePointer{inTopView({0, 0})});
    act(TurnWheel{-8});
    drawWall({14, -2}, {14, 12});
    finishJobs();
    act(Command::Home);
    EXPECT_TRUE(layoutOf(state()).top->contains(inTopView({14, 12})));
    EXPECT_TRUE(layoutOf(state()).view.contains(inView({14, 12, 0})));
}

TEST_F(Kinetics, ASlicedBuildingMovesOnlyItsOwnDoorsUntilMoreAreAskedFor) {
    folder.write("hall.obj", std::string(kWall) + kFloor +
                                 "o far\nv -4 0 6\nv 4 0 6\nv 4 3 6\nv -4 3 6\nf -4 -3 -2 -1\n" +
                                 "o door\nv 0 0 2\nv 0.9 0 2\nv 0.9 2 2\nv 0 2 2\nf -4 -3 -2 -1\n");
    open("hall.obj");
    actAndFinish(Command::TogglePlan);
    const auto movers = [&] { return std::ranges::count_if(plan().plan->segments, &Segment::moves); };
    EXPECT_EQ(movers(), 1);
    actAndFinish(SliceAgain{0, 1, {.doors = 1, .invented = 1, .seconds = 10}});
    EXPECT_EQ(movers(), 4);
    EXPECT_EQ(plan().plan->timeSpan().y, 10);
    actAndFinish(SliceAgain{0, 2.5, {.doors = 1}});
    EXPECT_EQ(movers(), 0);
}

}  // namespace
}  // namespace bspwalk
