#include "workspace/view/measuring.h"

#include <fmt/format.h>

#include "bsp/posed_queries.h"
#include "workspace/model/notes.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"

namespace bspwalk {

namespace {

using DimensionKind = Dimension::Kind;

void addDimension(WorkspaceState& state, Document& document, Dimension dimension, std::span<const Snap> ends) {
    std::vector<Vec3> inFile;
    for (const Snap& end : ends) inFile.push_back(document.scene().frame.toFile(end.point));
    dimension.anchors = anchorsAt(document.scene(), inFile);
    document.dimensions.push_back(std::move(dimension));
    if (ModelDocument* model = state.shownModel()) keepNotes(*model);
}

// A section or a storey that is shown alone only opens the room to view, so what they take away still counts.
void measureClearHeight(WorkspaceState& state, Document& document) {
    const Scene& scene = document.scene();
    const Ray ray = rayUnderPointer(state, document);
    const auto seen = document.view.displayed.faceAlong(ray);
    if (!seen) return;
    if (const auto cap = document.view.displayed.capAlong(ray); cap && cap->distance == seen->distance) {
        return state.notices.tell("That is inside a solid. Click a floor.");
    }
    const Vec3 normal = posedPlaneOf(scene, document.view.displayed.pose(), seen->face).normal;
    const Vec3 start =
        ray.at(seen->distance) - normal * std::copysign(20 * scene.tolerance, glm::dot(normal, ray.direction));
    const auto counts = [&](const Hit& hit) {
        return !document.cutaway.hides(scene.surfaceOf(document.tree().fragments[hit.fragment].face).object);
    };
    std::vector<Snap> ends;
    for (const Vec3& way : {-document.upward(), document.upward()}) {
        QueryCost cost;
        const std::optional<Hit> hit = shootPosedRay(document.tree(), document.moved.get(), {start, way}, cost, counts);
        if (!hit) {
            return state.notices.tell(ends.empty() ? "There is no floor below that." : "That is under the open sky.");
        }
        ends.push_back({start + way * hit->distance, Snap::To::Face});
    }
    addDimension(state, document,
                 {.from = scene.frame.toFile(ends[0].point),
                  .to = scene.frame.toFile(ends[1].point),
                  .kind = DimensionKind::Height},
                 ends);
}

}  // namespace

void toggleMeasuring(WorkspaceState& state, Document& document, Dimension::Kind kind) {
    if (const auto before = std::exchange(document.measuring, std::nullopt); before && before->kind == kind) return;
    document.measuring = {kind};
    if (state.plan) state.plan->topOptions.tool = PlanTool::Move;
    state.tools.showsDimensions = true;
}

const char* promptOf(const Measuring& measuring) {
    const size_t count = measuring.points.size();
    switch (measuring.kind) {
        case DimensionKind::Length: return count == 0 ? "the first end of a length" : "its other end";
        case DimensionKind::Chain:
            return count < 2 ? "the next point of the chain" : "the next point, or the last again to finish";
        case DimensionKind::Angle:
            return std::array{"a point on one arm of the angle", "its corner", "a point on its other arm"}.at(count);
        case DimensionKind::Area:
            return count < 3 ? "the next corner of the area" : "the next corner, or the first to finish";
        case DimensionKind::Height: break;
    }
    return "a floor, for the clear height above it";
}

std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document) {
    constexpr double kEmsOfReach = 0.75;
    const Area view = layoutOf(state).view;
    if (!view.contains(state.aim()) || state.style.explosion.spread > 0) return std::nullopt;
    const Camera& camera = document.camera;
    const Vec2 place = view.toPicture(state.aim());
    const std::optional<Snap> snap =
        snapToModel(document.view.displayed, camera, place, 2 * kEmsOfReach * state.screen.em / view.size.y);
    const std::optional<Plane>& cut = document.cutaway.section;
    if (snap || !cut || !camera.orthographic || glm::dot(cut->normal, camera.ahead()) > -0.999) return snap;
    // A drawing has a place for every click, even where the model has no floor.
    const Ray ray = camera.rayAt(place);
    return Snap{ray.at(cut->signedDistance(ray.origin) + 20 * document.scene().tolerance), Snap::To::Nothing};
}

Dimension dimensionThrough(const Document& document, Dimension::Kind kind, std::span<const Snap> points) {
    BSPWALK_ASSERT(points.size() >= 2);
    const Camera& camera = document.camera;
    std::vector<Snap> ends(points.begin(), points.end());
    if (kind == DimensionKind::Length) std::ranges::copy(squaredUp(ends[0], ends[1], camera), ends.begin());
    for (Snap& end : ends) {
        if (camera.orthographic) end.point -= camera.ahead() * glm::dot(end.point - ends[0].point, camera.ahead());
        // A point on an edge gives an angle's arm exactly, but is no corner of a chain or an area.
        const bool isArm = kind == DimensionKind::Angle && &end != &ends[1] && end.to == Snap::To::Edge;
        if (kind != DimensionKind::Length && end.to != Snap::To::Corner && !isArm) end.to = Snap::To::Nothing;
    }
    // What is seen down a stairwell is measured on the floor of the plan, which it belongs to.
    const Vec3 up = document.upward();
    if (const std::optional<Plane>& cut = document.cutaway.section; document.camera.orthographic && cut &&
                                                                    glm::dot(cut->normal, up) > 0.999 &&
                                                                    glm::dot(document.camera.ahead(), up) < -0.999) {
        const auto above = std::ranges::lower_bound(document.storeys, cut->offset);
        const double floor = above == document.storeys.begin() ? -kInfinity : *std::prev(above);
        for (Snap& end : ends) end.point += up * std::max(0.0, floor - glm::dot(end.point, up));
    }
    const Frame& frame = document.scene().frame;
    Dimension dimension{frame.toFile(ends.front().point),
                        frame.toFile(ends.back().point),
                        {ends.front().to != Snap::To::Nothing, ends.back().to != Snap::To::Nothing}};
    dimension.kind = ends.size() > 2 ? kind : DimensionKind::Length;
    for (const Snap& end : std::span(ends).subspan(1, ends.size() - 2)) {
        dimension.between.push_back(frame.toFile(end.point));
        dimension.areSnapped[1] &= end.to != Snap::To::Nothing;
    }
    return dimension;
}

void measureAtPointer(WorkspaceState& state, Document& document) {
    if (document.measuring && document.measuring->kind == DimensionKind::Height) {
        return measureClearHeight(state, document);
    }
    if (const std::optional<Snap> snap = snapUnderPointer(state, document)) measureTo(state, document, *snap);
}

void measureTo(WorkspaceState& state, Document& document, const Snap& snap) {
    constexpr size_t kMaxPoints = 200;
    if (!document.measuring || document.measuring->kind == DimensionKind::Height) return;
    auto& [kind, points] = *document.measuring;
    const auto isAt = [&](const Snap& other) {
        return glm::distance(other.point, snap.point) < document.scene().tolerance;
    };
    if (!points.empty() && (isAt(points.back()) || (kind == DimensionKind::Area && isAt(points.front())))) {
        if (canFinish(*document.measuring)) finishMeasuring(state, document);
        return;
    }
    points.push_back(snap);
    if (points.size() == (kind == DimensionKind::Length ? 2 : (kind == DimensionKind::Angle ? 3 : kMaxPoints))) {
        finishMeasuring(state, document);
    }
}

bool canFinish(const Measuring& measuring) {
    return (measuring.kind == DimensionKind::Chain && measuring.points.size() >= 2) ||
           (measuring.kind == DimensionKind::Area && measuring.points.size() >= 3);
}

void finishMeasuring(WorkspaceState& state, Document& document) {
    const DimensionKind kind = document.measuring.value().kind;
    const std::vector<Snap> points = std::exchange(document.measuring.value().points, {});
    const Dimension dimension = dimensionThrough(document, kind, points);
    const double tolerance = document.scene().tolerance;
    if (std::ranges::any_of(dimension.legs(),
                            [&](const auto& leg) { return glm::distance(leg.first, leg.second) < tolerance; })) {
        return;
    }
    if (const char* flaw = kind == DimensionKind::Area ? flawOfOutline(dimension.points(), tolerance) : nullptr) {
        return state.notices.tell(flaw);
    }
    const auto [fromSnapped, toSnapped] = dimension.areSnapped;
    if (fromSnapped && toSnapped) {
        state.notices.tell("");
    } else if (kind != DimensionKind::Length) {
        state.notices.tell("Not every point is snapped to a corner.");
    } else {
        state.notices.tell(std::string(fromSnapped ? "The second end is not"
                                                   : (toSnapped ? "The first end is not" : "Neither end is")) +
                           " snapped to a corner, nor square to an edge or a face.");
    }
    addDimension(state, document, dimension, points);
}

void apply(WorkspaceState& state, Document& document, const DeleteDimension& action) {
    if (action.index >= document.dimensions.size() || document.dimensions[action.index].isAuthors) return;
    document.dimensions.erase(document.dimensions.begin() + ptrdiff_t(action.index));
    if (ModelDocument* model = state.shownModel()) keepDeletion(state, *model);
}

bool isInSight(const Document& document, const Vec3& point) {
    const Camera& camera = document.camera;
    const double metre = 1 / document.metresToAUnit;
    const std::optional<Vec2> place = camera.placeOf(point);
    if (!place || document.view.displayed.isCutAway(point + camera.ahead() * (0.01 * metre))) return false;
    if (camera.orthographic && document.cutaway.section &&
        document.cutaway.section->signedDistance(point) < -1.6 * metre &&
        std::abs(glm::dot(camera.ahead(), camera.up)) > 0.9) {
        return false;
    }
    const Ray ray = camera.rayAt(*place);
    const std::optional<Hit> hit = document.view.displayed.pick(ray);
    // A drawing's dimension may lie a little behind a face, as in a window's reveal. In perspective that is the next
    // room.
    return !hit || hit->distance > glm::distance(ray.origin, point) - (camera.orthographic ? 0.4 : 0.03) * metre;
}

Lengths lengthsOf(const WorkspaceState& state) {
    const Document& document = *state.shown();
    return Lengths({document.metresToAUnit, document.isUnitKnown ? Unit::Source::User : Unit::Source::Unknown},
                   state.settings.value.shownUnit);
}

}  // namespace bspwalk
