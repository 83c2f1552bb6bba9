// What passes over a view for a moment: the tip of the cut that is pointed at, and the cuts that events have just made.
#include "paint/inspect/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"
#include "workspace/plan/timeline.h"
#include "workspace/view/pointing.h"

namespace bspwalk {

void drawCutTip(const Panel& panel) {
    if (const TreeView* view = treePointedAt(panel.state)) ui::tipAtPointer(view->pointedTip);
}

// They are drawn over the picture, so that it need not be painted again as they fade.
void drawFlashes(const Panel& panel, const PlanDocument& plan) {
    const std::vector<std::pair<Ends, float>> flashes = flashingCutsOf(panel.state, plan);
    if (flashes.empty()) return;
    const ViewOverlay overlay(panel, plan.camera);
    const double height = plan.plan->wallHeight();
    for (const auto& [cut, strength] : flashes) {
        const std::array corners = wallOn(cut, height);
        for (size_t i = 0; i < corners.size(); ++i) {
            overlay.line(plan.scene().frame.toScene(corners[i]),
                         plan.scene().frame.toScene(corners[(i + 1) % corners.size()]),
                         ui::colourOf(kChangedColour, strength), 0.12F);
        }
    }
}

}  // namespace bspwalk
