// What the window's frame offers, without a window.

#include "generate/demo.h"
#include "support/house.h"
#include "workspace/commands/finder.h"
#include "workspace/desk.h"
#include "workspace/view/chips.h"
#include "workspace/view/context_menu.h"
#include "workspace/view/guide.h"
#include "workspace/view/hints.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

class WindowFrame : public Desk {
protected:
    WindowFrame() { act(SetSettings{}); }

    std::string chips() const {
        std::string all;
        for (const Chip& chip : chipsOf(state())) all += chip.label + ";";
        return all;
    }
    std::string chosen() const {
        std::string all;
        for (const uint32_t object : shown().chosen.things.objects) all += shown().scene().mesh->objects[object] + ";";
        return all;
    }
    void settle() {
        for (int frame = 0; frame < 20; ++frame) workspace.step(0.1);
    }
    void pressAndRelease(const Vec2& from, const Vec2& to, const PressPointer& press) {
        for (const Action& action :
             std::initializer_list<Action>{MovePointer{from}, press, MovePointer{to}, ReleasePointer{press.button}}) {
            act(action);
        }
    }
    void useRow(const std::string& label, UseRow::To to) {
        const std::vector<ContentsRow>& rows = *model().contents.rows;
        act(UseRow{size_t(std::ranges::find(rows, label, &ContentsRow::label) - rows.begin()), to});
    }
};

TEST_F(WindowFrame, WhateverChangesThePictureHasAChipThatTakesItOff) {
    const auto styled = [](const std::function<void(Style&)>& change) {
        Style style;
        change(style);
        return SetStyle{style};
    };
    open(kDemoName);
    const Shot plain = shotOf(state(), shown());
    for (const auto& [action, label] : std::initializer_list<std::pair<Action, const char*>>{
             {Command::ToggleCuts, "Cuts in view"},
             {Command::ToggleFragments, "Fragments outlined"},
             {Command::ToggleDiagram, "Tree diagram"},
             {StopFrameAfter{1200}, "Stopped after 1,200 fragments"},
             {ReplayTo{1'000'000}, "Build replayed"},
             {Command::ToggleFrozenEye, "Frozen eye"},
             {Command::ToggleSectionBox, "Section box"},
             {CutAcross{0}, "Section"},
             {ShowStorey{1}, "Only Storey 1"},
             {ShowPlan{2}, "Plan of Storey 2"},
             {MarkObjects{{3, 4}, MarkObjects::As::Hidden, true}, "2 hidden"},
             {Command::ToggleMeasuring, "Measuring a length"},
             {Command::ToggleOrthographic, "No perspective"},
             {OpenDoors{1}, "Doors open"},
             {Seek{3}, "Animation paused"},
             {SetSun{{.direction = Vec3(0, 1, 1)}}, "Sun by direction"},
             {ChooseSplit{{nullptr, true}}, "Beside a z-buffer"},
             {styled([](Style& s) { s.overdraw = true; }), "Overdraw"},
             {styled([](Style& s) { s.explosion.spread = 1; }), "Exploded"},
             {styled([](Style& s) { s.shading = Shading::Flat; }), "Flat shading"},
             {styled([](Style& s) { s.shadows = false; }), "No shadows"},
             {styled([](Style& s) { s.colouring = FragmentColouring::Depth; }), "Coloured by depth"},
             {styled([](Style& s) { s.background = Background::White; }), "White background"}}) {
        actAndFinish(action);
        ASSERT_EQ(chipsOf(state()).size(), 1) << label << ": " << chips();
        EXPECT_TRUE(chips().starts_with(label)) << chips();
        act(ClearChip{chipsOf(state())[0].kind});
        act(Command::Home);
        EXPECT_EQ(chips(), "");
        EXPECT_TRUE(shotOf(state(), shown()) == plain && !shown().measuring) << label;
    }
    for (const Action& action :
         std::initializer_list<Action>{Command::ToggleXRay, Command::ToggleSideBySide, ShowPlan{0},
                                       Command::ToggleSectionBox, Command::NextCut, StopFrameAfter{5}}) {
        actAndFinish(action);
    }
    act(Command::ResetPicture);
    EXPECT_EQ(chips(), "");
    EXPECT_TRUE(shotOf(state(), shown()) == plain);
}

TEST_F(WindowFrame, EveryTogglesKeyUndoesItself) {
    for (const char* file : {"room.obj", "plan.json"}) {
        open(file);
        for (const bool withCuts : {false, true}) {
            act(SetStyle{{.cuts = {.shown = withCuts}}});
            for (const CommandInfo& command : commands()) {
                if (command.isOn == nullptr || state().keys.nameOf(command.id).empty() ||
                    command.id == Command::TogglePlan) {
                    continue;
                }
                const auto before = std::tuple(chips(), state().style, isOn(state(), command.id));
                for (int press = 0; press < 2; ++press) actAndFinish(command.id);
                EXPECT_TRUE(before == std::tuple(chips(), state().style, isOn(state(), command.id))) << command.label;
            }
        }
    }
}

TEST_F(WindowFrame, EveryCommandIsFoundFirstByItsOwnName) {
    open(kDemoName);
    for (const CommandInfo& command : commands()) {
        if (command.run == nullptr || command.id == Command::FindCommand || !isEnabled(state(), command.id)) continue;
        EXPECT_EQ(findCommands(state(), command.label).at(0).label, command.label);
    }
    actAndFinish(findCommands(state(), "TELLER algo").at(0).action);
    EXPECT_STREQ(shown().view.built.recipe.algorithm->name, "teller");
    EXPECT_EQ(findCommands(state(), "screenshot").at(0).key, "F12");
    EXPECT_TRUE(findCommands(state(), "no such thing").empty());
}

TEST_F(WindowFrame, SeveralObjectsAreSelectedInTheViewOrInTheListAndHiddenTogether) {
    open("room.obj");
    const PressPointer withCtrl{PointerButton::Left, false, false, true};
    clickOn({0, 1, 2});
    pressAndRelease(inView({-3, 2.5, 0}), inView({-3, 2.5, 0}), withCtrl);
    EXPECT_EQ(chosen(), "wall;door;");
    pressAndRelease(inView({0, 1, 2}), inView({0, 1, 2}), withCtrl);
    EXPECT_EQ(chosen(), "wall;");

    Box door;
    for (const double x : {-1, 1}) {
        for (const double y : {0, 2}) door.add(Vec3(inView({x, y, 2}), 0));
    }
    act(Command::Deselect);
    pressAndRelease(Vec2(door.low) - 5.0, Vec2(door.high) + 5.0, withCtrl);
    EXPECT_EQ(chosen(), "door;");
    pressAndRelease(Vec2(door.high) + 5.0, Vec2(door.low) - 5.0, withCtrl);
    EXPECT_EQ(chosen(), "wall;door;floor;");

    useRow("door", UseRow::To::Choose);
    useRow("wall", UseRow::To::Extend);
    useRow("floor", UseRow::To::Add);
    EXPECT_EQ(chosen(), "wall;door;");
    act(Command::HidePicked);
    EXPECT_EQ(chips(), "2 hidden;");
}

TEST_F(WindowFrame, ACheckboxShowsAnObjectHoweverItWasHidden) {
    folder.write("house.ifc", ifcOfAHouse());
    actAndFinish(Open{sourceAt("house.ifc")});
    useRow("Attic", UseRow::To::Hide);
    EXPECT_EQ(chips(), "2 hidden;");
    useRow("Attic", UseRow::To::Show);
    act(ShowStorey{0});
    useRow("Attic", UseRow::To::Show);
    EXPECT_FALSE(shown().cutaway.hidesAny());
}

TEST_F(WindowFrame, ARightClickActsOnWhatWasUnderItAndARightDragOnlyLooks) {
    open("room.obj");
    const auto offers = [&](Command command) {
        return std::ranges::any_of(contextMenuOf(state()),
                                   [&](const auto& group) { return std::ranges::count(group, command) > 0; });
    };
    dragPointer(inView({0, 1, 2}), inView({0, 1, 2}) + 20.0, PointerButton::Right);
    EXPECT_FALSE(state().menuAt);
    dragPointer(inView({0, 1, 2}), inView({0, 1, 2}), PointerButton::Right);
    EXPECT_EQ(chosen(), "door;");
    EXPECT_TRUE(offers(Command::HidePicked) && !offers(Command::StandHere));
    act(CloseMenu{});
    dragPointer(inView({3, 0, 5}), inView({3, 0, 5}), PointerButton::Right);
    ASSERT_TRUE(offers(Command::StandHere));
    act(MovePointer{inView({0, 1, 2})});
    act(Command::StandHere);
    EXPECT_LT(glm::distance(Vec2(eye().x, eye().z), {3, 5}), 1e-6);
}

TEST_F(WindowFrame, TheHintOnMovingStaysUntilTheUserHasMoved) {
    open("room.obj");
    workspace.step(600);
    clickOn({0, 1, 2});
    EXPECT_TRUE(mentions(standingHint(state()), {"W A S D"}));
    act(TurnWheel{1});
    EXPECT_EQ(standingHint(state()), "");
    act(Command::MeasureAngle);
    EXPECT_EQ(mouseHints(state()).at(0).action, "a point on one arm of the angle");
}

TEST_F(WindowFrame, TheGuidedTourIsOfferedOnceShowsEachUseAndLeavesNothingOn) {
    actAndFinish(Open{sourceAt(kDemoName), FirstOpening{}});
    EXPECT_EQ(guideCardOf(state()).value().title, "New here?");
    act(Command::AdvanceGuide);
    settle();
    EXPECT_TRUE(shown().scene().building.contains(shown().camera.eye));
    act(Command::AdvanceGuide);
    EXPECT_TRUE(mentions(chips(), {"Cuts"}));
    actAndFinish(Command::AdvanceGuide);
    EXPECT_TRUE(model().split.value().view);
    actAndFinish(Command::AdvanceGuide);
    EXPECT_TRUE(plan().playing);
    act(Command::EndGuide);
    EXPECT_TRUE(!state().plan && chips().empty() && !guideCardOf(state()));
    actAndFinish(Open{sourceAt(kDemoName), FirstOpening{}});
    EXPECT_FALSE(guideCardOf(state()));
}

TEST_F(WindowFrame, TheDemosViewpointsMakeATourOnFootAndStayAwayOnceDeleted) {
    open(kDemoName);
    actAndFinish(Command::Tour);
    EXPECT_GT(shown().tour.value().seconds(), 30);
    EXPECT_EQ(state().notices.news.find("through walls"), std::string::npos);
    for (int i = 0; i < 4; ++i) act(UseViewpoint{0, UseViewpoint::To::Delete});
    open(kDemoName);
    EXPECT_TRUE(model().notes.value.viewpoints.empty());
}

TEST_F(WindowFrame, AnExportedPageCannotBeLeftEmpty) {
    act(Open{sourceAt("room.obj"), FirstOpening{.isCarried = true}});
    act(Command::Cancel);
    act(Command::BackOut);
    finishJobs();
    ASSERT_NE(state().shown(), nullptr);
    EXPECT_FALSE(layoutOf(state()).panel || layoutOf(state()).menuBar);
    act(MarkObjects{{1, 2, 3}, MarkObjects::As::Hidden, true});
    act(Command::Home);
    EXPECT_EQ(chips(), "");
}

TEST_F(WindowFrame, TheBarsAndPanelsTileTheWindowAtAnySizeAndASelectionMovesNoView) {
    open("room.obj");
    for (const Screen& screen : {Screen{{1280, 720}},
                                 {{1024, 600}},
                                 {{640, 400}},
                                 {{2560, 1440}, 32},
                                 {{360, 640}, 16, 2, true},
                                 {{640, 360}, 16, 2, true}}) {
        act(SetScreen{screen});
        act(Command::Deselect);
        const Area view = layoutOf(state()).view;
        clickOn({0, 1, 2});
        const Layout layout = layoutOf(state());
        EXPECT_TRUE(layout.selection && layout.view.corner == view.corner && layout.view.size == view.size);
        std::vector<Area> areas{layout.view};
        for (const std::optional<Area>& area :
             {layout.menuBar, layout.toolbar, layout.rail, layout.panel, layout.selection, layout.statusLine}) {
            if (!area) continue;
            EXPECT_TRUE(std::ranges::none_of(areas, [&](const Area& other) { return other.overlaps(*area); }));
            areas.push_back(*area);
        }
        double covered = 0;
        for (const Area& area : areas) covered += area.size.x * area.size.y;
        EXPECT_EQ(covered, screen.size.x * screen.size.y);
    }
}

}  // namespace
}  // namespace bspwalk
