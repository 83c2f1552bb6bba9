// What is known of the chosen object, room or storey, and its mark in the view.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "paint/inspect/palette.h"
#include "scene/objects.h"
#include "ui/overlays/view_overlay.h"
#include "ui/panel.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

// Both wrap, since a file's names and values may be of any length.
void drawFact(std::string_view name, std::string_view value, float ems = 4.6F) {
    if (value.empty()) return;
    const ImVec2 start = ImGui::GetCursorPos();
    ImGui::PushTextWrapPos(start.x + ui::em(ems - 0.3F));
    ImGui::TextDisabled("%s", shown(name).c_str());
    ImGui::PopTextWrapPos();
    const float below = ImGui::GetCursorPosY();
    ImGui::SetCursorPos({start.x + ui::em(ems), start.y});
    ui::text(value);
    if (below <= ImGui::GetCursorPosY()) return;
    ImGui::Dummy({0, std::max(0.0F, below - ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y)});
}

std::string sizeText(const Lengths& lengths, const ModelDocument& model, const Box& box) {
    const int up = greatestAxis(glm::abs(model.upward()));
    const Vec3 size = box.size();
    const auto [depth, width] = std::minmax({size[(up + 1) % 3], size[(up + 2) % 3]});
    return fmt::format("{} × {}, {} high", lengths.length(width), lengths.length(depth), lengths.length(size[up]));
}

std::string textOfValue(const Property& property) {
    if (const auto* flag = std::get_if<bool>(&property.value)) return *flag ? "yes" : "no";
    const std::string unit = property.unit.empty() || property.unit == "°" ? property.unit : " " + property.unit;
    if (const auto* number = std::get_if<double>(&property.value)) {
        return fmt::format("{:.{}g}{}", *number, std::abs(*number) < 1000 ? 7 : 12, unit);
    }
    const auto* text = std::get_if<std::string>(&property.value);
    return text != nullptr && !text->empty() ? *text + unit : "-";
}

void drawProperties(const Facts& facts, std::span<const uint32_t> propertySets) {
    std::map<std::string_view, std::map<std::string_view, const Property*>> sets;
    for (const uint32_t index : propertySets) {
        for (const Property& property : facts.propertySets[index].properties) {
            sets[facts.propertySets[index].name][property.name] = &property;
        }
    }
    for (const auto& [name, properties] : sets) {
        const bool isOpen = ImGui::TreeNodeEx(std::string(name).c_str(),
                                              ImGuiTreeNodeFlags_NoTreePushOnOpen | ImGuiTreeNodeFlags_SpanAvailWidth,
                                              "%s", shown(name).c_str());
        ui::nameItem(name);
        ui::tip(name);
        if (!isOpen) continue;
        for (const auto& [label, property] : properties) drawFact(label, textOfValue(*property), 10);
    }
}

void drawThings(const Panel& panel, const ModelDocument& model) {
    const ObjectSelection& chosen = model.chosen;
    const Mesh& mesh = *model.scene().mesh;
    const Catalogue::Entry* entry = chosen.object ? &model.catalogue->objects[*chosen.object] : nullptr;
    ui::text(entry == nullptr ? chosen.label : (chosen.things.parts.empty() ? "" : "A part of ") + entry->name,
             kAccent);
    panel.row({{Command::FlyToSelection}, {Command::HidePicked, "Hide"}, {Command::ToggleIsolation}});
    const Element* element =
        chosen.object && !mesh.facts.elements.empty() ? &mesh.facts.elements[*chosen.object] : nullptr;
    const std::vector<std::string> materials =
        materialsOfObject(mesh, chosen.object, {chosen.materials.begin(), chosen.materials.end()});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui::em(0.12F)});
    if (element != nullptr) {
        const std::string& predefined = element->predefinedType;
        drawFact("Type", element->type + (predefined.empty() || predefined == "NOTDEFINED" ? "" : ", " + predefined));
    } else if (entry != nullptr && entry->kind != entry->name) {
        drawFact("Type", entry->kind);
    }
    if (entry != nullptr) {
        const size_t byHeight =
            model.catalogue->levelAt(chosen.box.rangeAlong(model.upward()).x + 0.6 / model.metresToAUnit);
        drawFact("Storey", model.catalogue->levels[chosen.things.parts.empty() ? entry->level : byHeight].name);
    }
    drawFact("Material", fmt::format("{}", fmt::join(materials, ", ")));
    drawFact("Size", sizeText(lengthsOf(panel.state), model, chosen.box));
    drawFact("Surface", lengthsOf(panel.state).area(chosen.area));
    if (element != nullptr) {
        drawFact("Opens", element->operation);
        drawFact("Id", element->id);
        drawProperties(mesh.facts, element->propertySets);
    }
    ImGui::PopStyleVar();
}

void drawRoom(const Panel& panel, const ModelDocument& model, size_t number) {
    const Room& room = model.scene().mesh->facts.rooms[number];
    ui::text(room.name.empty() ? "Unnamed room" : room.name, kAccent);
    panel.button(Command::StandInRoom);
    drawFact("Number", room.number);
    drawFact("Storey", model.catalogue->levels[model.catalogue->levelsOfRooms[number]].name);
    drawFact("Area", lengthsOf(panel.state).area(room.area));
    if (!model.chosen.box.empty()) drawFact("Size", sizeText(lengthsOf(panel.state), model, model.chosen.box));
    drawFact("Id", room.id);
    drawProperties(model.scene().mesh->facts, room.propertySets);
}

void drawStorey(const Panel& panel, const ModelDocument& model, size_t number) {
    const Level& level = model.catalogue->levels[number];
    ui::text(level.name, kAccent);
    bool isAlone = model.hiding.storey == number;
    if (ui::button("Its plan", "Cut it above its floor, and look straight down")) panel.queue(ShowPlan{number});
    ImGui::SameLine();
    if (ui::toggle("Alone", isAlone, "Hide the other storeys.")) {
        panel.queue(ShowStorey{isAlone ? std::optional(number) : std::nullopt});
    }
    const double elevation = model.scene().frame.toFile(model.upward() * level.height)[int(model.scene().up)];
    drawFact("Floor at",
             (elevation * model.metresToAUnit < -5e-4 ? "-" : "") + lengthsOf(panel.state).length(std::abs(elevation)));
    if (level.named < 0) ui::note("The file names no storeys, so these were found from its floors.");
}

}  // namespace

void drawSelection(const Panel& panel, const ModelDocument& model) {
    const ObjectSelection& chosen = model.chosen;
    if (chosen.room) return drawRoom(panel, model, *chosen.room);
    if (chosen.storey) return drawStorey(panel, model, *chosen.storey);
    if (!chosen.things.empty()) return drawThings(panel, model);
    ui::note(
        "Click an object in the view or in the list. Double-click in the list to fly to an object, stand in a room "
        "or see a storey alone.");
}

// What was chosen from the list may be behind a wall, so its box shows through.
void drawSelectionMark(const Panel& panel, const ModelDocument& model) {
    constexpr size_t kMaxBoxes = 300;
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
