#include "workspace/view/measuring.h"

#include <fmt/format.h>

#include "workspace/view/layout.h"

namespace bspwalk {

void toggleMeasuring(WorkspaceState& state, Document& document) {
    if (std::exchange(document.measured, std::nullopt)) return state.notices.tell("");
    document.measured.emplace();
    state.notices.tell(fmt::format("Click two points to measure between them. {} or Esc stops.",
                                   state.keys.nameOf(Command::ToggleMeasuring)));
}

std::optional<Snap> snapUnderPointer(const WorkspaceState& state, const Document& document) {
    constexpr double kEmsOfReach = 0.75;
    const Area view = layoutOf(state).view;
    if (!view.contains(state.pointer) || state.look.explosion.spread > 0) return std::nullopt;
    return snapToModel(document.view.displayed, document.camera, view.toPicture(state.pointer),
                       2 * kEmsOfReach * state.screen.em / view.size.y);
}

void measureAtPointer(const WorkspaceState& state, Document& document) {
    const std::optional<Snap> snap = snapUnderPointer(state, document);
    if (!snap || !document.measured) return;
    if (document.measured->size() == 2) document.measured->clear();
    document.measured->push_back(snap->point);
}

std::string lengthText(const Document& document, double length) {
    constexpr double kMetresToAnInch = 0.0254;
    constexpr double kMetresToAFoot = 0.3048;
    const double unit = document.metresToAUnit;
    if (unit != kMetresToAnInch && unit != kMetresToAFoot) return fmt::format("{:.3f} m", length * unit);
    const double inches = std::round(length * unit / kMetresToAnInch * 100) / 100;
    return fmt::format("{:.0f}' {:.2f}\"", std::floor(inches / 12), std::fmod(inches, 12));
}

}  // namespace bspwalk
