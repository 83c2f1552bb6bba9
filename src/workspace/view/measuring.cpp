#include "workspace/view/measuring.h"

#include <fmt/format.h>

#include "building/units.h"
#include "workspace/model/notes.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

bool isImperial(double metresToAUnit) { return metresToAUnit == kMetresToAnInch || metresToAUnit == kMetresToAFoot; }

}  // namespace

void toggleMeasuring(WorkspaceState& state, Document& document) {
    if (std::exchange(document.measuring, std::nullopt)) return state.notices.tell("");
    document.measuring.emplace();
    state.look.showsDimensions = true;
    state.notices.tell(fmt::format("Click two corners, edges or faces; the wheel zooms in. {} or Esc stops.",
                                   state.keys.nameOf(Command::ToggleMeasuring)));
}

std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document) {
    constexpr double kEmsOfReach = 0.75;
    const Area view = layoutOf(state).view;
    if (!view.contains(state.pointer) || state.look.explosion.spread > 0) return std::nullopt;
    return snapToModel(document.view.displayed, document.camera, view.toPicture(state.pointer),
                       2 * kEmsOfReach * state.screen.em / view.size.y);
}

Dimension dimensionTo(const Document& document, const Snap& first, const Snap& second) {
    const auto [from, to] = squaredUp(first, second, document.camera);
    const Frame& frame = document.scene().frame;
    return {
        frame.toFile(from.point), frame.toFile(to.point), {from.to != Snap::To::Nothing, to.to != Snap::To::Nothing}};
}

void measureAtPointer(WorkspaceState& state, Document& document) {
    const std::optional<Snap> snap = snapUnderPointer(state, document);
    if (!snap || !document.measuring) return;
    const std::optional<Snap> first = std::exchange(document.measuring->first, std::nullopt);
    if (!first) {
        document.measuring->first = snap;
        return;
    }
    const Dimension dimension = dimensionTo(document, *first, *snap);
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
    if (action.index >= document.dimensions.size()) return;
    const Dimension gone = document.dimensions[action.index];
    document.dimensions.erase(document.dimensions.begin() + ptrdiff_t(action.index));
    if (ModelDocument* model = state.shownModel()) noteDeletion(state, *model, {action.index, gone});
}

std::string lengthText(double length, double metresToAUnit) {
    if (!isImperial(metresToAUnit)) return fmt::format("{:.3f} m", length * metresToAUnit);
    const double inches = std::round(length * metresToAUnit / kMetresToAnInch * 100) / 100;
    return fmt::format("{:.0f}' {:.2f}\"", std::floor(inches / 12), std::fmod(inches, 12));
}

std::string areaText(double area, double metresToAUnit) {
    const double unit = isImperial(metresToAUnit) ? metresToAUnit / kMetresToAFoot : metresToAUnit;
    const double value = area * unit * unit;
    return (value < 0.1 ? fmt::format("{:.2g}", value) : fmt::format("{:.2f}", value)) +
           (isImperial(metresToAUnit) ? " ft²" : " m²");
}

std::string textOf(const Dimension& dimension, double metresToAUnit) {
    return (dimension.areSnapped[0] && dimension.areSnapped[1] ? "" : "about ") +
           lengthText(glm::distance(dimension.from, dimension.to), metresToAUnit);
}

}  // namespace bspwalk
