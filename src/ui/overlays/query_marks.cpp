// A query and its answer, drawn over the view, so that they show through the walls.
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"

namespace bspwalk {
namespace {

class QueryMarks {
public:
    QueryMarks(const Panel& panel, const Camera& camera, double nearest)
        : overlay_(panel, camera), near_(Plane::through(camera.eye + camera.ahead() * nearest, camera.ahead())) {}

    void polygon(std::span<const Vec3> corners, const glm::vec3& colour, float fill, float rim) {
        std::vector<ImVec2> points;
        for (const Vec3& corner : clipToFront(corners, near_)) points.push_back(onScreen(corner));
        // Dear ImGui smooths a fill's edge inward or outward by its winding, which here depends on the view.
        const ImDrawListFlags flags = std::exchange(list_.Flags, list_.Flags & ~ImDrawListFlags_AntiAliasedFill);
        if (fill > 0) list_.AddConvexPolyFilled(points.data(), int(points.size()), ui::colourOf(colour, fill));
        list_.Flags = flags;
        for (size_t i = 0; i < points.size(); ++i) {
            list_.AddLine(points[i], points[(i + 1) % points.size()], ui::colourOf(colour, rim), ui::em(0.08F));
        }
    }

    void segment(const Vec3& from, const Vec3& to) {
        overlay_.line(from, to, IM_COL32_WHITE, 0.28F);
        overlay_.line(from, to, ui::colourOf(kOwnEdgeColour), 0.14F);
    }

    void dot(const Vec3& point, const glm::vec3& colour) {
        if (near_.signedDistance(point) < 0) return;
        list_.AddCircleFilled(onScreen(point), ui::em(0.3F), ui::colourOf(kOwnEdgeColour), 8);
        list_.AddCircleFilled(onScreen(point), ui::em(0.2F), ui::colourOf(colour), 8);
    }

    // Only the latest are drawn, or a long line's would be a fog.
    void cells(const QueryAnswer& answer, size_t lit) {
        constexpr size_t kMaxDrawn = 40;
        if (lit == 0) return;
        for (size_t i = lit - std::min(lit, kMaxDrawn); i < lit; ++i) {
            const bool isLatest = i + 1 == lit;
            for (const Polytope::Wall& wall : answer.cells[i].shape.walls()) {
                polygon(wall.corners, isLatest ? kOrange : kSkyBlue, isLatest ? 0.25F : 0.05F, isLatest ? 1 : 0.7F);
            }
        }
        const Ray& ray = answer.ray;
        segment(ray.at(answer.cells.front().visit.stretch.from), ray.at(answer.cells.back().visit.stretch.to));
        const Stretch& stretch = answer.cells[lit - 1].visit.stretch;
        for (const double distance : {stretch.from, stretch.to}) dot(ray.at(distance), kOrange);
    }

private:
    ImVec2 onScreen(const Vec3& point) const {
        return ui::point(overlay_.view.fromPicture(overlay_.camera.placeOf(point).value_or(Vec2(0))));
    }

    ViewOverlay overlay_;
    Plane near_;
    ImDrawList& list_ = overlay_.list;
};

}  // namespace

void drawQueryMarks(const Panel& panel, const ModelDocument& model) {
    if (model.tab != Tab::Query) return;
    const QueryState& query = model.query;
    QueryMarks marks(panel, model.camera, 1e-3 * model.scene().building.diagonal());
    if (const std::optional<QueryAnswer>& answer = query.answer) {
        marks.cells(*answer, size_t(query.cellsLit));
        if (answer->hit) marks.dot(answer->ray.at(answer->hit->distance), kPickedColour);
        for (const std::vector<Vec3>& face : answer->faces) marks.polygon(face, kOrange, 0, 0.9F);
        for (const std::vector<Vec3>& side : answer->sides) marks.polygon(side, kBlue, 0.12F, 1);
        for (const Vec3& guard : answer->guards) marks.dot(guard, kPickedColour);
        if (answer->openEdges > 0) marks.segment(answer->longestOpenEdge[0], answer->longestOpenEdge[1]);
    }
    if (query.wanted.kind != QueryKind::Ray) {
        for (const Vec3& point : query.wanted.points) marks.dot(point, kPickedColour);
    }
}

}  // namespace bspwalk
