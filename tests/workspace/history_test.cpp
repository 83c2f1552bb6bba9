#include "workspace/desk.h"
#include "workspace/history/undoing.h"
#include "workspace/model/sections.h"

namespace bspwalk {
namespace {

class Undoing : public Desk {
protected:
    Undoing() { open("room.obj"); }

    auto arrangement() const {
        return std::tuple(model().hiding, model().cutaway.section.has_value(), levelOfPlan(model()), model().dimensions,
                          model().notes.value.viewpoints);
    }
    void measureTheWall() {
        act(Command::ToggleMeasuring);
        clickOn({-4, 3, 0});
        clickOn({4, 3, 0});
        act(Command::ToggleMeasuring);
    }
    void hideTheDoor() {
        clickOn({0, 1, 2});
        act(Command::HidePicked);
    }
};

TEST_F(Undoing, GoesBackAndForthThroughEveryKindOfStepInOrder) {
    const std::vector<std::function<void()>> steps{[&] { measureTheWall(); },  [&] { act(DeleteDimension{0}); },
                                                   [&] { hideTheDoor(); },     [&] { act(SaveViewpoint{"Here"}); },
                                                   [&] { act(CutAcross{0}); }, [&] { act(Command::ToggleSectionBox); },
                                                   [&] { act(ShowPlan{0}); },  [&] { act(Command::ShowAll); }};
    std::vector states{arrangement()};
    for (const auto& step : steps) {
        step();
        ASSERT_TRUE(states.back() != arrangement()) << states.size();
        states.push_back(arrangement());
    }
    for (size_t i = steps.size(); i-- > 0;) {
        act(Command::Undo);
        ASSERT_TRUE(arrangement() == states[i]) << i;
        EXPECT_EQ(shown().camera.orthographic, i > 6) << i;
    }
    EXPECT_FALSE(isEnabled(state(), Command::Undo));
    for (size_t i = 1; i < states.size(); ++i) {
        act(Command::Redo);
        ASSERT_TRUE(arrangement() == states[i]) << i;
    }
    EXPECT_EQ(loadNotes(model().key).value.viewpoints.size(), 1);
}

TEST_F(Undoing, TakesADraggedSliderAsOneStepAndLeavesTheCameraWhereItIs) {
    act(CutAcross{0});
    for (const double offset : {0.5, 1.0, 1.5}) act(MoveSection{offset});
    act(ReleasePointer{PointerButton::Left});
    act(MoveSection{2});
    dragPointer(layoutOf(state()).view.centre(), layoutOf(state()).view.centre() + 40.0);
    const Camera orbited = shown().camera;
    for (const double offset : {1.5, 0.0}) {
        act(Command::Undo);
        EXPECT_NEAR(shown().cutaway.section.value().offset, offset, 1e-9);
    }
    EXPECT_TRUE(shown().camera == orbited);
}

TEST_F(Undoing, SparesWhatAnotherWindowSavedAndOutlastsAReload) {
    Stored<ModelNotes> theirs = loadNotes(model().key);
    theirs.value.viewpoints.push_back({"Theirs"});
    merge(theirs, model().key);
    hideTheDoor();
    act(SaveViewpoint{"Ours"});
    folder.write("room.obj", std::string(kFloor) + kDoor + kWall);
    actAndFinish(Command::Reload);
    act(Command::Undo);
    ASSERT_EQ(model().notes.value.viewpoints.size(), 1);
    EXPECT_EQ(model().notes.value.viewpoints[0].name, "Theirs");
    act(Command::Undo);
    EXPECT_FALSE(shown().cutaway.hidesAny());
    act(Command::Redo);
    EXPECT_EQ(shown().scene().mesh->objects[*model().hiding.hidden.objects.begin()], "door");
}

TEST_F(Undoing, TakesAPlansEditsAndDimensionsInTheirOrder) {
    open("plan.json");
    const auto counts = [&] { return std::pair(int(plan().plan->segments.size()), int(plan().dimensions.size())); };
    drawWall({-3, -3}, {3, -3});
    finishJobs();
    act(Command::ToggleMeasuring);
    for (const double x : {-4, 4}) clickAt(inTopView({x, 0}));
    act(Command::ToggleMeasuring);
    drawWall({-3, -4}, {3, -4});
    finishJobs();
    for (const std::pair<int, int>& expected : {std::pair(5, 1), {5, 0}, {4, 0}}) {
        actAndFinish(Command::Undo);
        EXPECT_EQ(counts(), expected);
    }
}

}  // namespace
}  // namespace bspwalk
