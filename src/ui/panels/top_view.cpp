// A plan from above: its cells, threads and segments.
#include <algorithm>

#include "geometry/polygon.h"
#include "paint/palette.h"
#include "plan/raise.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/plan/top_view_pointer.h"

namespace bspwalk {
namespace {

constexpr glm::vec3 kThreadColour{0.36F, 0.40F, 0.58F};

class TopViewDrawing {
public:
    TopViewDrawing(const WorkspaceState& state, const PlanDocument& plan, const Area& area)
        : plan_(plan),
          top_(plan.top),
          area_(area),
          list_(*ImGui::GetBackgroundDrawList()),
          hovered_(plan.top.grab
                       ? plan.top.grab->segment
                       : (ImGui::GetIO().WantCaptureMouse ? std::nullopt : segmentUnderPointer(state, plan))) {}

    void draw() {
        list_.PushClipRect(ui::point(area_.corner), ui::point(area_.corner + area_.size));
        list_.AddRectFilled(ui::point(area_.corner), ui::point(area_.corner + area_.size),
                            IM_COL32(247, 247, 244, 255));
        drawCells();
        drawSegments();
        drawMarks();
        list_.PopClipRect();
        if (hovered_ && !top_.grab) ui::tipAtPointer(plan_.pose.moment.plan->labelOf(*hovered_));
    }

private:
    ImVec2 onScreen(const Vec2& point) const { return ui::point(top_.toWindow(area_, point)); }
    Vec2 inPlan(const Vec2& pointer) const { return top_.toPlan(area_, pointer); }
    const std::vector<Segment>& segments() const { return plan_.pose.moment.plan->segments; }
    Ends endsOf(size_t segment) const { return endsAt(segments()[segment].keys, plan_.pose.moment.time); }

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

    // Cells are clipped to the view and to the plan, and one of under a few pixels is not entered; so a large plan
    // costs little.
    void drawCells() {
        constexpr double kSecondsOfWarning = 1;
        const PlanTree& tree = plan_.pose.tree;
        const Box seen = boxBetween(Vec3(inPlan(area_.corner), 0), Vec3(inPlan(area_.corner + area_.size), 0))
                             .clippedTo(plan_.bounds.grown(0.04 * plan_.bounds.diagonal()));
        if (seen.empty()) return;
        std::vector<std::pair<std::vector<Vec3>, ImU32>> marked;
        std::vector<std::pair<Ends, float>> cuts;
        for (std::vector<Visit> stack{{0, {seen.corner(0), seen.corner(1), seen.corner(3), seen.corner(2)}, 0}};
             !stack.empty();) {
            const Visit visit = std::move(stack.back());
            stack.pop_back();
            if (visit.node == kNoNode || boxAround(visit.cell).diagonal() * top_.scale < 6) {
                if (plan_.topOptions.showsTrapezoids) {
                    fill(visit.cell, ui::colourOf(kThreadColour, 0.02F + 0.03F * float(visit.tone % 5)));
                }
                continue;
            }
            const PlanNode& node = tree.nodes[visit.node];
            const Plane line{Vec3(node.normal, 0), node.offset};
            const float flash = plan_.events.flashOf(node);
            for (const int side : {0, 1}) {
                std::vector<Vec3> part = clipToFront(visit.cell, side == 1 ? line : line.flipped());
                if (part.size() < 3) continue;
                const uint32_t child = side == 1 ? node.front : node.back;
                const double wait = std::abs(node.collapses[side].value_or(1e300) - plan_.pose.moment.time) /
                                    std::max(plan_.speed, 0.3);
                if (wait < kSecondsOfWarning) {
                    marked.emplace_back(part, ui::colourOf(kYellow, 0.9F - 0.6F * float(wait / kSecondsOfWarning)));
                }
                if (flash > 0 && child == kNoNode) marked.emplace_back(part, ui::colourOf(kVermilion, 0.5F * flash));
                if (side == 1 && node.fragmentCount == 0) cuts.emplace_back(edgeOn(part, line), flash);
                stack.push_back({child, std::move(part), (visit.tone * 2 + 1 + side) % 5});
            }
        }
        for (const auto& [cell, colour] : marked) fill(cell, colour);
        // The more threads are in view, the fainter each is, so that the walls stay legible.
        const float strength =
            plan_.topOptions.showsThreads ? std::clamp(4 / std::sqrt(float(cuts.size() + 1)), 0.05F, 0.4F) : 0;
        for (const auto& [ends, flash] : cuts) {
            list_.AddLine(
                onScreen(ends[0]), onScreen(ends[1]),
                flash > 0 ? ui::colourOf(kVermilion, 0.4F + 0.6F * flash) : ui::colourOf(kThreadColour, strength),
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
        const float width = ui::em(segments().size() > 400 && top_.scale < 3 * top_.fittingScale ? 0.08F : 0.15F);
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
        if (const auto& event = plan_.events.last; event && !plan_.playing && plan_.isKinetic()) {
            for (const uint32_t end : {event->end, event->other}) {
                if (end / 2 < segments().size()) {
                    list_.AddCircle(onScreen(endsOf(end / 2)[end % 2]), ui::em(0.45F), ui::colourOf(kVermilion), 0,
                                    ui::em(0.12F));
                }
            }
        }
        if (top_.newWall) {
            list_.AddLine(onScreen((*top_.newWall)[0]), onScreen((*top_.newWall)[1]), ui::colourOf(kGreen),
                          ui::em(0.2F));
        }
        const Camera& camera = plan_.camera;
        const Vec2 eye = plan_.scene().frame.toFile(camera.eye);
        const Vec2 ahead = Vec2(glm::cross(camera.up, camera.right())) * (ui::em(1.3F) / top_.scale);
        const Vec2 aside = 0.6 * Vec2(ahead.y, -ahead.x);
        list_.AddTriangleFilled(onScreen(eye), onScreen(eye + ahead - aside), onScreen(eye + ahead + aside),
                                ui::colourOf(kPurple, 0.7F));
    }

    const PlanDocument& plan_;
    const TopView& top_;
    const Area& area_;
    ImDrawList& list_;
    std::optional<size_t> hovered_;
};

}  // namespace

void drawTopView(const Panel& panel, const PlanDocument& plan) {
    if (panel.layout.top) TopViewDrawing(panel.state, plan, *panel.layout.top).draw();
}

}  // namespace bspwalk
