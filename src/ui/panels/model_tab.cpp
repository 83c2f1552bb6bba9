// The tree of storeys, rooms and objects.

#include <algorithm>

#include "ui/panel.h"
#include "ui/widgets/fonts.h"

namespace bspwalk {
namespace {

using RowKind = ContentsRow::Kind;

float indentOf(const ContentsRow& row) {
    return ui::em(0.8F) * float(row.depth) + ui::em(row.key.empty() ? 0.4F : 1.2F);
}

bool isChosen(const ContentsRow& row, const ObjectSelection& chosen) {
    switch (row.kind) {
        case RowKind::Storey: return chosen.storey == row.number;
        case RowKind::Room: return chosen.room == row.number;
        case RowKind::Object: return chosen.things.objects.contains(row.number) || chosen.object == row.number;
        case RowKind::Group: return false;
    }
    return false;
}

// Names are whole, so rows wrap, and have to be measured before those in view can be found.
void measureRows(PanelMemory::Rows& known, const std::shared_ptr<const std::vector<ContentsRow>>& rows, float width) {
    if (known.of == rows && known.width == width && known.em == ui::em(1)) return;
    known = {rows, width, ui::em(1), {0}, known.revealed};
    for (const ContentsRow& row : *rows) {
        const float height = ImGui::CalcTextSize(shown(row.label).c_str(), nullptr, false, width - indentOf(row)).y;
        known.tops.push_back(known.tops.back() + std::round(height + ui::em(0.25F)));
    }
}

void drawRow(const Panel& panel, const ModelDocument& model, size_t index, float width, float height) {
    const ContentsRow& row = (*model.contents.rows)[index];
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const float indent = indentOf(row);
    ImGui::PushID(int(index));
    const bool clicked =
        ImGui::Selectable("##row", isChosen(row, model.chosen), ImGuiSelectableFlags_AllowDoubleClick, {0, height});
    ui::nameItem(row.label);
    ImGui::PopID();
    const bool isDouble = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    const bool isOnArrow = !row.key.empty() && ImGui::GetIO().MousePos.x < at.x + indent;
    if (clicked && !isOnArrow) panel.queue(UseRow{index, isDouble ? UseRow::To::Visit : UseRow::To::Choose});
    if (clicked && (isOnArrow || (!row.key.empty() && !row.isOpen))) panel.queue(UseRow{index, UseRow::To::Toggle});

    const bool isHidden = (row.kind == RowKind::Object && model.cutaway.hides(uint32_t(row.number))) ||
                          (row.kind == RowKind::Storey && model.hiding.storey.value_or(row.number) != row.number);
    const ImU32 colour = ImGui::GetColorU32(isHidden ? ImGuiCol_TextDisabled : ImGuiCol_Text);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddText(ImGui::GetFont(), ui::em(1), {at.x + indent, at.y + ui::em(0.1F)}, colour, shown(row.label).c_str(),
                 nullptr, width - indent);
    if (row.key.empty()) return;
    const Vec2 middle(at.x + indent - ui::em(0.65F), at.y + ui::em(0.62F));
    const Vec2 tip = double{ui::em(0.3F)} * (row.isOpen ? Vec2(0, 1) : Vec2(1, 0));
    const Vec2 side(-tip.y, tip.x);
    list.AddTriangleFilled(ui::point(middle + tip), ui::point(middle - 0.6 * tip + side),
                           ui::point(middle - 0.6 * tip - side), colour);
}

void drawRows(const Panel& panel, const ModelDocument& model, float height) {
    const std::vector<ContentsRow>& rows = *model.contents.rows;
    ImGui::BeginChild("contents", {0, height}, true, ImGuiWindowFlags_AlwaysVerticalScrollbar);
    const float width = ImGui::GetContentRegionAvail().x;
    PanelMemory::Rows& known = panel.memory.rows;
    measureRows(known, model.contents.rows, width);
    const std::vector<float>& tops = known.tops;
    const float start = ImGui::GetCursorPosY();
    if (std::exchange(known.revealed, model.chosen.face) != model.chosen.face && model.chosen.face) {
        const auto row =
            std::ranges::find_if(rows, [&](const ContentsRow& one) { return isChosen(one, model.chosen); });
        if (row != rows.end()) ImGui::SetScrollY(tops[row - rows.begin()] - height / 2);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    const size_t first = std::ranges::upper_bound(tops, ImGui::GetScrollY() - start) - tops.begin();
    for (size_t i = std::max<size_t>(first, 1) - 1; i < rows.size() && start + tops[i] < ImGui::GetScrollY() + height;
         ++i) {
        ImGui::SetCursorPosY(start + tops[i]);
        drawRow(panel, model, i, width, tops[i + 1] - tops[i]);
    }
    ImGui::SetCursorPosY(start + tops.back());
    ImGui::Dummy({0, 0});
    ImGui::PopStyleVar();
    if (rows.empty()) ui::note("No name or type has those words.");
    ImGui::EndChild();
}

void drawStoreyChoice(const Panel& panel, const ModelDocument& model) {
    const std::vector<Level>& levels = model.catalogue->levels;
    const std::optional<size_t>& alone = model.hiding.storey;
    if (!ui::beginChoice("Show", alone ? shown(levels[*alone].name).c_str() : "All storeys",
                         "One storey alone, or all.")) {
        return;
    }
    if (ui::option("All storeys", !alone)) panel.queue(ShowStorey{});
    for (size_t level = levels.size(); level-- > 0;) {
        if (ui::row(int(level), levels[level].name, alone == level)) panel.queue(ShowStorey{level});
    }
    ImGui::EndCombo();
}

}  // namespace

void drawModelTab(const Panel& panel, const ModelDocument& model) {
    drawWarnings(model.scene().mesh->warnings);
    drawStoreyChoice(panel, model);
    std::string search = model.contents.search;
    ui::textField("Search rooms and objects", search, -ui::em(5.2F),
                  "By name or by type, such as kitchen, roof or door.");
    if (search != model.contents.search) panel.queue(SearchContents{search});
    ImGui::SameLine();
    panel.button(Command::ShowAll);
    drawRows(panel, model, std::max(ui::em(6), 0.52F * ImGui::GetContentRegionAvail().y));
    ImGui::BeginChild("chosen");
    drawSelection(panel, model);
    ImGui::EndChild();
}

}  // namespace bspwalk
