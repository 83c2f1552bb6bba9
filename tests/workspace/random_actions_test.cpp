#include <fstream>

#include "base/parallel.h"
#include "geometry/random.h"
#include "paint/frame_planner.h"
#include "web/job_channel.h"
#include "workspace/desk.h"
#include "workspace/files/file_dialogs.h"
#include "workspace/jobs/thread_runner.h"
#include "workspace/model/trees.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_figure.h"
#include "workspace/view/chips.h"
#include "workspace/view/context_menu.h"
#include "workspace/view/hints.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// Any action at any time, whether or not a panel would offer it.
class RandomUser {
public:
    RandomUser(uint64_t seed, const WorkspaceState& state) : random_(seed), state_(state) {}

    Action next() {
        if (state_.isAsking() && chance(2)) return answer();
        const size_t kind = random_.below(10);
        if (kind < 4) return command();
        return kind < 7 ? pointerAction() : setting();
    }
    bool chance(size_t oneIn) { return random_.below(oneIn) == 0; }
    size_t below(size_t count) { return random_.below(count); }

private:
    uint32_t few() { return uint32_t(below(12)); }
    template <typename Value>
    Value oneOf(std::initializer_list<Value> values) {
        return values.begin()[below(values.size())];
    }

    // The demo is slow to build in every way, and so is opened seldom.
    Command command() {
        const Command id = commands()[below(commands().size())].id;
        return (id == Command::OpenDemo || id == Command::StartGuide) && !chance(20) ? Command::TogglePlan : id;
    }

    Action answer() {
        if (state_.fileDialog == FileDialog::Open) {
            return ChooseFile{oneOf<Path>({"", "room.obj", "plan.json", "gone.obj"})};
        }
        if (state_.fileDialog == FileDialog::OpenCuts) return ChooseFile{oneOf<Path>({"", "cuts.json", "plan.json"})};
        if (state_.fileDialog == FileDialog::SaveRecording) {
            return ChooseFile{oneOf<Path>({"", "saved.webp", "gone/saved.webp"})};
        }
        if (state_.fileDialog) return ChooseFile{oneOf<Path>({"", "saved", "gone/saved"})};
        if (state_.recording) return chance(4) ? Action(Command::Cancel) : SaveScreenshot{{1, 1, {0, 0, 0, 0}}};
        return Answer(below(3));
    }

    Action pointerAction() {
        const auto button = chance(4) ? PointerButton(below(3)) : PointerButton::Left;
        switch (below(8)) {
            case 0: return TurnWheel{random_.between(-4, 4)};
            case 1:
            case 2: return PressPointer{button, chance(5), chance(6), chance(6)};
            case 3:
            case 4: return ReleasePointer{button};
            default: break;
        }
        if (state_.plan && chance(2)) {
            const std::vector<Segment>& segments = state_.plan->plan->segments;
            const Ends ends = endsAt(segments[below(segments.size())].keys, state_.plan->time);
            return MovePointer{state_.plan->top.camera.toPicture(layoutOf(state_).top.value(),
                                                                 glm::mix(ends[0], ends[1], random_.between(0, 1)))};
        }
        return MovePointer{Vec2(random_.between(-0.1, 1.1), random_.between(-0.1, 1.1)) * state_.screen.size,
                           chance(5)};
    }

    Action setting() {
        const Algorithm* algorithm = &algorithms()[below(algorithms().size())];
        switch (below(43)) {
            case 0: return Open{sourceAt(oneOf<Path>({"room.obj", "room.obj", "plan.json", "gone.json"}))};
            case 1:
                return Open{{.kind = Source::Kind::GeneratedPlan,
                             .name = oneOf({"floor", "crowd"}),
                             .count = 1 + below(30),
                             .seed = few()}};
            case 2:
                return Open{{.kind = Source::Kind::GeneratedModel,
                             .name = oneOf({"fat", "rods", "thin"}),
                             .count = 1 + below(30),
                             .seed = few()}};
            case 3:
                return SetScreen{
                    {oneOf<Vec2>({{1280, 720}, {640, 400}, {1, 1}, {300, 900}}), 16, oneOf({1.0, 2.0}), chance(4)}};
            case 4: return SetSettings{{.panelsShown = !chance(4), .pace = random_.between(0.1, 10)}};
            case 5:
                if (chance(3)) {
                    return SetTools{
                        {.replaysByLevel = chance(2), .showsDiagram = chance(3), .showsStoreyTree = chance(2)}};
                }
                return SetStyle{
                    {Shading(below(2)),
                     {chance(2), chance(2) ? std::nullopt : std::optional(Levels{int(below(3)), 2 + int(few())}),
                      chance(2), CutColouring(below(3))},
                     chance(2),
                     FragmentColouring(below(5)),
                     {chance(3) ? 0.5 : 0, 1 + int(below(9))},
                     chance(5)}};
            case 6: return Steer{{chance(2) ? Vec3(0) : glm::round(random_.direction()), chance(3)}};
            case 7: return ChooseAlgorithm{algorithm};
            case 8: return SetBuildOptions{{.seed = below(3), .maxSize = oneOf<size_t>({3, 50'000, 50'000})}};
            case 9: return answer();
            case 10: return SaveScreenshot{{1, 1, {0, 0, 0, 0}}};
            case 11: return Notify{"trouble", chance(2)};
            case 12: return ShowTab{tabs()[below(tabs().size())].id};
            case 13: return SetFieldOfView{random_.between(20, 110)};
            case 14: return SelectNode{few()};
            case 15: return OpenNode{few(), chance(2)};
            case 16: return ReplayTo{few()};
            case 17: return StopFrameAfter{chance(2) ? std::nullopt : std::optional(few())};
            case 18:
                return chance(2) ? Action(SetVertical{oneOf({UpAxis::Y, UpAxis::Z})})
                                 : SetUnits{oneOf({1.0, 0.01, 0.3048})};
            case 19: return ChooseSplit{oneOf<SplitContent>({{}, {nullptr, true}, {algorithm}})};
            case 20: return chance(2) ? Action(CutAcross{int(below(3))}) : MoveSection{random_.between(-9, 9)};
            case 21:
                return oneOf<Action>({CloseMenu{}, CloseMenu{}, ClearChip{below(32)}, LookFrom{random_.direction()},
                                      VisitRoom{below(2)}});
            case 22: return MarkObjects{{few(), few()}, MarkObjects::As(below(2)), !chance(3)};
            case 23: return chance(3) ? Action(SaveViewpoint{}) : UseViewpoint{below(4), UseViewpoint::To(below(3))};
            case 24: return Seek{random_.between(0, 12)};
            case 25: return SetSpeed{random_.between(0.02, 20)};
            case 26:
                return oneOf<Action>({SetChartRange{{0.25, 0.5}}, PointAt{few(), below(8)}, ProposeCut{int(below(3))},
                                      Command::CutByHand, Command::MakeCut, SetPlanSeed{few()},
                                      VisitEvent{random_.between(0, 12)}, SliceAgain{below(2), 1, {1, below(2)}}});
            case 27: return SetQuery{QueryKind(below(4)), double(below(2))};
            case 28: return chance(2) ? Action(LightCells{few()}) : ShowTab{Tab::Query};
            case 29: return VisitBlamed{VisitBlamed::Kind(below(3)), few()};
            case 30: return SelectCounted{SelectCounted::By(below(2)), few() / 4, few()};
            case 31:
                return RunSweep{{algorithm},
                                below(3),
                                chance(2) ? nullptr : &sweptParameters()[below(5)],
                                oneOf({"1,2", "", "x"}),
                                "rods"};
            case 32: return ShowTab{oneOf({Tab::Why, Tab::Blame})};
            case 33: return chance(2) ? Action(PlaySun{SunPlay(below(3))}) : OpenDoors{oneOf({0.0, 0.4, 1.0})};
            case 34: return chance(2) ? Action(SearchContents{oneOf({"", "o", "wall x"})}) : DeleteDimension{below(3)};
            case 35: return UseRow{below(6), UseRow::To(below(7))};
            case 36:
                return chance(2) ? Action(ShowStorey{chance(3) ? std::nullopt : std::optional(below(2))})
                                 : ShowPlan{below(2)};
            case 37: return chance(2) ? Action(ShowElevation{Compass(below(4))}) : ShowPanelMode{PanelMode(below(2))};
            case 38: return SetSectionBox{boxBetween(random_.direction() * 5.0, random_.direction() * 5.0)};
            case 39: return SetSun{{.direction = random_.direction(), .north = random_.between(0, 360)}};
            case 40: return chance(2) ? Action(SetKeyboard{}) : KeepWindowSize{{640, 400}};
            default: return SetTopViewOptions{{PlanTool(below(4)), {chance(2), chance(2), chance(2), chance(2)}}};
        }
    }

    Random random_;
    const WorkspaceState& state_;
};

// All that a panel relies on. The frame is planned too, as the window would.
void checkWhole(const WorkspaceState& state) {
    const Document* document = state.shown();
    ASSERT_TRUE(state.fileDialog != FileDialog::SavePlan || state.plan);
    ASSERT_TRUE(state.fileDialog != FileDialog::SaveDrawing || document != nullptr);
    if (document == nullptr) return;
    const Selection& selection = document->view.selection;
    const Tree& tree = document->tree();
    ASSERT_TRUE(hasTab(state, document->tab));
    ASSERT_TRUE(state.plan || isInMode(document->tab, state.settings.value.panelMode));
    ASSERT_TRUE(selection.node == kNoNode || selection.node < tree.nodes.size());
    ASSERT_TRUE(selection.fragment == kNoNode || nodeHolding(tree, selection.fragment) == selection.node);
    ASSERT_LE(document->view.cutsMade.value_or(0), tree.nodes.size());
    ASSERT_TRUE(selection.node == kNoNode || document->view.isMade(selection.node));
    ASSERT_EQ(document->view.displayed.whole(), document->view.built.model);
    ASSERT_TRUE(std::isfinite(glm::length(document->camera.eye) + glm::length(document->camera.right())));
    ASSERT_EQ(std::ranges::count(algorithmsOnOffer(state), state.shownRecipe().algorithm), 1);
    chipsOf(state);
    mouseHints(state);
    contextMenuOf(state);
    fileRequestOf(state);
    Shot shot = shotOf(state, *document);
    shot.viewport = {64, 36};
    const FramePlan frame = FramePlanner().plan(document->view.displayed, shot);
    ASSERT_LE(frame.items.size(), tree.fragments.size() + (frame.dynamicNodes ? frame.dynamicNodes->faces.size() : 0));
    if (const std::optional<PlanDocument>& plan = state.plan) {
        ASSERT_EQ(&plan->live.plan(), plan->plan.get());
        ASSERT_EQ(plan->live.statistics().nodes, plan->editor.tree().counts().nodes);
        FramePlanner().plan(shownWallsOf(state, *plan), shot);
        const Figure figure = topFigureOf(state, *plan, true);
        for (const glm::vec2& point : figure.points) ASSERT_TRUE(std::isfinite(point.x + point.y));
        ASSERT_EQ(plan->pose.raised.model, plan->view.built.model);
        ASSERT_EQ(plan->pose.tree.segments, plan->pose.moment.plan->segments.size());
        ASSERT_TRUE(*plan->plan == plan->editor.plan());
        ASSERT_TRUE(!plan->top.grab || plan->top.grab->segment < plan->plan->segments.size());
    }
    if (const ModelDocument* model = state.shownModel(); model != nullptr && model->split) {
        const SplitView& split = *model->split;
        ASSERT_TRUE(!split.zBuffer || (split.choice.zBuffer && split.zBuffer->scene == tree.scene &&
                                       split.zBuffer->shading == state.style.shading));
        ASSERT_TRUE(!split.view || (split.view->built.recipe.algorithm == split.choice.algorithm &&
                                    split.view->built.tree().scene == tree.scene));
    }
}

// One user's turn at a new workspace. Unsaved work may go only after a Discard.
void playRandomUser(JobRunner& runner, uint64_t seed, size_t actions,
                    const std::function<void(RandomUser&)>& letJobsRun) {
    std::ofstream("cuts.json") << R"({"format": "bspwalk-tree", "version": 1, "nodes": [{"plane": [1, 0, 0, 0.5]}]})";
    Workspace workspace(runner, {});
    const WorkspaceState& state = workspace.state();
    RandomUser user(seed, state);
    workspace.queue(Open{sourceAt(seed % 2 == 0 ? "room.obj" : "plan.json")});
    std::shared_ptr<const Plan> unsaved;
    bool discarded = false;
    for (size_t count = 0; count < actions; ++count) {
        const Action action = user.next();
        discarded |= std::holds_alternative<Answer>(action) && std::get<Answer>(action) != Answer::Cancel;
        // Nothing opens once it is quitting, so that is asked for only where it leads to a question.
        const bool quits = std::holds_alternative<Command>(action) && std::get<Command>(action) == Command::Quit;
        if (!quits || (state.plan && state.plan->hasUnsavedWork() && user.chance(4))) workspace.queue(action);
        if (user.chance(4)) continue;
        letJobsRun(user);
        workspace.step(user.chance(30) ? 2 : 0.03);
        ASSERT_NO_FATAL_FAILURE(checkWhole(state)) << "seed " << seed << ", action " << count;
        ASSERT_FALSE(unsaved && !discarded && (!state.plan || state.quitting))
            << "seed " << seed << ", action " << count;
        const std::shared_ptr<const Plan> now = state.plan && state.plan->editor.hasUnsavedWork() &&
                                                        state.plan->saveTo.empty() && !state.plan->isBeingEdited()
                                                    ? state.plan->plan
                                                    : nullptr;
        if (!state.opening && !state.isAsking() && !state.quitting) discarded = false;
        unsaved = now;
    }
}

constexpr size_t kActionsToAUser = 500;

TEST_F(Desk, RandomActionsWithJobsFinishingInAnyOrderLeaveItWhole) {
    for (uint64_t seed = 1; seed <= randomActionsWanted(4000) / kActionsToAUser; ++seed) {
        ManualJobs runner;
        const auto finishSome = [&](RandomUser& user) {
            if (user.chance(60)) folder.write("room.obj", std::string(kWall) + (user.chance(2) ? kDoor : "") + kFloor);
            while (!runner.waiting.empty() && !user.chance(2)) runner.finish(user.below(runner.waiting.size()));
        };
        ASSERT_NO_FATAL_FAILURE(playRandomUser(runner, seed, kActionsToAUser, finishSome));
    }
}

TEST_F(Desk, RandomActionsWithJobsCarriedAsBytesLeaveItWhole) {
    std::set<size_t> kinds;
    for (uint64_t seed = 101; seed <= 100 + randomActionsWanted(4000) / kActionsToAUser; ++seed) {
        JobSender sender;
        JobReceiver receiver;
        ManualJobs runner;
        runner.run = [&](const JobRequest& request, Progress& progress) {
            kinds.insert(request.index());
            return sender.deserialise(receiver.answer(sender.serialise(request), progress));
        };
        const auto finishAll = [&](RandomUser& /*user*/) {
            while (!runner.waiting.empty()) runner.finish();
        };
        ASSERT_NO_FATAL_FAILURE(playRandomUser(runner, seed, kActionsToAUser, finishAll));
    }
    EXPECT_GT(kinds.size(), std::variant_size_v<JobRequest> * 2 / 3);
}

// TSan cannot see how oneTBB hands work to its own threads, and would report all of that. Jobs still run side by side.
TEST_F(Desk, RandomActionsWithJobsOnThreadsLeaveItWhole) {
    const ThreadLimit noHelpers(1);
    for (uint64_t seed = 1; seed <= randomActionsWanted(2000) / kActionsToAUser; ++seed) {
        ThreadRunner runner;
        const auto dawdle = [](RandomUser& user) {
            std::this_thread::sleep_for(std::chrono::microseconds(user.below(1000)));
        };
        ASSERT_NO_FATAL_FAILURE(playRandomUser(runner, seed, kActionsToAUser, dawdle));
    }
}

}  // namespace
}  // namespace bspwalk
