#include <nlohmann/json.hpp>

#include "io/model_file.h"
#include "workspace/desk.h"
#include "workspace/files/file_dialogs.h"

namespace bspwalk {
namespace {

class Saving : public Desk {
protected:
    // Takes the name that is suggested, and returns it.
    std::string save(Command command) {
        act(command);
        std::string name = fileRequestOf(state()).value().suggestedName();
        actAndFinish(ChooseFile{name});
        EXPECT_EQ(state().notices.failure, "");
        return name;
    }
    // Stands in for the window, and returns what `look` gave at each picture.
    std::vector<double> record(Command command, const std::function<double()>& look) {
        act(command);
        act(ChooseFile{"film.webp"});
        std::vector<double> seen;
        for (finishJobs(); state().recording; finishJobs()) {
            if (!state().wantsScreenshot) continue;
            seen.push_back(look());
            workspace.queue(SaveScreenshot{{1, 1, {uint8_t(seen.size()), 0, 0, 255}}});
        }
        EXPECT_TRUE(mentions(folder.read("film.webp"), {"ANMF"}));
        std::filesystem::remove(folder / "film.webp");
        return seen;
    }
};

TEST_F(Saving, TheTreeItsFragmentsItsCellsAndTheComparisonHaveNamesThatSayWhatTheyAre) {
    open("room.obj");
    actAndFinish(ChooseAlgorithm{&findAlgorithm("teller")});
    const Statistics statistics = shown().view.built.statistics;
    ASSERT_EQ(save(Command::SaveTree), "room-teller-tree.json");
    EXPECT_EQ(nlohmann::json::parse(folder.read("room-teller-tree.json"))["nodes"].size(), statistics.nodes);
    Progress progress;
    ASSERT_EQ(save(Command::SaveFragments), "room-teller-fragments.obj");
    EXPECT_EQ(readMesh("room-teller-fragments.obj", {}, progress).polygons.size(), statistics.fragments);
    ASSERT_EQ(save(Command::SaveCells), "room-teller-cells.obj");
    EXPECT_TRUE(mentions(folder.read("room-teller-cells.obj"), {"o cell_"}));

    actAndFinish(ShowTab{Tab::Compare});
    ASSERT_EQ(save(Command::SaveComparison), "room-algorithms.csv");
    const std::string table = folder.read("room-algorithms.csv");
    EXPECT_EQ(std::ranges::count(table, '\n'), algorithms().size() + 2);
    EXPECT_EQ(std::ranges::count(table, ','), 18 * (algorithms().size() + 2));
    EXPECT_TRUE(mentions(table, {"\nteller,1,3,3," + std::to_string(statistics.nodes) + ","}));
}

TEST_F(Saving, AMeshNeverReplacesTheModelsOwnLibrary) {
    folder.write("paints.mtl", "newmtl paint\nKd 1 0 0\n");
    folder.write("room.obj", std::string("mtllib paints.mtl\nusemtl paint\n") + kWall);
    open("room.obj");
    act(Command::SaveFragments);
    actAndFinish(ChooseFile{"paints.obj"});
    EXPECT_TRUE(mentions(state().notices.failure, {"paints.mtl"}));
    EXPECT_EQ(folder.read("paints.mtl"), "newmtl paint\nKd 1 0 0\n");
}

TEST_F(Saving, ARecordingTakesEachMomentOnceAndPutsTheViewBack) {
    open("room.obj");
    const std::vector<double> cuts = record(Command::RecordBuild, [&] { return shown().view.cutsMade.value(); });
    EXPECT_EQ(cuts.size(), shown().tree().nodes.size() + 1);
    EXPECT_TRUE(std::ranges::is_sorted(cuts) && !shown().view.cutsMade);

    act(SaveViewpoint{});
    act(LookFrom{{0, 1, 1}});
    for (int frame = 0; frame < 20; ++frame) workspace.step(0.1);
    act(SaveViewpoint{});
    const std::vector<double> places = record(Command::RecordTour, [&] { return eye().x; });
    const std::vector<Viewpoint>& saved = model().notes.value.viewpoints;
    EXPECT_NEAR(std::ranges::count(places, places.front()), 60, 2);  // two seconds' pause
    EXPECT_NEAR(places.front(), saved[0].view.eye.value().x, 1e-9);
    EXPECT_NEAR(places.back(), saved[1].view.eye.value().x, 1e-9);

    open("plan.json");
    const std::vector<double> times = record(Command::RecordTime, [&] { return plan().editor.tree().time(); });
    EXPECT_EQ(std::set(times.begin(), times.end()).size(), 60);
    EXPECT_EQ(times.back(), 10);
    EXPECT_EQ(plan().time, 0);
}

TEST_F(Saving, ACancelledRecordingLeavesNoFile) {
    open("room.obj");
    act(Command::RecordTour);
    act(ChooseFile{"film.webp"});
    act(SaveScreenshot{{1, 1, {0, 0, 0, 255}}});
    ASSERT_EQ(state().recording.value().frame, 1);
    act(Command::Cancel);
    EXPECT_TRUE(!state().recording && shown().camera == shown().home.camera);
    EXPECT_FALSE(std::filesystem::exists(folder / "film.webp"));
}

}  // namespace
}  // namespace bspwalk
