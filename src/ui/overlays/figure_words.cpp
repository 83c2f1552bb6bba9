// The words of the flat figures. Their shapes are drawn under the interface, by a FigureDrawer.
#include "ui/overlays/overlays.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "workspace/plan/posing.h"
#include "workspace/plan/top_view_pointer.h"

namespace bspwalk {

void drawFigureWords(const Figure& figure) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(ui::point(figure.area.corner), ui::point(figure.area.corner + figure.area.size));
    for (const Figure::Text& text : figure.texts) {
        const std::string words = shown(text.words);
        const ImVec2 atFullSize = ImGui::CalcTextSize(words.c_str());
        const Vec2 size = Vec2(atFullSize.x, atFullSize.y) * (text.size / ui::em(1));
        const Vec2 corner =
            glm::round(text.place - size * Vec2(text.anchor == Figure::Text::Anchor::Middle ? 0.5 : 0, 0.5));
        list.AddText(ImGui::GetFont(), float(text.size), ui::point(corner), ui::colourOf(text.colour), words.c_str());
        WidgetContext::current().controls.add(text.words, ui::point(corner), ui::point(corner + size));
    }
    list.PopClipRect();
}

void drawSegmentTip(const Panel& panel, const PlanDocument& plan) {
    if (plan.top.grab || ImGui::GetIO().WantCaptureMouse) return;
    if (const std::optional<size_t> segment = segmentUnderPointer(panel.state, plan)) {
        ui::tipAtPointer(shownPlanOf(panel.state, plan).plan.labelOf(*segment));
    }
}

}  // namespace bspwalk
