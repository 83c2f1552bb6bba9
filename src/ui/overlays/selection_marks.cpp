#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"

namespace bspwalk {

// What was chosen from the list may be behind a wall, so its box shows through.
void drawSelectionMark(const Panel& panel, const ModelDocument& model) {
    constexpr size_t kMaxBoxes = 300;
    if (const std::optional<Drag>& drag = model.drag; drag && drag->kind == Drag::Kind::Box && drag->moved) {
        const ImVec2 low = ui::point(glm::min(drag->start, drag->pointer));
        const ImVec2 high = ui::point(glm::max(drag->start, drag->pointer));
        const glm::vec3 colour = drag->pointer.x < drag->start.x ? kGreen : kBlue;
        ImGui::GetBackgroundDrawList()->AddRectFilled(low, high, ui::colourOf(colour, 0.2F));
        ImGui::GetBackgroundDrawList()->AddRect(low, high, ui::colourOf(colour));
    }
    const ObjectSelection& chosen = model.chosen;
    if (chosen.face || chosen.box.empty() || (chosen.room && model.walk)) return;
    std::vector<Box> boxes{chosen.box};
    if (const std::set<uint32_t>& objects = chosen.things.objects; !objects.empty() && objects.size() <= kMaxBoxes) {
        boxes.clear();
        for (const uint32_t object : objects) boxes.push_back(model.catalogue->objects[object].box);
    }
    const ViewOverlay overlay(panel, model.camera);
    for (const Box& box : boxes) overlay.outline(box, ui::colourOf(0.75F * kPickedColour));
}

}  // namespace bspwalk
