#include "bsp/posed_queries.h"
#include "building/rooms.h"
#include "support/house.h"
#include "workspace/desk.h"
#include "workspace/model/drawings.h"
#include "workspace/model/sections.h"

namespace bspwalk {
namespace {

class BuildingMode : public Desk {
protected:
    BuildingMode() {
        folder.write("house.ifc", ifcOfAHouse());
        act(SetSettings{});
    }

    void openHouseFirst(const FirstOpening& first) { actAndFinish(Open{sourceAt("house.ifc"), first}); }
    void openHouse(const View& view = {}) { openHouseFirst({{valuesOf(view)}}); }
    void settle() {
        for (int frame = 0; frame < 20; ++frame) workspace.step(0.1);
    }

    std::string rows() const {
        std::string all;
        for (const ContentsRow& row : *model().contents.rows) all += row.label + ";";
        return all;
    }
    void use(const std::string& label, UseRow::To to) {
        const std::vector<ContentsRow>& all = *model().contents.rows;
        const auto row = std::ranges::find(all, label, &ContentsRow::label);
        ASSERT_NE(row, all.end()) << rows();
        act(UseRow{size_t(row - all.begin()), to});
    }
    // The names of the objects that show.
    std::string seen() const {
        std::set<std::string> names;
        for (const Surface& surface : shown().scene().surfaces) {
            if (!shown().cutaway.hides(surface)) names.insert(model().catalogue->objects[surface.object].name);
        }
        std::string all;
        for (const std::string& name : names) all += name + ";";
        return all;
    }
};

TEST_F(BuildingMode, AClickChoosesAWholeObjectWhichKeysHideAndIsolate) {
    openHouse({.eye = Vec3(4, -9, 1.5), .target = Vec3(4, 0, 1.5)});
    EXPECT_EQ(shown().tab, Tab::Model);
    clickOn({4, 4.7, 1});
    EXPECT_EQ(model().catalogue->objects.at(shown().chosen.object.value()).name, "Wand 1");
    EXPECT_LT(glm::distance(shown().chosen.box.size(), {8, 0.3, 2.8}), 1e-6);
    EXPECT_FALSE(shown().view.selection.any());
    EXPECT_TRUE(mentions(rows(), {"Wall (1);Wand 1;"}));
    act(Command::ToggleIsolation);
    EXPECT_EQ(seen(), "Wand 1;");
    act(Command::ToggleIsolation);
    act(Command::HidePicked);
    EXPECT_EQ(seen(), "Boden;Dach;Wand 2;");
    act(Command::ShowAll);
    EXPECT_FALSE(shown().cutaway.hidesAny());
}

TEST_F(BuildingMode, AViewpointSavedOnFootComesBackOnFootAndNoTwoShareAName) {
    openHouse({.room = "Loft"});
    act(SaveViewpoint{});
    act(Command::Home);
    act(SaveViewpoint{});
    for (const size_t index : {0, 1, 0}) {
        act(UseViewpoint{index, UseViewpoint::To::Visit});
        settle();
        EXPECT_EQ(shown().walk.has_value(), index == 0);
    }
    act(UseViewpoint{0, UseViewpoint::To::Delete});
    for (const char* name : {"", "Hall", "Hall "}) act(SaveViewpoint{name});
    std::string names;
    const Stored<ModelNotes> stored = loadNotes(model().key);
    for (const Viewpoint& viewpoint : stored.value.viewpoints) {
        names += viewpoint.name + (viewpoint.view.walking ? " on foot;" : ";");
    }
    EXPECT_EQ(names, "View 2;View 3 on foot;Hall on foot;Hall 2 on foot;");
}

TEST_F(BuildingMode, InAPlanACutDoorIsLightAndAClickOnItPicksIt) {
    open("demo");
    act(ShowPlan{0});
    clickOn({-4.3, 1.2, -6.475});
    const uint32_t door = shown().chosen.object.value();
    EXPECT_TRUE(mentions(foldCase(shown().scene().mesh->objects[door]), {"door"}));
    clickOn({-2.1, 1.2, -6.475});
    EXPECT_EQ(shown().scene().mesh->objects[shown().chosen.object.value()], "Partition");

    const auto brightnessAt = [&](const Vec3& point) {
        const Ray down{shown().scene().frame.toScene(point), -shown().upward()};
        const uint32_t face = shown().view.displayed.capAlong(down).value().face;
        Overlays overlays;
        addSectionOverlays(shown().scene(), {.caps = {{{{0, 0, 0}, {1, 0, 0}, {0, 0, 1}}, face}}}, Shading::Lit,
                           overlays);
        return overlays.looks.at(0).litColour[0] / 255.0;
    };
    EXPECT_GT(brightnessAt({-4.3, 5, -6.53}), 0.6);
    EXPECT_LT(brightnessAt({-2.1, 5, -6.475}), 0.25);
}

TEST_F(BuildingMode, WalkingStartsBeforeTheEntranceAndFacesIt) {
    open("demo");
    act(Command::ToggleWalking);
    EXPECT_NEAR(eye().z, 10.85 + 4, 0.3);
    EXPECT_NEAR(eye().x, 1.2, 1.3);
    EXPECT_LT(shown().camera.ahead().z, -0.999);
}

TEST_F(BuildingMode, ASectionBoxThatLeavesOutARoomComesOffWhenYouStandInIt) {
    openHouse();
    const Box whole = shown().scene().building;
    for (const double top : {whole.high.z, whole.low.z + 1}) {
        act(SetSectionBox{Box{whole.low, {whole.high.x, whole.high.y, top}}});
        act(SearchContents{"loft"});
        use("Loft, Attic", UseRow::To::Visit);
        EXPECT_EQ(model().hiding.box.has_value(), top == whole.high.z);
    }
}

TEST_F(BuildingMode, TheModesAreOneKeyApartAndRememberedAndTheInspectorsKeysTurnToTheirs) {
    openHouse();
    act(Command::TogglePanelMode);
    EXPECT_EQ(shown().tab, Tab::Overview);
    workspace.saveSettings();
    EXPECT_EQ(loadSettings().value.panelMode, PanelMode::Bsp);
    act(Command::TogglePanelMode);
    EXPECT_EQ(shown().tab, Tab::Model);
    act(Command::SelectParent);
    EXPECT_EQ(state().settings.value.panelMode, PanelMode::Bsp);
    EXPECT_EQ(shown().view.selection.node, 0);
}

TEST_F(BuildingMode, InAModelOfOneObjectOnlyThePickedPartIsHidden) {
    folder.write("one.obj", std::string(kWall).substr(7) + std::string(kDoor).substr(7));
    for (const PanelMode panelMode : {PanelMode::Building, PanelMode::Bsp}) {
        open("one.obj");
        act(Command::ShowAll);
        act(ShowPanelMode{panelMode});
        clickOn({0, 1, 2});
        act(Command::HidePicked);
        EXPECT_EQ(std::ranges::count_if(shown().scene().surfaces,
                                        [&](const Surface& one) { return shown().cutaway.hides(one); }),
                  1);
    }
}

TEST_F(BuildingMode, TheListHasStoreysRoomsAndKindsAndIsSearchedByNameAndType) {
    openHouse();
    EXPECT_EQ(rows(), "Attic;Ground;");
    use("Ground", UseRow::To::Toggle);
    EXPECT_EQ(rows(), "Attic;Ground;Rooms (1);Küche;Slab (1);Wall (1);");
    act(SearchContents{"ROOF"});
    EXPECT_EQ(rows(), "Slab (1);Dach, Attic;");
    act(SearchContents{"wall  2"});
    EXPECT_EQ(rows(), "Wall (1);Wand 2, Attic;");
    act(SearchContents{"KÜCHE"});
    const auto withAccent = *state().model->contents.rows;
    act(SearchContents{"kuche"});
    EXPECT_EQ(state().model->contents.rows->size(), withAccent.size());
    use("Küche, Ground", UseRow::To::Visit);
    settle();
    EXPECT_TRUE(shown().walk);
    EXPECT_NEAR(eye().z, 1.6, 0.01);
    EXPECT_EQ(roomAt(shown().scene(), shown().camera.eye), 0);
}

TEST_F(BuildingMode, ANamedStoreyAloneIsItsElementsAndAFoundOneIsABand) {
    openHouse({.storey = "Attic"});
    EXPECT_EQ(seen(), "Dach;Wand 2;");
    act(ShowStorey{0});
    EXPECT_EQ(seen(), "Boden;Wand 1;");
    EXPECT_FALSE(shown().cutaway.section);
    act(ShowStorey{1});
    settle();
    EXPECT_TRUE(shown().cutaway.section) << "its roof would keep the eye out";
    EXPECT_TRUE(std::holds_alternative<DrawingRequest::StoreyPlan>(drawingOf(state(), model()).view));
    act(ShowStorey{});
    EXPECT_FALSE(shown().cutaway.section);
    act(ShowStorey{1});
    act(ShowPlan{1});
    EXPECT_EQ(seen(), "Boden;Dach;Wand 1;Wand 2;");
    open(kDemoName);
    act(ShowStorey{1});
    const auto isCut = [&](double y) {
        return shown().view.displayed.isCutAway(shown().scene().frame.toScene(Vec3(0, y, 0)));
    };
    EXPECT_TRUE(isCut(3) && !isCut(3.6) && !isCut(5.5) && isCut(6.9));
    openHouse({.storey = "Cellar"});
    EXPECT_TRUE(mentions(state().notices.failure, {"Cellar", "Ground", "Attic"}));
}

TEST_F(BuildingMode, ASectionBoxCutsAwayAllOutsideItUntilAllIsShown) {
    openHouse();
    const Frame& frame = shown().scene().frame;
    const auto isCut = [&](const Vec3& point) { return shown().view.displayed.isCutAway(frame.toScene(point)); };
    act(SetSectionBox{boxBetween(frame.toScene(Vec3(1)), frame.toScene(Vec3(3)))});
    EXPECT_TRUE(isCut({0.9, 2, 2}) && isCut({2, 2, 3.1}) && !isCut({2, 2, 2}));
    act(Command::ShowAll);
    EXPECT_FALSE(isCut({0.9, 2, 2}));
}

TEST_F(BuildingMode, OneClickFacesASectionOrASide) {
    openHouse();
    act(CutAcross{0});
    act(Command::FaceSection);
    EXPECT_TRUE(shown().camera.orthographic);
    EXPECT_NEAR(glm::dot(shown().camera.ahead(), shown().cutaway.section.value().normal), -1, 1e-9);
    act(ShowElevation{Compass::North});
    EXPECT_FALSE(shown().cutaway.section);
    EXPECT_NEAR(shown().scene().frame.directionToFile(shown().camera.ahead()).y, -1, 1e-9);
    act(ShowPlan{0});
    act(Command::StoreyUp);
    EXPECT_EQ(levelOfPlan(model()), 1);
    EXPECT_FALSE(isEnabled(state(), Command::StoreyUp));
}

TEST_F(BuildingMode, ReopeningRestoresTheViewWhatWasHiddenAndTheDimensionsButFlagsWin) {
    openHouse();
    act(ShowPlan{0});
    act(Command::ToggleMeasuring);
    clickOn({0.02, 4.72, 1});
    clickOn({7.98, 4.68, 1});
    act(Command::ToggleMeasuring);
    clickOn({4, 2, 0});
    act(Command::HidePicked);
    const Vec3 left = eye();
    open("room.obj");
    openHouse();
    EXPECT_LT(glm::distance(eye(), left), 1e-9);
    EXPECT_TRUE(shown().cutaway.section && shown().camera.orthographic);
    EXPECT_EQ(seen(), "Dach;Wand 1;Wand 2;");
    ASSERT_EQ(shown().dimensions.size(), 1);
    EXPECT_NEAR(glm::distance(shown().dimensions[0].from, shown().dimensions[0].to), 8, 1e-6);
    openHouse({.eye = Vec3(20, 1, 2)});
    EXPECT_LT(glm::distance(eye(), {20, 1, 2}), 1e-9);
    EXPECT_FALSE(shown().camera.orthographic);
}

TEST_F(BuildingMode, AViewpointKeepsWhatWasHiddenAndItsDeletionIsUndone) {
    openHouse();
    act(SaveViewpoint{"all"});
    act(ShowStorey{0});
    settle();
    act(SaveViewpoint{"below"});
    act(UseViewpoint{0, UseViewpoint::To::Visit});
    settle();
    EXPECT_EQ(seen(), "Boden;Dach;Wand 1;Wand 2;");
    act(UseViewpoint{1, UseViewpoint::To::Delete});
    act(UseViewpoint{0, UseViewpoint::To::Delete});
    act(Command::Undo);
    act(Command::Undo);
    openHouseFirst({{.viewpoint = "below"}});
    EXPECT_EQ(model().notes.value.viewpoints.at(0).name, "all");
    EXPECT_EQ(seen(), "Boden;Wand 1;");
}

TEST_F(BuildingMode, TheWindowSavesThePlanThatItShowsWithItsDimensions) {
    openHouse();
    act(ShowPlan{0});
    act(Command::ToggleMeasuring);
    clickOn({0.02, 4.72, 1});
    clickOn({7.98, 4.68, 1});
    act(SetTools{{.drawingScale = 100}});
    act(Command::SaveSheetSvg);
    actAndFinish(ChooseFile{"plan.svg"});
    EXPECT_TRUE(mentions(state().notices.news, {"1:100"})) << state().notices.failure;
    EXPECT_TRUE(mentions(folder.read("plan.svg"), {"Küche", "Ground", "8.000"}));
}

TEST_F(BuildingMode, TheTourPassesThroughNothingFromOutsideToARoomUpstairsAndBack) {
    for (const auto& [eye, target] :
         {std::pair(Vec3(12, 1.6, -3), Vec3(14, 1.6, 0)), std::pair(Vec3(-11, 8.8, 8), Vec3(-14, 8, 9)),
          std::pair(Vec3(-30, 6, -25), Vec3(0))}) {
        actAndFinish(Open{sourceAt(kDemoName), FirstOpening{{valuesOf(View{eye, target})}}});
        act(SaveViewpoint{});
    }
    actAndFinish(Command::Tour);
    ASSERT_TRUE(shown().tour);
    EXPECT_TRUE(state().notices.news.find("through walls") == std::string::npos);
    bool aDoorOpened = false;
    for (int frame = 0; shown().tour; ++frame) {
        const Camera before = shown().camera;
        workspace.step(0.04);
        const Vec3 step = shown().camera.eye - before.eye;
        ASSERT_GT(glm::dot(before.ahead(), shown().camera.ahead()), 0.97) << frame;
        aDoorOpened |= shown().moved != nullptr;
        if (glm::length(step) < 1e-9) continue;
        QueryCost cost;
        const auto hit = shootPosedRay(shown().tree(), shown().moved.get(), {before.eye, glm::normalize(step)}, cost);
        ASSERT_TRUE(!hit || hit->distance > glm::length(step))
            << frame << ": "
            << shown()
                   .scene()
                   .mesh->objects[shown().scene().surfaceOf(shown().tree().fragments[hit->fragment].face).object];
    }
    EXPECT_TRUE(aDoorOpened);
}

TEST_F(BuildingMode, AStoreyAskedForAtLaunchIsCutUnderItsRoofAsOneChosenLater) {
    openHouse();
    act(ShowStorey{1});
    const std::optional<Plane> chosen = shown().cutaway.section;
    EXPECT_TRUE(chosen);
    act(Command::ShowAll);
    openHouse({.storey = "Attic"});
    EXPECT_TRUE(shown().cutaway.section == chosen);
}

TEST_F(BuildingMode, OnATouchScreenAWalkerIsToldOfAButtonAndNotAKey) {
    act(SetScreen{{.isForTouch = true}});
    openHouse();
    act(Command::ToggleWalking);
    EXPECT_TRUE(mentions(state().notices.news, {"Double-tap", "Walk button"}));
}

TEST_F(BuildingMode, TheCopiedCommandHasHowTheModelWasReadWhatIsHiddenAndTheSecondTree) {
    actAndFinish(Open{sourceAt("house.ifc", {.onlyOrthogonal = true})});
    act(MarkObjects{{1}, MarkObjects::As::Hidden, true});
    actAndFinish(ChooseSplit{{&findAlgorithm("teller")}});
    act(Command::CopyCommand);
    EXPECT_TRUE(mentions(workspace.takeClipboardText().value(),
                         {"--only-orthogonal", "--hide " + model().keys->ofObject(1).object, "--beside teller"}));
}

TEST_F(BuildingMode, AViewpointBringsBackTheStyleThatItWasSavedWithAndLeavesTheRest) {
    openHouse({.style = {.cuts = {.shown = true, .levels = Levels{0, 7}}}});
    act(SaveViewpoint{"cuts"});
    act(SetStyle{{.outlines = true}});
    act(UseViewpoint{0, UseViewpoint::To::Visit});
    EXPECT_TRUE(state().style == (Style{.cuts = {.shown = true, .levels = Levels{0, 7}}, .outlines = true}));
}

}  // namespace
}  // namespace bspwalk
