#include "support/scenes.h"
#include "workspace/desk.h"
#include "workspace/model/sections.h"
#include "workspace/view/pointer.h"

namespace bspwalk {
namespace {

TEST_F(Desk, NothingChangesBetweenSteps) {
    open("room.obj");
    workspace.queue(Command::ToggleFragments);
    workspace.queue(ChooseAlgorithm{&findAlgorithm("random")});
    EXPECT_FALSE(state().style.outlines);
    workspace.step(0);
    jobs.finish();
    EXPECT_EQ(shown().tree().algorithm, "hybrid");
    workspace.step(0);
    EXPECT_TRUE(state().style.outlines);
    EXPECT_EQ(shown().tree().algorithm, "random");
}

TEST_F(Desk, AnotherTreeDropsTheSelectionAndTheOldOneComesBackFromTheCache) {
    open("room.obj");
    const Tree* first = &shown().tree();
    act(SelectNode{1});
    act(Command::NextAlgorithm);
    EXPECT_EQ(shown().view.selection.node, 1);
    finishJobs();
    EXPECT_EQ(shown().view.selection.node, kNoNode);
    act(Command::PreviousAlgorithm);
    EXPECT_EQ(&shown().tree(), first);
}

TEST_F(Desk, AFailureOrACancelCostsNothingThatWasOpen) {
    open("room.obj");
    actAndFinish(SetBuildOptions{{.maxSize = 1}});
    EXPECT_NE(state().notices.failure, "");
    open("gone.obj");
    EXPECT_EQ(state().notices.failure, "gone.obj: no such file");
    act(Command::BackOut);
    act(Open{sourceAt(kDemoName)});
    act(Command::NextAlgorithm);
    actAndFinish(Command::BackOut);
    EXPECT_EQ(shown().name, "room.obj");
    EXPECT_TRUE(state().recipe == Recipe());
    EXPECT_TRUE(shown().view.built.recipe == Recipe());
}

TEST_F(Desk, ChangingTheAlgorithmWhileAFileOpensDoesNotReadItAgain) {
    act(Open{sourceAt("room.obj")});
    act(Command::NextAlgorithm);
    finishNextJob();
    actAndFinish(ChooseAlgorithm{&findAlgorithm("teller")});
    EXPECT_EQ(shown().tree().algorithm, "teller");
    EXPECT_EQ(jobs.countOf<ReadModel>(), 1);
}

TEST_F(Desk, TheRightHalfHoldsOnlyWhatItsChoiceSays) {
    open("room.obj");
    actAndFinish(ChooseSplit{{nullptr, true}});
    EXPECT_TRUE(model().split.value().zBuffer);
    act(ChooseSplit{{&findAlgorithm("random")}});
    EXPECT_FALSE(model().split.value().zBuffer);
    EXPECT_FALSE(model().split.value().view);
    finishJobs();
    EXPECT_EQ(model().split.value().view.value().built.tree().algorithm, "random");
}

TEST_F(Desk, ComparingFillsARowForEachAlgorithmAndSkipsOnRequest) {
    open("room.obj");
    act(ShowTab{Tab::Compare});
    actAndFinish(Command::SkipComparing);
    ASSERT_EQ(model().comparison.rows.size(), algorithms().size() + 1);  // with the optimum
    EXPECT_TRUE(model().comparison.rowOf({&algorithms()[0]})->skipped);
    EXPECT_EQ(model().comparison.rowOf({&algorithms()[1]})->statistics.size(),
              measure(*treeOf(shown().tree().scene, algorithms()[1].name)).size());
    EXPECT_FALSE(isWorking(state()));
}

TEST_F(Desk, AFileReplacedDuringItsFirstLoadIsReadAgain) {
    act(Open{sourceAt("room.obj")});
    finishNextJob();
    folder.write("room.obj", kWall);
    finishJobs();
    ASSERT_EQ(shown().scene().inputFaces, 3);
    for (int look = 0; look < 5; ++look) {
        workspace.step(FileWatch::kSecondsBetweenLooks);
        finishJobs();
    }
    EXPECT_EQ(shown().scene().inputFaces, 1);
    EXPECT_EQ(jobs.countOf<ReadModel>(), 2);
}

TEST_F(Desk, OnlyTheLibraryThatAModelUsesMakesItReload) {
    const auto readsAfterWriting = [&](const char* name, const char* text) {
        folder.write(name, text);
        for (int look = 0; look < 4; ++look) {
            workspace.step(FileWatch::kSecondsBetweenLooks);
            finishJobs();
        }
        return jobs.countOf<ReadModel>();
    };
    folder.write("paints.mtl", "newmtl paint\nKd 1 0 0\n");
    folder.write("room.obj", std::string("mtllib paints.mtl\nusemtl paint\n") + kWall);
    open("room.obj");
    EXPECT_EQ(readsAfterWriting("room.mtl", "newmtl other\n"), 1);
    EXPECT_EQ(readsAfterWriting("paints.mtl", "newmtl paint\nKd 0 0.5 0\n"), 2);
    EXPECT_EQ(shown().scene().materialOf(0).colour.g, 0.5);

    // With no library of its own it would take the one of its name, so that one is waited for.
    std::filesystem::remove(folder / "room.mtl");
    EXPECT_EQ(readsAfterWriting("room.obj", (std::string("usemtl paint\n") + kWall).c_str()), 3);
    EXPECT_EQ(readsAfterWriting("room.mtl", "newmtl paint\nKd 0 0 1\n"), 4);
}

TEST_F(Desk, AChangeThatCannotBeReadIsTriedOnce) {
    open("room.obj");
    folder.write("room.obj", "f 1 2 3\n");
    for (int look = 0; look < 6; ++look) {
        workspace.step(FileWatch::kSecondsBetweenLooks);
        finishJobs();
    }
    EXPECT_TRUE(mentions(state().notices.failure, {"room.obj:1"}));
    EXPECT_EQ(jobs.countOf<ReadModel>(), 2);
}

TEST_F(Desk, AModelOpenedThroughALinkIsNamedByTheLinkAndKeepsItsViewpoints) {
    open("room.obj");
    act(SaveViewpoint{"hall"});
    std::filesystem::create_directory(folder / "project");
    std::filesystem::create_symlink(folder / "room.obj", folder / "project/house.obj");
    open("project/house.obj");
    act(Command::CopyCommand);
    EXPECT_TRUE(mentions(workspace.takeClipboardText().value_or(""), {"/project/house.obj "}));
    EXPECT_EQ(state().settings.value.recentFiles.at(0).filename(), "house.obj");
    EXPECT_EQ(model().notes.value.viewpoints.at(0).name, "hall");
}

TEST_F(Desk, AnotherVerticalIsKeptOnlyOnceItIsShownAndCostsNoViewpoint) {
    open("room.obj");
    act(SetVertical{UpAxis::Z});
    actAndFinish(Command::Cancel);
    EXPECT_FALSE(loadNotes(model().key).value.up);
    act(SetVertical{UpAxis::Z});
    actAndFinish(SaveViewpoint{"meanwhile"});
    EXPECT_EQ(model().notes.value.viewpoints.size(), 1);
    EXPECT_TRUE(loadNotes(model().key).value == model().notes.value);
    EXPECT_EQ(model().notes.value.up, UpAxis::Z);
}

TEST_F(Desk, CancelStopsADrawingAndLeavesNoFile) {
    open("room.obj");
    for (const bool cancels : {true, false}) {
        act(Command::SaveDrawing);
        act(ChooseFile{"room.svg"});
        if (cancels) act(Command::Cancel);
        finishJobs();
        EXPECT_NE(std::filesystem::exists(folder / "room.svg"), cancels);
    }
}

TEST_F(Desk, QuittingWaitsForADrawingAndStaysIfItFails) {
    open("room.obj");
    for (const Path& path : {Path("no such folder/room.svg"), Path("room.svg")}) {
        act(Command::SaveDrawing);
        act(ChooseFile{path});
        act(Command::Quit);
        EXPECT_FALSE(state().quitting);
        finishJobs();
        EXPECT_EQ(state().quitting, path == "room.svg");
    }
    EXPECT_TRUE(std::filesystem::exists(folder / "room.svg"));
}

TEST_F(Desk, PicksHidesAndMeasuresThroughTheTree) {
    open("room.obj");
    clickOn({0, 1, 2});
    act(Command::HidePicked);
    EXPECT_TRUE(mentions(state().notices.news, {"Hid door"}));
    act(Command::ToggleMeasuring);
    clickOn({-3.98, 2.98, 0});
    clickOn({3.98, 2.98, 0});
    EXPECT_NEAR(glm::distance(shown().dimensions.at(0).from, shown().dimensions.at(0).to), 8, 1e-6);

    open(folder.write("other.obj", "o door\nv 7 0 1\nv 9 0 1\nv 9 3 1\nf 1 2 3\n"));
    EXPECT_FALSE(shown().measuring || shown().cutaway.hiddenObjects || !shown().dimensions.empty());
}

TEST_F(Desk, TheSectionsHandleDragsItAndLeavesTheCamera) {
    open("room.obj");
    act(ShowTab{Tab::Draw});
    act(CutAcross{0});
    const Camera camera = shown().camera;
    const double offset = shown().cutaway.section.value().offset;
    const SectionHandle handle = sectionHandleOf(state()).value();
    dragPointer(handle.place, handle.place + 2.0 * handle.movementToAUnit);
    EXPECT_NEAR(shown().cutaway.section.value().offset, offset + 2, 1e-6);
    EXPECT_TRUE(shown().camera == camera);
}

TEST_F(Desk, LookingHoldsThePointerAndFollowsItsSettings) {
    open("room.obj");
    const auto riseOnADragUp = [&](double sensitivity, bool inverted) {
        act(SetSettings{{.lookSensitivity = sensitivity, .invertsLook = inverted}});
        act(Command::Home);
        const double before = std::asin(glm::dot(shown().camera.ahead(), shown().upward()));
        act(MovePointer{{800, 400}});
        act(PressPointer{PointerButton::Right});
        EXPECT_FALSE(wantsPointerCaptured(state()));
        act(MovePointer{{800, 370}});
        EXPECT_TRUE(wantsPointerCaptured(state()));
        const Camera turned = shown().camera;
        act(MovePointer{.to = {500, 100}, .jumps = true});
        EXPECT_TRUE(shown().camera == turned);
        act(ReleasePointer{PointerButton::Right});
        EXPECT_FALSE(wantsPointerCaptured(state()));
        return std::asin(glm::dot(shown().camera.ahead(), shown().upward())) - before;
    };
    const double usual = riseOnADragUp(1, false);
    EXPECT_GT(usual, 0.05);
    EXPECT_NEAR(riseOnADragUp(2, true), -2 * usual, 1e-9);
}

TEST_F(Desk, TheFieldOfViewIsKeptUnlessTheCommandLineGivesOne) {
    open("room.obj");
    act(SetFieldOfView{85});
    workspace.saveSettings();
    EXPECT_EQ(Workspace(jobs, loadSettings()).state().fieldOfView, 85);
    EXPECT_EQ(Workspace(jobs, loadSettings(), {}, 30).state().fieldOfView, 30);
    open("plan.json");
    EXPECT_EQ(shown().camera.fieldOfView, 85);
}

TEST(TreeCache, DropsTheLeastRecentlyUsedToKeepItsBudget) {
    Progress progress;
    BuiltTree built = prepareTree(treeOf(sceneOf(randomSoup(1, 9))), {}, progress);
    TreeCache cache(2 * built.bytes());
    const auto recipe = [](uint64_t seed) { return Recipe{.options = {.seed = seed}}; };
    const auto add = [&](uint64_t seed) {
        built.recipe = recipe(seed);
        cache.add(built);
    };
    add(1);
    add(2);
    EXPECT_TRUE(cache.find(recipe(1)));
    add(3);
    EXPECT_TRUE(cache.find(recipe(1)));
    EXPECT_FALSE(cache.find(recipe(2)));
}

TEST_F(Desk, AnAlgorithmThatGivesUpIsStoodInForBlamedAndPassedOver) {
    const size_t size = measure(*treeOf(sceneOf(makeDemoBuilding()))).size();
    act(SetBuildOptions{{.maxSize = size + size / 20}});
    act(ChooseAlgorithm{&findAlgorithm("random")});
    open(kDemoName);
    EXPECT_STREQ(shown().view.built.recipe.algorithm->name, "hybrid");
    EXPECT_TRUE(mentions(state().notices.failure, {"shown with hybrid", "random gave up", "split these most"}));

    actAndFinish(Command::NextAlgorithm);
    EXPECT_TRUE(mentions(state().notices.failure, {"rounds gave up"}));
    EXPECT_STREQ(shown().view.built.recipe.algorithm->name, "hybrid");
    act(Command::NextAlgorithm);
    EXPECT_EQ(state().recipe.algorithm, &algorithms()[3]);
}

TEST_F(Desk, CompareBuildsAWholeTreeThoughTheOneOnScreenHasTangles) {
    act(SetBuildOptions{{.maxSize = 100'000, .allowsTangles = true}});
    actAndFinish(Open{{.kind = Source::Kind::GeneratedModel, .name = "crown", .count = 20'000}});
    EXPECT_GT(shown().view.built.statistics.tangles(), 0U);
    act(ShowTab{Tab::Compare});
    finishNextJob();
    EXPECT_TRUE(mentions(model().comparison.rows.at(0).failure, {"hybrid gave up"}));
    EXPECT_GT(model().comparison.maxBytes, 0U);
}

TEST_F(Desk, ChoosingForTheLeftHalfLeavesItOnTheLeft) {
    open("room.obj");
    actAndFinish(ChooseSplit{{&findAlgorithm("random")}});
    clickAt(layoutOf(state()).second.value().fromPicture(
        shown().camera.placeOf(shown().scene().frame.toScene({0, 1, 2})).value()));
    ASSERT_TRUE(model().split.value().isOnTheLeft);
    actAndFinish(ChooseSplit{{&findAlgorithm("teller")}});
    EXPECT_TRUE(model().split.value().isOnTheLeft);
}

TEST_F(Desk, AViewThatWasAtHomeStillIsAfterAReload) {
    open("room.obj");
    folder.write("room.obj", std::string(kWall) + kFloor + "v 9 9 9\nf 1 2 -1\n");
    for (int look = 0; look < 4; ++look) workspace.step(FileWatch::kSecondsBetweenLooks);
    finishJobs();
    ASSERT_GT(shown().scene().bounds.size().x, 12);
    EXPECT_TRUE(shown().camera == shown().home.camera);
}

}  // namespace
}  // namespace bspwalk
