// Hiding objects, and letting a walker pass through them.
#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "io/system/text.h"
#include "ui/hiding.h"
#include "ui/panels/panels.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

std::vector<uint32_t> objectsNamed(std::span<const std::string> names, std::string_view filter) {
    const std::string wanted = foldCase(filter);
    std::vector<uint32_t> objects;
    for (uint32_t object = names.size() > 1 ? 1 : 0; object < names.size(); ++object) {
        if (foldCase(names[object]).find(wanted) != std::string::npos) objects.push_back(object);
    }
    return objects;
}

// The boxes are ticked only if they hold for all of `objects`.
void drawRow(App& app, std::span<const uint32_t> objects, const std::string& label) {
    std::vector<bool>& passable = app.tools.passableObjects;
    bool hidden = std::ranges::all_of(objects, [&](uint32_t object) { return app.cutaway.hides(object); });
    bool passes = std::ranges::all_of(objects, [&](uint32_t object) { return bool(passable[object]); });
    if (ui::toggle("##hidden", hidden, "Hide")) setHidden(app, objects, hidden);
    ImGui::SameLine(ui::em(2.2F));
    if (ui::toggle("##passable", passes, "Walk through")) {
        for (const uint32_t object : objects) passable[object] = passes;
    }
    ImGui::SameLine(ui::em(4.4F));
    ImGui::TextUnformatted(label.empty() ? "(unnamed)" : label.c_str());
    ui::tip(label);
}

}  // namespace

void drawObjectList(App& app) {
    const std::vector<std::string>& names = app.scene().mesh->objects;
    app.tools.passableObjects.resize(names.size());
    ui::heading("Objects");
    ImGui::SetNextItemWidth(-ui::em(4.2F));
    const bool edited = ImGui::InputTextWithHint("##filter", "Filter, such as door", &app.tools.objectFilter);
    ui::tip("List only the objects whose names hold this.");
    ImGui::SameLine();
    if (ui::button("Reset", "Show every object, and make all solid")) {
        app.cutaway.hiddenObjects = nullptr;
        app.tools.passableObjects.assign(names.size(), false);
    }
    if (edited || !app.tools.listedObjects) app.tools.listedObjects = objectsNamed(names, app.tools.objectFilter);
    const std::vector<uint32_t>& listed = *app.tools.listedObjects;
    ui::note(listed.empty() ? "No name holds that. Click an object in the view to see its name here." : "Hide  Pass");
    ImGui::BeginChild("objects", {0, std::max(ui::em(6), ImGui::GetContentRegionAvail().y)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {1, 1});
    if (const std::optional<uint32_t> picked = pickedObject(app)) {
        ImGui::PushID("picked");
        drawRow(app, {&*picked, 1}, "Picked: " + names[*picked]);
        ImGui::PopID();
    }
    if (listed.size() > 1) drawRow(app, listed, fmt::format("All these {}", withCommas(listed.size())));
    ImGui::Separator();
    ImGuiListClipper clipper;
    for (clipper.Begin(int(listed.size())); clipper.Step();) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            ImGui::PushID(i);
            drawRow(app, {&listed[i], 1}, names[listed[i]]);
            ImGui::PopID();
        }
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

}  // namespace bspwalk
