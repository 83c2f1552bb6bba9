#include <fmt/core.h>

#include <algorithm>

#include "base/memory.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "workspace/model/comparing.h"

namespace bspwalk {
namespace {

using Result = Comparison::Row;

struct Column {
    const char* name;
    const char* help;
    double (*value)(const Result&);
    std::string (*format)(double);
};

std::string brief(double count) {
    if (count >= 1e6) return fmt::format("{:.2f}M", count / 1e6);
    return count >= 1e5 ? fmt::format("{:.0f}k", count / 1e3) : withCommas(size_t(std::round(count)));
}

std::string tenths(double value) { return value >= 100 ? brief(value) : fmt::format("{:.1f}", value); }

// The panel has room for three at a time.
constexpr Column kColumns[][3] = {
    {{"Size", "Nodes plus fragments", [](const Result& r) { return double(r.statistics.size()); }, brief},
     {"Height", "Nodes on the longest path", [](const Result& r) { return double(r.statistics.height); }, brief},
     {"Build", "The time to build the tree", [](const Result& r) { return r.statistics.seconds; }, ui::duration}},
    {{"Nodes", "Cuts in the tree", [](const Result& r) { return double(r.statistics.nodes); }, brief},
     {"Frag.", "Fragments stored", [](const Result& r) { return double(r.statistics.fragments); }, brief},
     {"Fallback", "Share of the nodes that the fallback made",
      [](const Result& r) { return r.statistics.fallbackShare(); },
      [](double share) { return fmt::format("{:.0f}%", 100 * share); }}},
    {{"Point", "Nodes visited to locate a point", [](const Result& r) { return r.costs.pointNodes; }, tenths},
     {"Ray", "Nodes visited plus fragments checked by a ray",
      [](const Result& r) { return r.costs.rayNodes + r.costs.rayFragments; }, tenths},
     {"Line", "Cells that a line crosses", [](const Result& r) { return r.costs.lineCells; }, tenths}},
};

// It takes the place of the build time, which for a few faces says nothing.
constexpr Column kOverOptimum{"Over", "Fragments more than the optimum's",
                              [](const Result& r) { return double(r.statistics.fragments); },
                              [](double more) { return fmt::format("{:+.0f}", more); }};

std::optional<double> valueOf(const Comparison& comparison, const Contender& contender, const Column& column) {
    const Result* result = comparison.rowOf(contender);
    if (result == nullptr || !result->failure.empty()) return std::nullopt;
    return column.value(*result) -
           (column.name == kOverOptimum.name ? double(comparison.fewestFragments().value_or(0)) : 0);
}

std::vector<Contender> sortedRows(const Comparison& comparison, std::span<const Column> columns) {
    std::vector<Contender> rows = comparison.contenders;
    const ImGuiTableSortSpecs* sort = ImGui::TableGetSortSpecs();
    if (sort == nullptr || sort->SpecsCount == 0) return rows;
    const bool rising = sort->Specs[0].SortDirection == ImGuiSortDirection_Ascending;
    if (const int column = sort->Specs[0].ColumnIndex; column > 0) {
        std::ranges::stable_sort(rows, {}, [&](const Contender& one) {
            const std::optional<double> value = valueOf(comparison, one, columns[column - 1]);
            return std::pair(!value, value.value_or(0) * (rising ? 1 : -1));
        });
    } else {
        std::ranges::sort(rows, {}, &Contender::label);
        if (!rising) std::ranges::reverse(rows);
    }
    return rows;
}

// A bar is full at three times the median, so that one huge tree does not flatten all the others.
void drawCell(const Comparison& comparison, double value, const Column& column) {
    std::vector<double> all;
    for (const Contender& one : comparison.contenders) {
        if (const std::optional<double> other = valueOf(comparison, one, column)) all.push_back(*other);
    }
    std::ranges::sort(all);
    const double full = all[all.size() / 2] > 0 ? std::min(all.back(), 3 * all[all.size() / 2]) : all.back();
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const float room = ImGui::GetContentRegionAvail().x;
    const float length = full > 0 ? room * float(std::min(1.0, value / full)) : 0;
    const ImU32 colour = value > full ? IM_COL32(170, 90, 20, 200) : IM_COL32(70, 95, 125, 220);
    ImGui::GetWindowDrawList()->AddRectFilled(at, {at.x + length, at.y + ImGui::GetTextLineHeight()}, colour, 2);
    const std::string text = column.format(value);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, room - ImGui::CalcTextSize(text.c_str()).x));
    ImGui::TextColored(
        ImGui::ColorConvertU32ToFloat4(value == all.front() ? IM_COL32(150, 230, 255, 255) : IM_COL32_WHITE), "%s",
        text.c_str());
}

void drawRow(const Panel& panel, const Comparison& comparison, const Contender& contender,
             std::span<const Column> columns) {
    const Algorithm& algorithm = *contender.algorithm;
    const Result* result = comparison.rowOf(contender);
    ImGui::TableNextColumn();
    const int id = int(std::ranges::find(comparison.contenders, contender) - comparison.contenders.begin());
    if (ui::row(id, ui::cutShort(contender.label(), ImGui::GetContentRegionAvail().x),
                contender == Contender::of(panel.state.recipe), ImGuiSelectableFlags_SpanAllColumns)) {
        panel.queue(ChooseAlgorithm{&algorithm, contender.given});
    }
    const bool isOld = result != nullptr && !comparison.isCurrent(*result);
    ui::tip(fmt::format(
        "{}{}\n\nClick to put this tree on screen.",
        result != nullptr && !result->failure.empty() ? result->failure : algorithm.idea,
        isOld ? fmt::format("\n\nThese figures are for earlier options, with seed {}. Resume builds it again.",
                            result->recipe.options.seed)
              : ""));
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, isOld ? 0.4F : 1);
    for (const Column& column : columns) {
        ImGui::TableNextColumn();
        if (const std::optional<double> value = valueOf(comparison, contender, column)) {
            drawCell(comparison, *value, column);
        } else if (&column == columns.data() && comparison.job && Contender::of(comparison.current) == contender) {
            ImGui::TextDisabled("%.0f%%", 100 * comparison.job.progress().fraction());
        } else if (&column == columns.data() && result != nullptr) {
            ImGui::TextDisabled("%s", result->skipped ? "skipped" : "gave up");
        }
    }
    ImGui::PopStyleVar();
}

}  // namespace

void drawCompareTab(const Panel& panel, const ModelDocument& model) {
    const Comparison& comparison = model.comparison;
    if (comparison.running) {
        panel.row(
            {{Command::StopComparing, "Stop"}, {Command::SkipComparing, "Skip"}, {Command::SaveComparison, "CSV..."}});
    } else {
        panel.row({{Command::StartComparing, "Resume"}, {Command::SaveComparison, "CSV..."}});
    }
    ui::choose("Show", panel.memory.comparedFigures, {"Size and time", "Parts", "Query costs"},
               "Which figures the table shows.");

    std::array<Column, 3> columns = std::to_array(kColumns[panel.memory.comparedFigures]);
    if (comparison.fewestFragments() && panel.memory.comparedFigures == 0) columns.back() = kOverOptimum;
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui::em(0.12F), ui::em(0.16F)});
    if (ImGui::BeginTable(
            "comparison", 4,
            ImGuiTableFlags_Sortable | ImGuiTableFlags_SortTristate | ImGuiTableFlags_SizingStretchSame)) {
        ImGui::TableSetupColumn("Algorithm", ImGuiTableColumnFlags_WidthFixed, ui::em(7.2F));
        for (const Column& column : columns) {
            const float withArrow = ui::widthOf(column.name) + ui::em(0.7F);
            ImGui::TableSetupColumn(column.name, ImGuiTableColumnFlags_WidthStretch, std::max(withArrow, ui::em(3.1F)));
        }
        ImGui::TableNextRow(ImGuiTableRowFlags_Headers);
        for (int i = 0; i < 4; ++i) {
            ImGui::TableNextColumn();
            ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});  // or the arrow's margin cuts the name short
            ImGui::TableHeader(i == 0 ? "Algorithm" : columns[i - 1].name);
            ImGui::PopStyleVar();
            ui::tip(fmt::format("{}. Click to sort.", i == 0 ? "By name" : columns[i - 1].help));
        }
        for (const Contender& one : sortedRows(comparison, columns)) drawRow(panel, comparison, one, columns);
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ui::note(
        "The least is in blue. An orange bar is over three times the median. A faint row is from earlier options.");
    if (model.crossings) ui::note(*model.crossings);
    if (comparison.running) {
        ui::note(
            fmt::format("A build gives up if it needs more than {} of memory.", describeBytes(comparison.maxBytes)));
    }
}

}  // namespace bspwalk
