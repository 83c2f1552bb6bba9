#include "paint/frame_planner.h"
#include "paint/inspect/overlay_maker.h"
#include "workspace/desk.h"
#include "workspace/view/chart_figure.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// Ten rectangles under `teller`, whose fourth cut is the first to split any: the table and the shelf.
class StudyDesk : public Desk {
protected:
    StudyDesk() {
        open(Path(BSPWALK_SOURCE) / "docs/examples/ten.obj");
        actAndFinish(ChooseAlgorithm{&findAlgorithm("teller")});
    }

    const TreeView& view() const { return shown().view; }
    FramePlan frame() const { return FramePlanner().plan(view().displayed, shotOf(state(), shown())); }
    void changeStyle(const std::function<void(Style&)>& change) {
        Style style = state().style;
        change(style);
        act(SetStyle{style});
    }
    void settle() {
        for (int i = 0; i < 10; ++i) workspace.step(0.5);
    }

    size_t cutEdgesOutlined() const {
        const FramePlan plan = frame();
        size_t count = 0;
        for (const VertexShading& look : plan.looks ? *plan.looks : plan.model->looks) {
            count += std::count(look.outline.begin() + 1, look.outline.end(), uint8_t(EdgeKind::Cut));
        }
        return count;
    }
    std::optional<Vec2> inDiagram(const std::string& words) const {
        for (const Figure::Text& text : chartFigureOf(state(), shown()).texts) {
            if (text.words == words && text.colour != kPaperColour) return text.place;
        }
        return std::nullopt;
    }
};

TEST_F(StudyDesk, AStepSelectsAndExplainsItsCutAndCanBeUndone) {
    for (int i = 0; i < 4; ++i) act(Command::NextCut);
    finishJobs();
    EXPECT_EQ(shown().tab, Tab::Why);
    const auto explanation = frame().shot.inspection.explanation;
    ASSERT_TRUE(explanation);
    EXPECT_EQ(explanation->node, 3U);
    EXPECT_EQ(equationOf(explanation->candidates[0].plane), "x = 3");
    EXPECT_EQ(explanation->splitPieces.size(), 2U);
    act(Command::PreviousCut);
    EXPECT_EQ(view().cutsMade, 3U);
    EXPECT_EQ(view().selection.node, 2U);
    EXPECT_FALSE(frame().shot.inspection.explanation);
}

TEST_F(StudyDesk, AnotherAlgorithmOpensAtTheSameStep) {
    for (int i = 0; i < 4; ++i) act(Command::NextCut);
    actAndFinish(ChooseAlgorithm{&findAlgorithm("paterson-yao")});
    EXPECT_EQ(view().cutsMade, 4U);
    ASSERT_TRUE(view().explanation);
    EXPECT_EQ(equationOf(view().explanation->candidates[0].plane), "z = 4");
}

TEST_F(StudyDesk, NothingOfTheFutureShows) {
    act(Command::ToggleFragments);
    act(Command::ToggleDiagram);
    const size_t atTheEnd = cutEdgesOutlined();
    EXPECT_GT(atTheEnd, 0U);
    act(ReplayTo{3});
    EXPECT_EQ(cutEdgesOutlined(), 0U);
    EXPECT_TRUE(inDiagram("x=0"));
    EXPECT_FALSE(inDiagram("x=3"));
    act(SelectNode{3});
    EXPECT_EQ(view().selection.node, 2U);
    act(ReplayTo{4});
    EXPECT_EQ(cutEdgesOutlined(), atTheEnd);
    EXPECT_TRUE(inDiagram("x=3"));
}

TEST_F(StudyDesk, AClickInTheDiagramSelects) {
    act(Command::ToggleDiagram);
    clickAt(inDiagram("7").value());
    EXPECT_EQ(view().selection.node, 7U);
}

TEST_F(StudyDesk, AClickOnABlamedObjectFliesToIt) {
    act(ShowTab{Tab::Blame});
    const Blame::Object worst = view().blame.value().objects.at(0);
    EXPECT_EQ(worst.fragments, 2U);
    act(VisitBlamed{VisitBlamed::Kind::Object, worst.object});
    settle();
    ASSERT_EQ(view().selection.marked->size(), 2U);
    EXPECT_EQ(frame().items.size(), 2U);
    Box seen;
    for (const uint32_t fragment : *view().selection.marked) {
        for (const Vec3& corner : shown().tree().cornersOf(shown().tree().fragments[fragment])) {
            const Vec2 place = shown().camera.placeOf(corner).value();
            EXPECT_TRUE(layoutOf(state()).view.contains(layoutOf(state()).view.fromPicture(place)));
            seen.add(Vec3(place, 0));
        }
    }
    EXPECT_GT(seen.diagonal(), 1);
}

TEST_F(StudyDesk, ABarSelectsWhatItCounts) {
    act(SelectCounted{SelectCounted::By::Splits, 0, 0});
    EXPECT_EQ(view().selection.marked->size(), 8U);
    act(SelectCounted{SelectCounted::By::Splits, 1, 9});
    EXPECT_EQ(view().selection.marked->size(), 4U);
    act(SelectCounted{SelectCounted::By::Depth, 0, 2});
    EXPECT_EQ(view().selection.marked->size(), 3U);
}

TEST_F(StudyDesk, ANewSeedKeepsTheTable) {
    actAndFinish(ShowTab{Tab::Compare});
    actAndFinish(SetBuildOptions{{.seed = 2}});
    const Comparison& comparison = model().comparison;
    for (const Algorithm& algorithm : algorithms()) {
        ASSERT_NE(comparison.rowOf({&algorithm}), nullptr) << algorithm.name;
    }
    EXPECT_FALSE(comparison.isCurrent(*comparison.rowOf({&findAlgorithm("random")})));
    actAndFinish(Command::StartComparing);
    EXPECT_TRUE(comparison.isCurrent(*comparison.rowOf({&findAlgorithm("random")})));
}

TEST_F(StudyDesk, ASweepIsPlottedAndSavedAsCsv) {
    actAndFinish(ShowTab{Tab::Sweep});
    actAndFinish(RunSweep{{&findAlgorithm("random")}, 2, &sweptParameters().back(), "100, 400", "rods"});
    EXPECT_EQ(model().sweep.rows.size(), 4U);
    EXPECT_TRUE(inDiagram(findAlgorithm("random").bound));
    act(Command::SaveTable);
    actAndFinish(ChooseFile{"rods.csv"});
    EXPECT_EQ(std::ranges::count(folder.read("rods.csv"), '\n'), 5);
}

TEST_F(StudyDesk, OpenedCutsJoinTheInspectorAndTheTable) {
    folder.write("cuts.json", R"({"format": "bspwalk-tree", "version": 1, "nodes": [{"plane": [2, 0, 0, 9]}]})");
    act(Command::OpenCuts);
    actAndFinish(ChooseFile{"cuts.json"});
    EXPECT_EQ(equationOf(shown().scene().frame.toFile(shown().tree().nodes[0].plane)), "x = 4.5");
    actAndFinish(ShowTab{Tab::Compare});
    ASSERT_NE(model().comparison.rowOf(Contender::of(state().recipe)), nullptr);
    EXPECT_EQ(model().comparison.rowOf(Contender::of(state().recipe))->statistics.nodes, shown().tree().nodes.size());
}

TEST_F(StudyDesk, AClickOnTheRightPicksInTheRightTree) {
    actAndFinish(ChooseSplit{{&findAlgorithm("random")}});
    const Area right = layoutOf(state()).second.value();
    clickAt(right.fromPicture(shown().camera.placeOf(shown().scene().frame.toScene({6, 1, 4.5})).value()));
    EXPECT_EQ(shown().tree().algorithm, "random");
    EXPECT_NE(view().selection.fragment, kNoNode);
    EXPECT_EQ(layoutOf(state()).view.corner, right.corner);
}

TEST_F(StudyDesk, TheOrderThatIsWatchedIsTheFrozenEyes) {
    changeStyle([](Style& style) { style.colouring = FragmentColouring::PaintOrder; });
    act(Command::ToggleFrozenEye);
    act(StopFrameAfter{5});
    const auto painted = [&] {
        std::map<uint32_t, Bytes4> tints;
        const FramePlan plan = frame();
        for (const DrawItem& item : plan.items) tints[item.fragment] = (*plan.tints)[item.fragment];
        return tints;
    };
    const auto fromTheEye = painted();
    const Vec3 before = shown().camera.ahead();
    const Area area = layoutOf(state()).view;
    dragPointer(area.fromPicture({-0.5, 0}), area.fromPicture({0.6, 0}));
    ASSERT_LT(glm::dot(before, shown().camera.ahead()), 0.3);
    const auto fromTheSide = painted();
    EXPECT_GE(fromTheSide.size(), 3U);
    for (const auto& [fragment, tint] : fromTheSide) {
        EXPECT_TRUE(fromTheEye.contains(fragment) && fromTheEye.at(fragment) == tint) << fragment;
    }
}

TEST_F(StudyDesk, TheHomeViewHoldsTheCuts) {
    act(Command::ToggleCuts);
    act(Command::Home);
    settle();
    const Box box = overlayBox(shown().scene());
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 point = glm::mix(box.low, box.high, Vec3(corner % 2, corner / 2 % 2, int{corner >= 4}));
        EXPECT_TRUE(layoutOf(state()).view.contains(inView(shown().scene().frame.toFile(point)))) << corner;
    }
}

TEST_F(Desk, ShowAllEndsANodesIsolation) {
    open("room.obj");
    act(SelectNode{1});
    act(Command::ToggleIsolation);
    EXPECT_TRUE(shown().view.selection.isolated);
    act(Command::ShowAll);
    EXPECT_FALSE(shown().view.selection.isolated);
}

TEST_F(Desk, TheCopiedCommandForbidsTanglesIfTheWindowDoes) {
    open("room.obj");
    for (const bool allowed : {true, false}) {
        actAndFinish(SetBuildOptions{{.allowsTangles = allowed}});
        act(Command::CopyCommand);
        EXPECT_NE(bool(mentions(state().notices.news, {"--no-tangles"})), allowed);
    }
}

TEST_F(Desk, InABrowserAnExplanationIsLetFinishBeforeTheNextIsBegun) {
    Workspace page(jobs, {}, {}, {}, Host::Browser);
    const auto take = [&](std::initializer_list<Action> actions) {
        for (const Action& action : actions) {
            page.queue(action);
            page.step(0);
        }
        for (; !jobs.waiting.empty(); page.step(0)) {
            EXPECT_EQ(jobs.waiting.size(), 1);
            jobs.finish();
        }
    };
    take({Open{sourceAt("room.obj")}});
    take({ShowTab{Tab::Why}, SelectNode{0}, SelectNode{1}, SelectNode{2}});
    EXPECT_EQ(jobs.countOf<ExplainNode>(), 2);
    const TreeView& view = page.state().model.value().view;
    ASSERT_TRUE(view.explanation);
    EXPECT_EQ(view.explanation->node, 2);
}

}  // namespace
}  // namespace bspwalk
