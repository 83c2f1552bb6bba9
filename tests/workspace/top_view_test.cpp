#include "paint/inspect/palette.h"
#include "plan/plan_algorithms.h"
#include "workspace/desk.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_figure.h"

namespace bspwalk {
namespace {

class TopViewDesk : public Desk {
protected:
    TopViewDesk() { open(Path(BSPWALK_SOURCE) / "docs/examples/eight.json"); }

    Figure figure() const { return topFigureOf(state(), plan(), false); }
    size_t shapesIn(const glm::vec3& colour) const {
        return std::ranges::count(figure().shapes, colour,
                                  [](const Figure::Shape& shape) { return glm::vec3(shape.colour); });
    }
    std::string words() const {
        std::string all;
        for (const Figure::Text& text : figure().texts) all += text.words + "\n";
        return all;
    }
    void clickFromAbove(const Vec2& point) { clickAt(inTopView(point)); }
    std::vector<KineticTree::Event> allEvents() const {
        std::vector<KineticTree::Event> events;
        KineticTree tree(*plan().plan, 1, 0);
        while (const std::optional<KineticTree::Event> event = tree.step(10)) events.push_back(*event);
        return events;
    }
};

TEST_F(TopViewDesk, StepsStopOnEachEventForwardAndBack) {
    const std::vector<KineticTree::Event> events = allEvents();
    ASSERT_GE(events.size(), 5);
    const auto expectOn = [&](const KineticTree::Event& event) {
        EXPECT_NEAR(plan().time, event.time, 1e-3);
        EXPECT_TRUE(mentions(
            words(), {"End 3", "end " + nameOfEnd(event.end / 2 == 3 ? event.other : event.end), "Before", "After"}));
        EXPECT_EQ(plan().events.last.value().kind, event.kind);
    };
    for (const KineticTree::Event& event : events) {
        actAndFinish(Command::NextEvent);
        expectOn(event);
        act(Command::BackOut);
    }
    actAndFinish(Command::NextEvent);
    act(Command::ToggleStudy);
    workspace.step(5);
    expectOn(events.back());
    for (size_t i = events.size() - 1; i-- > 0;) {
        actAndFinish(Command::PreviousEvent);
        expectOn(events[i]);
    }
    actAndFinish(Command::PreviousEvent);
    expectOn(events[0]);
    actAndFinish(Seek{9});
    EXPECT_FALSE(plan().events.held);
}

TEST_F(TopViewDesk, AfterARewindNoEventOfTheFutureIsTheLatestAndThoseToComeAreLater) {
    actAndFinish(Seek{9});
    ASSERT_TRUE(plan().events.last);
    actAndFinish(Seek{3});
    EXPECT_FALSE(plan().events.last);
    EXPECT_GT(plan().editor.tree().comingEvents(1).at(0).time, 3);
}

TEST_F(TopViewDesk, EveryAlgorithmShowsItsCutsSelectionAndReplay) {
    for (const std::string_view name : planAlgorithms()) {
        SCOPED_TRACE(name);
        actAndFinish(ChooseAlgorithm{&findAlgorithm(name)});
        EXPECT_EQ(shapesIn(rampColour(0)), 0);
        act(SetStyle{{.cuts = {true, Levels()}}});
        EXPECT_EQ(shapesIn(rampColour(0)), 1);
        act(SetStyle{});
        act(Command::SelectParent);
        EXPECT_GT(shapesIn(kPurple), 0);
        clickFromAbove({2, 6.85});
        ASSERT_NE(shown().view.selection.fragment, kNoNode);
        EXPECT_EQ(plan().pose.tree.fragments[shown().view.selection.fragment - 1].segment, 0);
        EXPECT_GT(shapesIn(kPickedColour), 0);
        EXPECT_FALSE(plan().hasUnsavedWork());
        act(ReplayTo{0});
        EXPECT_EQ(shapesIn(kBlue) + shapesIn(kVermilion), 0);
        act(ReplayTo{3});
        EXPECT_EQ(std::pair(shapesIn(kBlue), shapesIn(kVermilion)), std::pair(size_t{2}, size_t{1}));
        act(Command::StopReplay);
        act(Command::BackOut);
    }
}

TEST_F(TopViewDesk, ASelectionOutlastsPlaying) {
    clickFromAbove({11.2, 3.6});
    actAndFinish(Seek{8});
    ASSERT_NE(shown().view.selection.fragment, kNoNode);
    EXPECT_EQ(plan().pose.moment.time, 8);
    EXPECT_EQ(plan().pose.tree.fragments[shown().view.selection.fragment - 1].segment, 6);
}

TEST_F(TopViewDesk, LabelsGivePrioritiesAndTheFirstIsTheRoots) {
    const uint32_t first = plan().pose.tree.nodes[0].end / 2;
    EXPECT_TRUE(mentions(words(), {std::to_string(first) + " (1)\n", " (8)\n"}));
    actAndFinish(ChooseSplit{{&findAlgorithm("random")}});
    EXPECT_TRUE(mentions(words(), {"cylindrical: size", "random: size", "\n7\n"}));
}

TEST_F(TopViewDesk, UprightThreadsRunStraightUp) {
    const auto dashedLinesUpright = [&] {
        const Figure drawn = figure();
        return std::ranges::count_if(drawn.shapes, [&](const Figure::Shape& shape) {
            return shape.dash > 0 &&
                   std::abs(drawn.points[shape.firstPoint].x - drawn.points[shape.firstPoint + 1].x) < 0.01;
        });
    };
    EXPECT_EQ(dashedLinesUpright(), 0);
    act(SetTopViewOptions{{.drawing = {.isUpright = true}}});
    EXPECT_EQ(dashedLinesUpright(), 16);
}

TEST_F(TopViewDesk, TheEyeIsDraggedAndTheRaisedViewLooksFromIt) {
    act(Command::ToggleEye);
    act(Command::LookFromEye);
    dragPointer(inTopView(plan().eye.value()), inTopView({7, 4}));
    EXPECT_LT(glm::distance(Vec2(shown().scene().frame.toFile(shown().camera.eye)), Vec2(7, 4)), 1e-9);
    EXPECT_FALSE(plan().hasUnsavedWork());
    EXPECT_TRUE(mentions(words(), {"order of painting", "\n2\n"}));
}

TEST_F(Desk, ALargePlanPlaysWithNoPoseForEachFrameAndDrawsOnlyWhatShows) {
    actAndFinish(Open{{.kind = Source::Kind::GeneratedPlan, .name = "floor", .count = 4000}});
    const int poses = jobs.countOf<PosePlan>();
    for (int frame = 0; frame < 20; ++frame) workspace.step(0.02);
    EXPECT_EQ(jobs.countOf<PosePlan>(), poses);
    EXPECT_GT(plan().time, plan().pose.moment.time + 0.3);
    EXPECT_EQ(shownPlanOf(state(), plan()).time, plan().time);
    EXPECT_LT(topFigureOf(state(), plan(), true).shapes.size(), plan().live.statistics().nodes / 4);
    actAndFinish(Command::PlayOrPause);
    EXPECT_EQ(plan().pose.moment.time, plan().time);
}

TEST_F(Desk, ANewPlanIsARoomToDrawIn) {
    actAndFinish(Command::NewPlan);
    EXPECT_FALSE(plan().playing);
    dragPointer(inTopView({3, 0.05}), inTopView({8, 5}));
    finishJobs();
    ASSERT_EQ(plan().plan->segments.size(), 5);
    EXPECT_EQ(plan().plan->segments[4].keys[0].ends[0].y, 0);
    act(Command::SavePlan);
    EXPECT_EQ(state().fileDialog, FileDialog::SavePlan);
}

}  // namespace
}  // namespace bspwalk
