// What is known of the chosen object, room or storey.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "paint/inspect/palette.h"
#include "scene/objects.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

// Both wrap, since a file's names and values may be of any length. A click on the name copies it, and on the value
// that.
void drawFact(const Panel& panel, std::string_view name, std::string_view value, float share = 0.27F) {
    if (value.empty()) return;
    const ImVec2 start = ImGui::GetCursorPos();
    const float room = ImGui::GetContentRegionAvail().x;
    const float gap = ui::em(0.4F);
    ImGui::PushID(int(start.y));
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetColorU32(ImGuiCol_TextDisabled));
    if (ui::row(0, name, false, 0, share * room - gap)) panel.queue(CopyText{std::string(name)});
    ImGui::PopStyleColor();
    ui::tip("Click to copy");
    const float below = ImGui::GetCursorPosY();
    ImGui::SetCursorPos({start.x + share * room, start.y});
    if (ui::row(1, value, false, 0, (1 - share) * room)) panel.queue(CopyText{std::string(value)});
    ui::tip("Click to copy");
    ImGui::PopID();
    if (below > ImGui::GetCursorPosY()) {
        ImGui::Dummy({0, std::max(0.0F, below - ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y)});
    }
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

// Pasted into a spreadsheet, text must stay text, and in one cell.
std::string cellOfSheet(std::string_view text) {
    const bool looksLikeAFormula =
        text.size() > 1 && text.find_first_of("=+-@\"") == 0 && !parseNumber(text.substr(0, text.find(' ')));
    return (looksLikeAFormula ? "'" : "") + printable(text, SIZE_MAX);
}

void drawProperties(const Panel& panel, const Facts& facts, std::span<const uint32_t> propertySets) {
    std::map<std::string_view, std::map<std::string_view, const Property*>> sets;
    for (const uint32_t index : propertySets) {
        for (const Property& property : facts.propertySets[index].properties) {
            sets[facts.propertySets[index].name][property.name] = &property;
        }
    }
    if (sets.empty()) return;
    if (ui::button("Copy all properties", "As text with tabs, for a spreadsheet")) {
        std::string all;
        for (const auto& [name, properties] : sets) {
            for (const auto& [label, property] : properties) {
                all += fmt::format("{}\t{}\t{}\n", cellOfSheet(name), cellOfSheet(label),
                                   cellOfSheet(textOfValue(*property)));
            }
        }
        panel.queue(CopyText{all});
    }
    for (const auto& [name, properties] : sets) {
        const std::string title = ui::cutShort(name, ImGui::GetContentRegionAvail().x - ui::em(2.4F));
        const bool isOpen = ImGui::TreeNodeEx(std::string(name).c_str(),
                                              ImGuiTreeNodeFlags_NoTreePushOnOpen | ImGuiTreeNodeFlags_SpanAvailWidth |
                                                  ImGuiTreeNodeFlags_FramePadding |
                                                  (sets.size() <= 2 ? ImGuiTreeNodeFlags_DefaultOpen : 0),
                                              "%s", title.c_str());
        ui::nameItem(name);
        if (title.ends_with("...")) ui::tip(name);
        if (!isOpen) continue;
        for (const auto& [label, property] : properties) drawFact(panel, label, textOfValue(*property), 0.5F);
    }
}

void drawThings(const Panel& panel, const ModelDocument& model) {
    const ObjectSelection& chosen = model.chosen;
    const Mesh& mesh = *model.scene().mesh;
    const Catalogue::Entry* entry = chosen.object ? &model.catalogue->objects[*chosen.object] : nullptr;
    panel.row({{Command::FlyToSelection, "Fly to"}, {Command::HidePicked}, {Command::ToggleIsolation}});
    const Element* element =
        chosen.object && !mesh.facts.elements.empty() ? &mesh.facts.elements[*chosen.object] : nullptr;
    const std::vector<std::string> materials =
        materialsOfObject(mesh, chosen.object, {chosen.materials.begin(), chosen.materials.end()});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui::em(0.2F)});
    if (entry != nullptr && ui::widthOf(entry->name) > 0.8F * ImGui::GetContentRegionAvail().x) {
        drawFact(panel, "Name", entry->name);
    }
    if (element != nullptr) {
        const std::string& predefined = element->predefinedType;
        drawFact(panel, "Type",
                 element->type + (predefined.empty() || predefined == "NOTDEFINED" ? "" : ", " + predefined));
    } else if (entry != nullptr && entry->kind != entry->name) {
        drawFact(panel, "Type", entry->kind);
    }
    if (entry != nullptr) {
        const size_t byHeight =
            model.catalogue->levelAt(chosen.box.rangeAlong(model.upward()).x + 0.6 / model.metresToAUnit);
        drawFact(panel, "Storey", model.catalogue->levels[chosen.things.parts.empty() ? entry->level : byHeight].name);
    }
    drawFact(panel, "Material", fmt::format("{}", fmt::join(materials, ", ")));
    drawFact(panel, "Size", sizeText(lengthsOf(panel.state), model, chosen.box));
    drawFact(panel, "Surface", lengthsOf(panel.state).area(chosen.area));
    if (element != nullptr) {
        drawFact(panel, "Opens", element->operation);
        drawFact(panel, "Id", element->id);
        drawProperties(panel, mesh.facts, element->propertySets);
    }
    ImGui::PopStyleVar();
    const std::vector<uint32_t> objects(chosen.things.objects.begin(), chosen.things.objects.end());
    bool passes = std::ranges::all_of(objects, [&](uint32_t object) {
        return object < model.passableObjects.size() && model.passableObjects[object];
    });
    if (!objects.empty() && ui::toggle("Walk through it", passes, "It no longer stops a walker.")) {
        panel.queue(MarkObjects{objects, MarkObjects::As::Passable, passes});
    }
}

void drawRoom(const Panel& panel, const ModelDocument& model, size_t number) {
    const Room& room = model.scene().mesh->facts.rooms[number];
    panel.button(Command::StandInRoom);
    if (ui::widthOf(room.name) > 0.8F * ImGui::GetContentRegionAvail().x) drawFact(panel, "Name", room.name);
    drawFact(panel, "Number", room.number);
    drawFact(panel, "Storey", model.catalogue->levels[model.catalogue->levelsOfRooms[number]].name);
    drawFact(panel, "Area", lengthsOf(panel.state).area(room.area));
    if (!model.chosen.box.empty()) drawFact(panel, "Size", sizeText(lengthsOf(panel.state), model, model.chosen.box));
    drawFact(panel, "Id", room.id);
    drawProperties(panel, model.scene().mesh->facts, room.propertySets);
}

void drawStorey(const Panel& panel, const ModelDocument& model, size_t number) {
    const Level& level = model.catalogue->levels[number];
    bool isAlone = model.hiding.storey == number;
    if (ui::button("Floor plan", "Cut it above its floor, and look straight down")) panel.queue(ShowPlan{number});
    ImGui::SameLine();
    if (ui::toggle("Only this storey", isAlone, "Hide the other storeys.")) {
        panel.queue(ShowStorey{isAlone ? std::optional(number) : std::nullopt});
    }
    const double elevation = model.scene().frame.toFile(model.upward() * level.height)[int(model.scene().up)];
    drawFact(panel, "Floor at",
             (elevation * model.metresToAUnit < -5e-4 ? "-" : "") + lengthsOf(panel.state).length(std::abs(elevation)));
    if (level.named < 0) ui::note("The file names no storeys, so these were found from its floors.");
}

}  // namespace

std::string titleOfObjects(const ModelDocument& model) {
    const ObjectSelection& chosen = model.chosen;
    if (chosen.storey) return model.catalogue->levels[*chosen.storey].name;
    if (chosen.room) {
        const std::string& name = model.scene().mesh->facts.rooms[*chosen.room].name;
        return name.empty() ? "Unnamed room" : name;
    }
    if (!chosen.object || chosen.things.parts.size() > 1) return chosen.label;
    return (chosen.things.parts.empty() ? "" : "A part of ") + model.catalogue->objects[*chosen.object].name;
}

void drawObjectDetails(const Panel& panel, const ModelDocument& model) {
    const ObjectSelection& chosen = model.chosen;
    if (chosen.room) return drawRoom(panel, model, *chosen.room);
    if (chosen.storey) return drawStorey(panel, model, *chosen.storey);
    drawThings(panel, model);
}

}  // namespace bspwalk
