// What is kept for a model follows the model, and nothing else.

#include "io/json/json_file.h"
#include "system/user_folders.h"
#include "workspace/desk.h"
#include "workspace/model/drawings.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

class Keeping : public Desk {
protected:
    static constexpr const char* kShed = "o shed\nv 11 0 1\nv 19 0 1\nv 19 40 5\nf 1 2 3\n";

    size_t viewpointsOf(const Path& path) {
        actAndFinish(Open{sourceAt(path)});
        return model().notes.value.viewpoints.size();
    }

    // Where earlier releases kept them.
    Path fileByPath(const Path& name) const {
        return "data/bspwalk/viewpoints/" + fingerprint(resolved(folder / name).native()) + ".json";
    }

    void measure(const Vec3& from, const Vec3& to) {
        act(Command::ToggleMeasuring);
        clickOn(from);
        clickOn(to);
        act(Command::ToggleMeasuring);
    }
};

TEST_F(Keeping, NotesGoWithAMovedModelAndAStrangerAtItsPathHasNone) {
    open("room.obj");
    act(SaveViewpoint{"Hall"});
    act(SetUnits{0.3048});
    actAndFinish(SetVertical{UpAxis::Z});
    std::filesystem::create_directory(folder / "moved");
    std::filesystem::rename(folder / "room.obj", folder / "moved/final.obj");
    folder.write("room.obj", kShed);
    EXPECT_EQ(viewpointsOf("room.obj"), 0U);
    EXPECT_FALSE(model().notes.value.metresToAUnit);
    EXPECT_FALSE(model().source.options.up);
    act(SaveViewpoint{"Shed"});
    EXPECT_EQ(viewpointsOf("moved/final.obj"), 1U);
    EXPECT_EQ(model().notes.value.viewpoints.at(0).name, "Hall");
    EXPECT_EQ(model().metresToAUnit, 0.3048);
    EXPECT_EQ(model().scene().up, UpAxis::Z);
}

TEST_F(Keeping, ARevisionKeepsThemAndACopyGoesItsOwnWay) {
    open("room.obj");
    act(SaveViewpoint{"Hall"});
    folder.write("room.obj", std::string(kWall) + kFloor);
    folder.write("copy.obj", std::string(kWall) + kFloor);
    EXPECT_EQ(viewpointsOf("room.obj"), 1U);
    EXPECT_EQ(viewpointsOf("copy.obj"), 1U);
    act(UseViewpoint{0, UseViewpoint::To::Delete});
    EXPECT_EQ(viewpointsOf("room.obj"), 1U);
    EXPECT_EQ(viewpointsOf("copy.obj"), 0U);
}

TEST_F(Keeping, AnEarlierReleasesNotesAreAdoptedAndALaterOnesFieldsStay) {
    const Json stored =
        Json::parse(R"({"format": "bspwalk-viewpoints", "version": 1, "sets": [1, 2], "place": [51.48, 0],
        "viewpoints": [{"name": "Hall", "eye": [0, 1, 9], "target": [0, 1, 0], "exposure": 2,
                        "hiding": {"ghosts": true, "hidden": [{"object": "gone", "model": "a"}]}}],
        "dimensions": [{"from": [-4, 0, 0], "to": [4, 0, 0], "style": "chain"}]})");
    const Path file = fileByPath("room.obj");
    folder.write(file, stored.dump());
    EXPECT_EQ(viewpointsOf("room.obj"), 1U);
    EXPECT_FALSE(model().sun.place) << "Greenwich was never the user's";
    act(UseViewpoint{0, UseViewpoint::To::Visit});
    EXPECT_TRUE(mentions(state().notices.news, {"Hall", "no longer has 1 of the 1"}));
    act(SaveViewpoint{"New"});
    const Json now = Json::parse(folder.read(file));
    EXPECT_EQ(now["sets"], stored["sets"]);
    EXPECT_EQ(now["viewpoints"][0]["exposure"], 2);
    EXPECT_EQ(now["viewpoints"][0]["hiding"], stored["viewpoints"][0]["hiding"]);
    EXPECT_EQ(now["dimensions"][0]["style"], "chain");
    std::filesystem::rename(folder / "room.obj", folder / "moved.obj");
    EXPECT_EQ(viewpointsOf("moved.obj"), 2U);
}

TEST_F(Keeping, ViewpointsThatHideMuchAreReadBack) {
    Stored<ModelNotes> notes = loadNotes({"/large.ifc"});
    Viewpoint viewpoint{.name = "All", .view = {.eye = Vec3(1), .target = Vec3(0), .hiding = KeptHiding()}};
    viewpoint.view.hiding.value().hidden.assign(2000, {std::string(1000, 'x')});
    notes.value.viewpoints.assign(11, viewpoint);
    save(notes, {"/large.ifc"});
    EXPECT_TRUE(loadNotes({"/large.ifc"}).value == notes.value);
}

TEST_F(Keeping, ALongNameIsWholeAndIsFoundByWhatAnEarlierReleaseMadeOfIt) {
    folder.write("long.obj", "o " + std::string(300, 'n') + "\nv 0 0 0\nv 4 0 0\nv 4 3 0\nf 1 2 3\n");
    open("long.obj");
    EXPECT_EQ(model().scene().mesh->objects.at(1).size(), 300U);
    EXPECT_EQ(model().keys->objectOf({std::string(200, 'n') + "..."}), 1U);
}

TEST_F(Keeping, ADimensionLastsOnlyWhileItsEndsDo) {
    open("room.obj");
    measure({-1, 2, 2}, {1, 2, 2});
    measure({-4, 3, 0}, {4, 3, 0});
    ASSERT_EQ(model().dimensions.size(), 2U);
    folder.write("room.obj",
                 std::string(kWall) + "o door\nv -1 0 2\nv 0.5 0 2\nv 0.5 2 2\nv -1 2 2\nf -4 -3 -2 -1\n" + kFloor);
    actAndFinish(Command::Reload);
    EXPECT_TRUE(model().isOutdated(model().dimensions.at(0)));
    EXPECT_FALSE(model().isOutdated(model().dimensions.at(1)));
    DrawingRequest request;
    EXPECT_EQ(fillInDrawing(request, *model().movingParts.rig, {}, model().dimensions), 1U);
}

TEST_F(Keeping, ADimensionBegunOverAStairwellIsOnItsPlanAndThePlanOutlastsAReload) {
    open(kDemoName);
    act(ShowPlan{1});
    const double floor = model().storeys.at(1);
    const Vec3 below = model().upward() * model().storeys.at(0);
    const Dimension dimension =
        dimensionThrough(model(), Dimension::Kind::Length,
                         std::vector<Snap>{{below, Snap::To::Corner}, {Vec3(3, floor, 0), Snap::To::Corner}});
    EXPECT_NEAR(model().scene().frame.toScene(dimension.from).y, floor, 1e-9);
    EXPECT_NEAR(glm::distance(dimension.from, dimension.to), 3, 1e-9);

    open("room.obj");
    act(ShowPlan{0});
    folder.write("room.obj", std::string(kWall) + kFloor);
    actAndFinish(Command::Reload);
    EXPECT_TRUE(std::holds_alternative<DrawingRequest::StoreyPlan>(drawingOf(state(), model()).view));
}

TEST_F(Keeping, AnUnknownUnitIsAskedForOnceAndReadingInFeetRescalesNothing) {
    folder.write("shed.obj", kShed);
    open("shed.obj");
    EXPECT_TRUE(model().asksForUnit);
    EXPECT_EQ(lengthsOf(state()).length(2), "2.000 units");
    act(SetUnits{});
    open("room.obj");
    open("shed.obj");
    EXPECT_FALSE(model().asksForUnit);
    act(Command::SaveSheetSvg);
    EXPECT_TRUE(model().asksForUnit && !state().fileDialog);
    act(SetUnits{1});
    act(SetSettings{{.shownUnit = ShownUnit::Feet}});
    EXPECT_EQ(lengthsOf(state()).length(0.9144), "3' 0.00\"");
    EXPECT_EQ(model().metresToAUnit, 1);
}

TEST_F(Keeping, AWallThatStopsAMoverIsAskedAboutAndDeletingItFreesTheMoverEvenAfterSaving) {
    open("plan.json");
    const FlightPlan whole = plan().plan->segments[3].keys;
    drawWall({0, 1}, {0, 4});
    finishJobs();
    EXPECT_EQ(plan().stoppedByWall, std::vector<size_t>{3});
    EXPECT_LT(plan().plan->segments[3].keys.back().time, 6);
    act(Command::KeepWall);
    actAndFinish(Command::SavePlan);
    open("plan.json");
    act(SetTopViewOptions{{PlanTool::Delete}});
    clickAt(inTopView({0, 3.5}));
    finishJobs();
    EXPECT_EQ(plan().plan->segments.size(), 4U);
    EXPECT_EQ(plan().plan->segments[3].keys, whole);
}

TEST_F(Keeping, AClickToMeasureInAPlanDeletesNothing) {
    open("plan.json");
    act(SetTopViewOptions{{PlanTool::Delete}});
    act(Command::ToggleMeasuring);
    clickAt(inTopView({-4, 0}));
    clickAt(inTopView({-4, 6}));
    finishJobs();
    EXPECT_EQ(plan().plan->segments.size(), 4U);
    EXPECT_NEAR(glm::distance(plan().dimensions.at(0).from, plan().dimensions.at(0).to), 6, 1e-9);
}

}  // namespace
}  // namespace bspwalk
