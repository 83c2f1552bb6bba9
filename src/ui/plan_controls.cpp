#include "ui/plan_controls.h"

#include <algorithm>
#include <utility>

#include "ui/actions.h"
#include "ui/opening.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

using Tool = PlanViewState::Tool;

class TopViewPointer {
public:
    TopViewPointer(App& app, const Area& area) : app_(app), player_(*app.plan), state_(app.planView), area_(area) {}

    void follow() {
        const ImGuiIO& io = ImGui::GetIO();
        const bool inside = area_.contains(ui::pointer()) && !io.WantCaptureMouse;
        fit();
        state_.hovered = inside && state_.tool != Tool::Wall ? segmentUnderPointer() : std::nullopt;
        if (inside && io.MouseWheel != 0) zoom(io.MouseWheel);
        if (inside && io.MouseClicked[ImGuiMouseButton_Left]) press();
        if (state_.hovered && !state_.grab) ui::tipAtPointer(player_.editor.plan().labelOf(*state_.hovered));
        if (state_.grab) dragSegment(*state_.grab);
        if (state_.newWall) drawWall(*state_.newWall);
        if (!state_.grab && !state_.newWall) pan();
    }

private:
    Vec2 point() const { return state_.toPlan(area_, ui::pointer()); }
    double reach() const { return ui::em(0.5F) / state_.scale; }
    const std::vector<Segment>& segments() const { return player_.editor.plan().segments; }
    Ends endsOf(const Segment& segment) const { return endsAt(segment.keys, player_.time()); }

    // Until the user zooms, the plan is fitted again whenever its area changes.
    void fit() {
        const Box& bounds = player_.bounds();
        const Vec2 scales = area_.size / (Vec2(bounds.size()) + 0.1 * bounds.diagonal());
        const double before = std::exchange(state_.fittingScale, std::min(scales.x, scales.y));
        if (state_.scale > 0 && (state_.scale != before || before == state_.fittingScale)) return;
        state_.scale = state_.fittingScale;
        state_.centre = bounds.centre();
    }

    void zoom(double notches) {
        const Vec2 before = point();
        state_.scale =
            std::clamp(state_.scale * std::pow(1.25, notches), 0.2 * state_.fittingScale, 2000 * state_.fittingScale);
        state_.centre += before - point();
    }

    void pan() {
        const ImGuiIO& io = ImGui::GetIO();
        for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
            const bool beganHere = area_.contains({io.MouseClickedPos[button].x, io.MouseClickedPos[button].y});
            if (io.MouseDown[button] && beganHere && !io.WantCaptureMouse) {
                state_.centre -= Vec2(io.MouseDelta.x, -io.MouseDelta.y) / state_.scale;
            }
        }
    }

    // A mover is the likelier aim, where it lies along a wall.
    std::optional<size_t> segmentUnderPointer() const {
        std::optional<size_t> nearest;
        double least = reach();
        for (size_t i = 0; i < segments().size(); ++i) {
            const double distance =
                distanceToSegment(point(), endsOf(segments()[i])) * (segments()[i].moves() ? 0.7 : 1);
            if (distance >= least) continue;
            nearest = i;
            least = distance;
        }
        return nearest;
    }

    // The nearest end of a wall, if one is close to the pointer.
    Vec2 snappedPoint() const {
        Vec2 nearest = point();
        double least = reach();
        for (const Segment& segment : segments()) {
            for (const Vec2& end : endsOf(segment)) {
                if (segment.moves() || glm::distance(end, point()) >= least) continue;
                nearest = end;
                least = glm::distance(end, point());
            }
        }
        return nearest;
    }

    void edit(const std::function<void()>& change) {
        attempt(app_, change);
        app_.notices.tellOf(player_.editor.messages());
        app_.animating = true;
        state_.hovered.reset();
    }

    void press() {
        if (state_.tool == Tool::Wall) state_.newWall = {snappedPoint(), snappedPoint()};
        if (!state_.hovered) return;
        const size_t segment = *state_.hovered;
        if (state_.tool == Tool::Delete) {
            edit([&] { player_.editor.remove(segment); });
        } else if (state_.tool == Tool::Door) {
            edit([&] { player_.editor.makeDoor(segment, point()); });
        } else {
            const Ends ends = endsOf(segments()[segment]);
            player_.editor.beginDrag(segment);
            state_.grab = {segment, {ends[0] - point(), ends[1] - point()}, point()};
        }
    }

    void dragSegment(PlanViewState::Grab& grab) {
        constexpr double kSecondsToCatchUp = 0.25;
        if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) || grab.segment >= segments().size()) return state_.grab.reset();
        if (point() == grab.lastPointer) return;
        grab.lastPointer = point();
        const double seconds = kSecondsToCatchUp * player_.speed;
        state_.runUntil = player_.time() + seconds;
        edit([&] { player_.editor.steer({point() + grab.offsets[0], point() + grab.offsets[1]}, seconds); });
    }

    void drawWall(Ends& wall) {
        const Vec2 run = point() - wall[0];
        const Vec2 alongAnAxis = std::abs(run.x) > std::abs(run.y) ? Vec2(run.x, 0) : Vec2(0, run.y);
        wall[1] = ImGui::GetIO().KeyShift ? wall[0] + alongAnAxis : snappedPoint();
        if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;
        if (glm::distance(wall[0], wall[1]) * state_.scale > ui::em(0.3F)) edit([&] { player_.editor.addWall(wall); });
        state_.newWall.reset();
    }

    App& app_;
    PlanPlayer& player_;
    PlanViewState& state_;
    const Area& area_;
};

}  // namespace

void steerTopView(App& app) {
    if (app.topView) TopViewPointer(app, *app.topView).follow();
}

void stepToNextEvent(App& app) {
    if (!app.plan->isKinetic()) return app.notices.tell("Only cylindrical has events.");
    if (!app.plan->stepToNextEvent()) app.notices.tell("No event is left. Move the time back, or drag a segment.");
}

}  // namespace bspwalk
