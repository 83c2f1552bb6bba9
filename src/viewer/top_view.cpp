// A plan from above: its cells, threads and segments, and editing it with the pointer.
#include <algorithm>

#include "geometry/polygon.h"
#include "paint/palette.h"
#include "plan/movers.h"
#include "plan/raise.h"
#include "viewer/app.h"
#include "viewer/charts.h"
#include "viewer/widgets.h"

namespace bspwalk {
namespace {

using Tool = PlanViewState::Tool;

class TopView {
public:
    TopView(App& app, const Area& area)
        : app_(app), player_(*app.plan), state_(app.planView), area_(area), list_(*ImGui::GetBackgroundDrawList()) {
        const Box& bounds = player_.bounds();
        const Vec2 fit = area_.size / (Vec2(bounds.size()) + 0.1 * bounds.diagonal());
        fittingScale_ = std::min(fit.x, fit.y);
        if (state_.scale > 0) return;
        state_.scale = fittingScale_;
        state_.centre = bounds.centre();
    }

    void draw() {
        followPointer();
        list_.PushClipRect(ui::point(area_.corner), ui::point(area_.corner + area_.size));
        list_.AddRectFilled(ui::point(area_.corner), ui::point(area_.corner + area_.size),
                            IM_COL32(247, 247, 244, 255));
        drawCells();
        drawSegments();
        drawMarks();
        list_.PopClipRect();
    }

private:
    ImVec2 onScreen(const Vec2& point) const {
        return ui::point(area_.centre() + (point - state_.centre) * Vec2(state_.scale, -state_.scale));
    }
    Vec2 inPlan(const Vec2& pointer) const {
        return state_.centre + (pointer - area_.centre()) / Vec2(state_.scale, -state_.scale);
    }
    const std::vector<Segment>& segments() const { return player_.editor.plan().segments; }
    Ends endsOf(size_t segment) const { return endsAt(segments()[segment].keys, player_.time()); }

    void fill(std::span<const Vec3> cell, ImU32 colour) {
        const ImDrawListFlags flags = std::exchange(list_.Flags, list_.Flags & ~ImDrawListFlags_AntiAliasedFill);
        for (const Vec3& corner : cell) list_.PathLineTo(onScreen(corner));
        list_.PathFillConvex(colour);
        list_.Flags = flags;
    }

    struct Visit {
        uint32_t node;
        std::vector<Vec3> cell;
        uint64_t tone;
    };

    // Cells are clipped to the view, and one of under a few pixels is not entered; so a large plan costs little.
    void drawCells() {
        constexpr double kSecondsOfWarning = 1;
        const PlanTree& tree = player_.tree();
        const Box seen = boxBetween(Vec3(inPlan(area_.corner), 0), Vec3(inPlan(area_.corner + area_.size), 0));
        std::vector<std::pair<std::vector<Vec3>, ImU32>> marked;
        std::vector<std::pair<Ends, float>> cuts;
        for (std::vector<Visit> stack{{0, {seen.corner(0), seen.corner(1), seen.corner(3), seen.corner(2)}, 0}};
             !stack.empty();) {
            const Visit visit = std::move(stack.back());
            stack.pop_back();
            if (visit.node == kNoNode || boxAround(visit.cell).diagonal() * state_.scale < 6) {
                if (state_.showsTrapezoids)
                    fill(visit.cell, ui::colourOf(kBlue, 0.02F + 0.035F * float(visit.tone % 5)));
                continue;
            }
            const PlanNode& node = tree.nodes[visit.node];
            const Plane line{Vec3(node.normal, 0), node.offset};
            const float flash = player_.flashOf(node);
            for (const int side : {0, 1}) {
                std::vector<Vec3> part = clipToFront(visit.cell, side == 1 ? line : line.flipped());
                if (part.size() < 3) continue;
                const uint32_t child = side == 1 ? node.front : node.back;
                const double wait =
                    std::abs(node.collapses[side].value_or(1e300) - player_.time()) / std::max(player_.speed, 0.3);
                if (wait < kSecondsOfWarning)
                    marked.emplace_back(part, ui::colourOf(kYellow, 0.9F - 0.6F * float(wait / kSecondsOfWarning)));
                if (flash > 0 && child == kNoNode) marked.emplace_back(part, ui::colourOf(kVermilion, 0.5F * flash));
                if (side == 1 && node.fragmentCount == 0) cuts.emplace_back(edgeOn(part, line), flash);
                stack.push_back({child, std::move(part), (visit.tone * 2 + 1 + side) % 5});
            }
        }
        for (const auto& [cell, colour] : marked) fill(cell, colour);
        // The more threads are in view, the fainter each is, so that the walls stay legible.
        const float strength = std::clamp(5 / std::sqrt(float(cuts.size() + 1)), 0.06F, 0.4F);
        for (const auto& [ends, flash] : cuts) {
            list_.AddLine(onScreen(ends[0]), onScreen(ends[1]),
                          flash > 0 ? ui::colourOf(kVermilion, 0.4F + 0.6F * flash) : ui::colourOf(kBlue, strength),
                          1 + ui::em(0.1F) * flash);
        }
    }

    static Ends edgeOn(std::span<const Vec3> cell, const Plane& line) {
        const auto astray = [&](size_t i) {
            return std::abs(line.signedDistance(cell[i])) + std::abs(line.signedDistance(cell[(i + 1) % cell.size()]));
        };
        size_t best = 0;
        for (size_t i = 1; i < cell.size(); ++i) best = astray(i) < astray(best) ? i : best;
        return {cell[best], cell[(best + 1) % cell.size()]};
    }

    void drawSegments() {
        const float width = ui::em(segments().size() > 400 && state_.scale < 3 * fittingScale_ ? 0.08F : 0.15F);
        for (size_t i = 0; i < segments().size(); ++i) {
            const Ends ends = endsOf(i);
            const bool moves = segments()[i].moves();
            const glm::vec3 colour = moves ? kMoverColour : (segments()[i].opacity < 1 ? kSkyBlue : glm::vec3(0.14F));
            list_.AddLine(onScreen(ends[0]), onScreen(ends[1]), ui::colourOf(i == hovered_ ? kGreen : colour),
                          moves || i == hovered_ ? ui::em(0.22F) : width);
        }
    }

    void drawMarks() {
        // While paused, the two ends that last passed each other.
        if (const auto& event = player_.lastEvent; event && !player_.playing && player_.isKinetic()) {
            for (const uint32_t end : {event->end, event->other}) {
                if (end / 2 < segments().size())
                    list_.AddCircle(onScreen(endsOf(end / 2)[end % 2]), ui::em(0.45F), ui::colourOf(kVermilion), 0,
                                    ui::em(0.12F));
            }
        }
        if (state_.wallStart)
            list_.AddLine(onScreen(*state_.wallStart), onScreen(wallEnd(*state_.wallStart)), ui::colourOf(kGreen),
                          ui::em(0.2F));
        const Camera& camera = app_.navigator.camera;
        const Vec2 eye = app_.scene().frame.toFile(camera.eye);
        const Vec2 ahead = Vec2(glm::cross(camera.up, camera.right())) * (ui::em(1.3F) / state_.scale);
        const Vec2 aside = 0.6 * Vec2(ahead.y, -ahead.x);
        list_.AddTriangleFilled(onScreen(eye), onScreen(eye + ahead - aside), onScreen(eye + ahead + aside),
                                ui::colourOf(kPurple, 0.7F));
    }

    // To the nearest end of a segment, if one is close.
    Vec2 snapped(Vec2 point) const {
        double reach = ui::em(0.5F) / state_.scale;
        const Vec2 wanted = point;
        for (size_t i = 0; i < segments().size(); ++i) {
            for (const Vec2& end : endsOf(i)) {
                if (segments()[i].moves() || glm::distance(end, wanted) >= reach) continue;
                reach = glm::distance(point = end, wanted);
            }
        }
        return point;
    }

    Vec2 wallEnd(const Vec2& start) const {
        const Vec2 end = inPlan(ui::pointer());
        if (!ImGui::GetIO().KeyShift) return snapped(end);
        return std::abs(end.x - start.x) > std::abs(end.y - start.y) ? Vec2(end.x, start.y) : Vec2(start.x, end.y);
    }

    void edit(const std::function<void()>& change) {
        attempt(app_, change);
        app_.notices.tellOf(player_.editor.messages());
        app_.animating = true;
        hovered_.reset();
    }

    void press(const Vec2& point) {
        PlanEditor& editor = player_.editor;
        if (state_.tool == Tool::Wall) state_.wallStart = snapped(point);
        if (!hovered_) return;
        const size_t segment = *hovered_;
        if (state_.tool == Tool::Delete) edit([&] { editor.remove(segment); });
        if (state_.tool == Tool::Door) {
            edit([&] { editor.makeDoor(segment, point); });
            player_.playing = true;
        }
        if (state_.tool != Tool::Move) return;
        editor.beginDrag(segment);
        state_.grab = {segment, {endsOf(segment)[0] - point, endsOf(segment)[1] - point}, point};
    }

    void followPointer() {
        constexpr double kSecondsToCatchUp = 0.25;
        const ImGuiIO& io = ImGui::GetIO();
        const bool inside = area_.contains(ui::pointer()) && !io.WantCaptureMouse;
        const Vec2 point = inPlan(ui::pointer());
        double reach = ui::em(0.5F) / state_.scale;
        for (size_t i = 0; i < segments().size() && inside && state_.tool != Tool::Wall; ++i) {
            // A mover is the likelier aim, where it lies along a wall.
            const double distance = distanceToSegment(point, endsOf(i)) * (segments()[i].moves() ? 0.7 : 1);
            if (distance < reach) std::tie(hovered_, reach) = std::pair(i, distance);
        }
        if (inside && io.MouseWheel != 0) {
            state_.scale =
                std::clamp(state_.scale * std::pow(1.25, io.MouseWheel), 0.2 * fittingScale_, 2000 * fittingScale_);
            state_.centre += point - inPlan(ui::pointer());
        }
        if (inside && io.MouseClicked[ImGuiMouseButton_Left]) press(point);
        if (inside && hovered_ && !state_.grab) ui::tipAtPointer(player_.editor.plan().labelOf(*hovered_));

        if (state_.grab && (!io.MouseDown[ImGuiMouseButton_Left] || state_.grab->segment >= segments().size()))
            state_.grab.reset();
        if (state_.grab && point != state_.grab->lastPointer) {
            const Ends goal{point + state_.grab->offsets[0], point + state_.grab->offsets[1]};
            state_.grab->lastPointer = point;
            state_.runUntil = player_.time() + kSecondsToCatchUp * player_.speed;
            edit([&] { player_.editor.steer(goal, kSecondsToCatchUp * player_.speed); });
        }
        if (state_.wallStart && !io.MouseDown[ImGuiMouseButton_Left]) {
            const Ends ends{*state_.wallStart, wallEnd(*state_.wallStart)};
            state_.wallStart.reset();
            if (glm::distance(ends[0], ends[1]) * state_.scale > ui::em(0.3F))
                edit([&] { player_.editor.addWall(ends); });
        }
        for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
            const bool beganHere = io.MouseDown[button] && !io.WantCaptureMouse &&
                                   area_.contains({io.MouseClickedPos[button].x, io.MouseClickedPos[button].y});
            if (beganHere && !state_.grab && !state_.wallStart)
                state_.centre -= Vec2(io.MouseDelta.x, -io.MouseDelta.y) / state_.scale;
        }
    }

    App& app_;
    PlanPlayer& player_;
    PlanViewState& state_;
    const Area& area_;
    ImDrawList& list_;
    double fittingScale_;
    std::optional<size_t> hovered_;
};

}  // namespace

void drawTopView(App& app) {
    if (app.topView) TopView(app, *app.topView).draw();
}

}  // namespace bspwalk
