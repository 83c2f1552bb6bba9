#pragma once

#include <algorithm>

#include "generate/demo.h"
#include "support/scratch.h"
#include "workspace/commands/commands.h"
#include "workspace/view/layout.h"
#include "workspace/work.h"
#include "workspace/workspace.h"

namespace bspwalk {

// Does a job only when a test says so, on the test's own thread.
class ManualJobs : public JobRunner {
public:
    struct Pending {
        JobRequest request;
        Progress progress;
        std::optional<JobResult> result;
    };

    std::unique_ptr<Ticket> start(JobRequest request) override {
        auto job = std::make_shared<Pending>();
        job->request = std::move(request);
        ++started[job->request.index()];
        waiting.push_back(job);
        return std::make_unique<ManualTicket>(job);
    }

    // Even one that was cancelled, as a thread would go on with it until it noticed.
    void finish(size_t index = 0) {
        const std::shared_ptr<Pending> job = waiting.at(index);
        waiting.erase(waiting.begin() + ptrdiff_t(index));
        job->result = run(job->request, job->progress);
    }

    template <typename Request>
    int countOf() {
        return started[JobRequest(Request{}).index()];
    }

    std::vector<std::shared_ptr<Pending>> waiting;
    std::function<JobResult(JobRequest, Progress&)> run = runJob;

private:
    class ManualTicket : public Ticket {
    public:
        explicit ManualTicket(std::shared_ptr<Pending> job) : job_(std::move(job)) {}
        ~ManualTicket() override { job_->progress.cancel(); }
        std::optional<JobResult> takeResult() override { return std::exchange(job_->result, std::nullopt); }
        const Progress& progress() const override { return job_->progress; }

    private:
        std::shared_ptr<Pending> job_;
    };

    std::map<size_t, int> started;
};

// A whole workspace with no window, in a folder of its own that holds a model and a plan.
class Desk : public testing::Test {
protected:
    static constexpr const char* kWall = "o wall\nv -4 0 0\nv 4 0 0\nv 4 3 0\nv -4 3 0\nf -4 -3 -2 -1\n";
    static constexpr const char* kDoor = "o door\nv -1 0 2\nv 1 0 2\nv 1 2 2\nv -1 2 2\nf -4 -3 -2 -1\n";
    static constexpr const char* kFloor = "o floor\nv -4 0 0\nv -4 0 6\nv 4 0 6\nv 4 0 0\nf -4 -3 -2 -1\n";

    Desk() {
        std::filesystem::current_path(folder.path());
        act(SetSettings{{.panelMode = PanelMode::Bsp}});  // most tests are of the inspector
        folder.write("room.obj", std::string(kWall) + kDoor + kFloor);
        folder.write("plan.json", R"({"format": "bspwalk-plan", "version": 1, "segments": [{"keys": [[0, -4, 0, 4, 0]]},
            {"keys": [[0, -4, -6, 4, -6]]}, {"keys": [[0, -4, 6, 4, 6]]}, {"keys": [[0, -6, 2, -5, 3], [10, 5, 2, 6, 3]]}]})");
    }
    ~Desk() override { std::filesystem::current_path(startedIn_); }

    const WorkspaceState& state() const { return workspace.state(); }
    const Document& shown() const { return *state().shown(); }
    const ModelDocument& model() const { return state().model.value(); }
    const PlanDocument& plan() const { return state().plan.value(); }

    void act(const Action& action) {
        workspace.queue(action);
        workspace.step(0.01);
    }
    void finishNextJob() {
        jobs.finish();
        workspace.step(0);
    }
    void finishJobs() {
        for (workspace.step(0); !jobs.waiting.empty();) finishNextJob();
    }
    void actAndFinish(const Action& action) {
        act(action);
        finishJobs();
    }
    void open(const Path& path) { actAndFinish(Open{sourceAt(path, {.up = UpAxis::Y})}); }

    void dragPointer(const Vec2& from, const Vec2& to, PointerButton button = PointerButton::Left) {
        act(MovePointer{from});
        act(PressPointer{button});
        act(MovePointer{to});
        act(ReleasePointer{button});
    }
    void clickAt(const Vec2& place) { dragPointer(place, place); }
    void clickOn(const Vec3& point) { clickAt(inView(point)); }
    Vec3 eye() const { return shown().scene().frame.toFile(shown().camera.eye); }
    // Of a point of the model's file, and of the plan.
    Vec2 inView(const Vec3& point) const {
        return layoutOf(state()).view.fromPicture(shown().camera.placeOf(shown().scene().frame.toScene(point)).value());
    }
    Vec2 inTopView(const Vec2& point) const {
        return plan().top.camera.toPicture(layoutOf(state()).top.value(), point);
    }
    void drawWall(const Vec2& from, const Vec2& to) {
        act(SetTopViewOptions{{PlanTool::Wall}});
        dragPointer(inTopView(from), inTopView(to));
    }

private:
    Path startedIn_ = std::filesystem::current_path();

protected:
    Scratch folder;
    Variable config{"XDG_CONFIG_HOME", folder / "config"};
    Variable data{"XDG_DATA_HOME", folder / "data"};
    ManualJobs jobs;
    Workspace workspace{jobs, loadSettings()};
};

}  // namespace bspwalk
