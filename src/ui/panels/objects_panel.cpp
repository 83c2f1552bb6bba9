// Hiding objects, and letting a walker pass through them.
#include <fmt/format.h>

#include <algorithm>

#include "system/text.h"
#include "ui/panel.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

// The boxes are ticked only if they hold for all of `objects`.
void drawObjectRow(const Panel& panel, const ModelDocument& model, std::span<const uint32_t> objects,
                   const std::string& label) {
    const std::vector<bool>& passable = model.passableObjects;
    bool hidden = std::ranges::all_of(objects, [&](uint32_t object) { return model.cutaway.hides(object); });
    bool passes =
        std::ranges::all_of(objects, [&](uint32_t object) { return object < passable.size() && passable[object]; });
    if (ui::toggle("##hidden", hidden, "Hide")) {
        panel.queue(MarkObjects{{objects.begin(), objects.end()}, MarkObjects::As::Hidden, hidden});
    }
    ui::nameItem("Hide " + label);
    ImGui::SameLine(ui::em(2.2F));
    if (ui::toggle("##passable", passes, "Walk through")) {
        panel.queue(MarkObjects{{objects.begin(), objects.end()}, MarkObjects::As::Passable, passes});
    }
    ui::nameItem("Pass " + label);
    ImGui::SameLine(ui::em(4.4F));
    ui::line(label.empty() ? "(unnamed)" : label);
    ui::tip(label);
}

}  // namespace

void drawObjectList(const Panel& panel, const ModelDocument& model) {
    const std::vector<std::string>& names = model.scene().mesh->objects;
    const std::vector<uint32_t>& listed = model.listedObjects;
    ui::heading("Objects");
    std::string filter = model.objectFilter;
    ui::textField("Filter, such as door", filter, -ui::em(4.2F), "List only the objects whose names hold this.");
    if (filter != model.objectFilter) panel.queue(FilterObjects{filter});
    ImGui::SameLine();
    panel.button(Command::ResetObjects);
    ui::note(listed.empty() ? "No name holds that. Click an object in the view to see its name here." : "Hide  Pass");
    ImGui::BeginChild("objects", {0, std::max(ui::em(6), ImGui::GetContentRegionAvail().y)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {1, 1});
    if (const std::optional<uint32_t> face = pickedFace(model)) {
        const uint32_t picked = model.scene().surfaceOf(*face).object;
        ImGui::PushID("picked");
        drawObjectRow(panel, model, {&picked, 1}, "Picked: " + names[picked]);
        ImGui::PopID();
    }
    if (listed.size() > 1) drawObjectRow(panel, model, listed, fmt::format("All these {}", withCommas(listed.size())));
    ImGui::Separator();
    ImGuiListClipper clipper;
    for (clipper.Begin(int(listed.size())); clipper.Step();) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            ImGui::PushID(i);
            drawObjectRow(panel, model, {&listed[i], 1}, names[listed[i]]);
            ImGui::PopID();
        }
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

}  // namespace bspwalk
