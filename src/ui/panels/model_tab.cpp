// The tree of storeys, rooms and objects.

#include <algorithm>

#include "ui/panels/panels.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"
#include "workspace/model/objects.h"

namespace bspwalk {
namespace {

using RowKind = ContentsRow::Kind;

// The arrow and the checkbox each have a square of this side.
float sideOfBoxes() { return std::round(std::max(ui::rowHeight(), ui::em(1.375F))); }

// The label starts here. The arrow's square may hang out to the left, where there is none.
float indentOf(const ContentsRow& row) {
    return ui::em(0.7F) * float(row.depth) + (row.key.empty() ? ui::em(1.375F) : sideOfBoxes()) +
           (row.objects.empty() ? 0 : sideOfBoxes()) + ui::em(0.15F);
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
    known = {rows, width, ui::em(1), {0}, known.revealed, known.search};
    for (const ContentsRow& row : *rows) {
        const float height =
            ImGui::CalcTextSize(ui::fitted(row.label, std::max(width - indentOf(row), ui::em(3))).c_str()).y;
        known.tops.push_back(known.tops.back() + std::max(std::round(height + ui::em(0.25F)), sideOfBoxes()));
    }
}

void drawArrow(const Panel& panel, const ContentsRow& row, size_t index, const Vec2& corner) {
    ImGui::SetCursorScreenPos(ui::point(corner));
    if (ImGui::InvisibleButton("arrow", {sideOfBoxes(), sideOfBoxes()})) panel.queue(UseRow{index, UseRow::To::Toggle});
    ui::nameItem((row.isOpen ? "Fold " : "Unfold ") + row.label);
    const Vec2 middle = corner + sideOfBoxes() / 2.0;
    const Vec2 tip = double{ui::em(0.3F)} * (row.isOpen ? Vec2(0, 1) : Vec2(1, 0));
    const Vec2 side(-tip.y, tip.x);
    ImGui::GetWindowDrawList()->AddTriangleFilled(ui::point(middle + tip), ui::point(middle - 0.6 * tip + side),
                                                  ui::point(middle - 0.6 * tip - side),
                                                  ImGui::GetColorU32(ImGuiCol_TextDisabled));
}

// It has a tick if all of the row's objects show, and a dash if only some do.
void drawVisibility(const Panel& panel, const ContentsRow& row, size_t index, size_t shown, const Vec2& corner) {
    const bool showsAll = shown == row.objects.size();
    ImGui::SetCursorScreenPos(ui::point(corner));
    if (ImGui::InvisibleButton("shown", {sideOfBoxes(), sideOfBoxes()})) {
        panel.queue(UseRow{index, showsAll ? UseRow::To::Hide : UseRow::To::Show});
    }
    ui::nameItem((showsAll ? "Hide " : "Show ") + row.label);
    ui::tip(showsAll ? "Hide" : "Show");
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Vec2 middle = glm::round(corner + sideOfBoxes() / 2.0);
    const double half = std::round(ui::em(0.47F));
    list.AddRectFilled(ui::point(middle - half), ui::point(middle + half),
                       ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg),
                       ui::em(0.15F));
    if (showsAll) ui::drawIcon(list, Icon::Check, middle, kAccent, 0.94F);
    if (!showsAll && shown > 0) {
        list.AddRectFilled(ui::point(middle - Vec2(0.55, 0.14) * half), ui::point(middle + Vec2(0.55, 0.14) * half),
                           kAccent);
    }
}

void clickRow(const Panel& panel, const ContentsRow& row, size_t index) {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.KeyCtrl || io.KeyShift) {
        return panel.queue(UseRow{index, io.KeyShift ? UseRow::To::Extend : UseRow::To::Add});
    }
    panel.queue(
        UseRow{index, ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) ? UseRow::To::Visit : UseRow::To::Choose});
    if (!row.key.empty() && !row.isOpen) panel.queue(UseRow{index, UseRow::To::Toggle});
}

void drawRow(const Panel& panel, const ModelDocument& model, size_t index, float width, float height) {
    const ContentsRow& row = (*model.contents.rows)[index];
    const Vec2 at(ImGui::GetCursorScreenPos().x, ImGui::GetCursorScreenPos().y);
    const float indent = indentOf(row);
    const float room = std::max(width - indent, ui::em(3));
    const size_t shown = countShown(model, row.objects);
    ImGui::PushID(int(index));
    const Vec2 box = at + Vec2(indent - sideOfBoxes() - ui::em(0.15F), 0);
    if (!row.key.empty()) drawArrow(panel, row, index, row.objects.empty() ? box : box - Vec2(sideOfBoxes(), 0));
    if (!row.objects.empty()) drawVisibility(panel, row, index, shown, box);
    ImGui::SetCursorScreenPos(ui::point(at + Vec2(indent, 0)));
    if (ImGui::Selectable("##row", isChosen(row, model.chosen), ImGuiSelectableFlags_AllowDoubleClick,
                          {room, height})) {
        clickRow(panel, row, index);
    }
    if (ImGui::IsItemActivated()) panel.memory.rows.pressed = index;
    ui::nameItem(row.label);
    ImGui::PopID();
    const std::string label = ui::fitted(row.label, room);
    const bool isHidden = (shown == 0 && !row.objects.empty()) ||
                          (row.kind == RowKind::Storey && model.hiding.storey.value_or(row.number) != row.number);
    ImGui::GetWindowDrawList()->AddText(
        ui::point(glm::round(at + Vec2(indent, (height - ImGui::CalcTextSize(label.c_str()).y) / 2))),
        ImGui::GetColorU32(isHidden ? ImGuiCol_TextDisabled : ImGuiCol_Text), label.c_str());
}

// A drag from one row to another selects all between. `top` is where the first row is on the screen.
void followDragOverRows(const Panel& panel, float top, float width) {
    PanelMemory::Rows& known = panel.memory.rows;
    const std::vector<float>& tops = known.tops;
    if (!known.pressed) return;
    const size_t from = *known.pressed;
    const size_t to = std::clamp<size_t>(std::ranges::upper_bound(tops, float(ui::pointer().y) - top) - tops.begin(), 1,
                                         tops.size() - 1) -
                      1;
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) known.pressed.reset();
    if (from == to) return;
    const float left = ImGui::GetWindowPos().x;
    ImGui::GetWindowDrawList()->AddRectFilled({left, top + tops[std::min(from, to)]},
                                              {left + width, top + tops[std::max(from, to) + 1]},
                                              ImGui::GetColorU32(ImGuiCol_CheckMark, 0.25F));
    if (known.pressed) return;
    panel.queue(UseRow{from, UseRow::To::Choose});
    panel.queue(UseRow{to, UseRow::To::Extend});
}

void drawRows(const Panel& panel, const ModelDocument& model, float height) {
    const std::vector<ContentsRow>& rows = *model.contents.rows;
    // The rows wrap the same whether or not there is a scroll bar.
    const float width = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize;
    ImGui::BeginChild("contents", {0, height});
    PanelMemory::Rows& known = panel.memory.rows;
    measureRows(known, model.contents.rows, width);
    const std::vector<float>& tops = known.tops;
    const float start = ImGui::GetCursorPosY();
    const float top = ImGui::GetCursorScreenPos().y;
    if (std::exchange(known.search, model.contents.search) != model.contents.search) ImGui::SetScrollY(0);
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
    followDragOverRows(panel, top, width);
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
    std::string search = model.contents.search;
    ui::textField("Search rooms and objects", search, -FLT_MIN, "By name or by type, such as kitchen, roof or door.");
    if (search != model.contents.search) panel.queue(SearchContents{search});
    if (model.catalogue->levels.size() > 1) drawStoreyChoice(panel, model);
    drawRows(panel, model, std::max(ui::em(5), ImGui::GetContentRegionAvail().y));
}

}  // namespace bspwalk
