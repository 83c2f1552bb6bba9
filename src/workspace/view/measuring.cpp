#include "workspace/view/measuring.h"

#include <fmt/format.h>

#include "workspace/model/notes.h"
#include "workspace/view/layout.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document) {
    if (std::exchange(document.measuring, std::nullopt)) return state.notices.tell("");
    document.measuring.emplace();
    if (state.plan) state.plan->topOptions.tool = PlanTool::Move;
    state.tools.showsDimensions = true;
    state.notices.tell(fmt::format("Click two corners, edges or faces; the wheel zooms in. {} or Esc stops.",
                                   state.keys.nameOf(Command::ToggleMeasuring)));
}

std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document) {
    constexpr double kEmsOfReach = 0.75;
    const Area view = layoutOf(state).view;
    if (!view.contains(state.pointer) || state.style.explosion.spread > 0) return std::nullopt;
    return snapToModel(document.view.displayed, document.camera, view.toPicture(state.pointer),
                       2 * kEmsOfReach * state.screen.em / view.size.y);
}

Dimension dimensionTo(const Document& document, const Snap& first, const Snap& second) {
    auto [from, to] = squaredUp(first, second, document.camera);
    // What is seen down a stairwell is measured on the floor of the plan, which it belongs to.
    const Vec3 up = document.upward();
    if (const std::optional<Plane>& cut = document.cutaway.section; document.camera.orthographic && cut &&
                                                                    glm::dot(cut->normal, up) > 0.999 &&
                                                                    glm::dot(document.camera.ahead(), up) < -0.999) {
        const auto above = std::ranges::lower_bound(document.storeys, cut->offset);
        const double floor = above == document.storeys.begin() ? -kInfinity : *std::prev(above);
        for (Snap* end : {&from, &to}) end->point += up * std::max(0.0, floor - glm::dot(end->point, up));
    }
    const Frame& frame = document.scene().frame;
    return {
        frame.toFile(from.point), frame.toFile(to.point), {from.to != Snap::To::Nothing, to.to != Snap::To::Nothing}};
}

void measureAtPointer(WorkspaceState& state, Document& document) {
    if (const std::optional<Snap> snap = snapUnderPointer(state, document)) measureTo(state, document, *snap);
}

void measureTo(WorkspaceState& state, Document& document, const Snap& snap) {
    if (!document.measuring) return;
    const std::optional<Snap> first = std::exchange(document.measuring->first, std::nullopt);
    if (!first) {
        document.measuring->first = snap;
        return;
    }
    Dimension dimension = dimensionTo(document, *first, snap);
    const Frame& frame = document.scene().frame;
    dimension.anchors = anchorsAt(document.scene(), std::array{frame.toFile(first->point), frame.toFile(snap.point)});
    if (glm::distance(dimension.from, dimension.to) < document.scene().tolerance) return;
    document.dimensions.push_back(dimension);
    const auto [fromSnapped, toSnapped] = dimension.areSnapped;
    state.notices.tell(fromSnapped && toSnapped
                           ? ""
                           : std::string(fromSnapped ? "The second end is not"
                                                     : (toSnapped ? "The first end is not" : "Neither end is")) +
                                 " snapped to a corner, nor square to an edge or a face.");
    if (ModelDocument* model = state.shownModel()) keepNotes(*model);
}

void apply(WorkspaceState& state, Document& document, const DeleteDimension& action) {
    if (action.index >= document.dimensions.size() || document.dimensions[action.index].isAuthors) return;
    const Dimension gone = document.dimensions[action.index];
    document.dimensions.erase(document.dimensions.begin() + ptrdiff_t(action.index));
    if (ModelDocument* model = state.shownModel()) noteDeletion(state, *model, {action.index, gone});
}

Lengths lengthsOf(const WorkspaceState& state) {
    const Document& document = *state.shown();
    return Lengths({document.metresToAUnit, document.isUnitKnown ? Unit::Source::User : Unit::Source::Unknown},
                   state.settings.value.shownUnit);
}

}  // namespace bspwalk
