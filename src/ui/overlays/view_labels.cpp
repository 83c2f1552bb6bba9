// What is written over the pictures: the name of each half of a split view, and the legends of the colours in use.

#include <fmt/core.h>

#include "figure/legend_figure.h"
#include "system/text.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

constexpr float kEmsOfARow = 1.25F;

void writeInLegend(const Vec2& at, const std::string& words, ImGuiCol colour = ImGuiCol_Text, float room = FLT_MAX) {
    const std::string fitting = ui::cutShort(words, room);
    ImGui::GetBackgroundDrawList()->AddText(ui::point(glm::round(at)), ImGui::GetColorU32(colour), fitting.c_str());
    WidgetContext::current().controls.add(words, ui::point(at),
                                          ui::point(at + Vec2(ImGui::CalcTextSize(fitting.c_str()).x, ui::em(1))));
}

// Lays a legend out from `at` in this width, and returns its height. It is drawn only if `draws`.
double layOutLegend(const TitledLegend& titled, const Vec2& at, double width, bool draws) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const double row = ui::em(kEmsOfARow);
    const std::vector<Legend::Entry>& entries = titled.legend.entries;
    if (draws) writeInLegend(at, titled.title);
    if (titled.legend.isRamp) {
        if (!draws) return 2.6 * row;
        ui::drawRamp(list, ui::point(at + Vec2(0, row)), ui::point(at + Vec2(width, 1.5 * row)));
        writeInLegend(at + Vec2(0, 1.6 * row), entries.front().label, ImGuiCol_TextDisabled);
        writeInLegend(at + Vec2(width - ui::widthOf(entries.back().label), 1.6 * row), entries.back().label,
                      ImGuiCol_TextDisabled);
        return 2.6 * row;
    }
    Vec2 next(0, row);
    for (const Legend::Entry& entry : entries) {
        const double own = ui::em(1.05F) + ui::widthOf(entry.label);
        if (next.x > 0 && next.x + own > width) next = {0, next.y + row};
        if (draws) {
            list.AddRectFilled(ui::point(at + next + Vec2(0, ui::em(0.1F))),
                               ui::point(at + next + Vec2(ui::em(0.8F), ui::em(0.9F))), ui::colourOf(entry.colour), 2);
            list.AddRect(ui::point(at + next + Vec2(0, ui::em(0.1F))),
                         ui::point(at + next + Vec2(ui::em(0.8F), ui::em(0.9F))), IM_COL32(255, 255, 255, 70), 2);
            writeInLegend(at + next + Vec2(ui::em(1.05F), 0), entry.label, ImGuiCol_Text, float(width) - ui::em(1.05F));
        }
        next.x += own + ui::em(0.6F);
    }
    return next.y + row;
}

// It is drawn under the interface, and so is in a saved picture.
void drawKey(const Area& view, const std::string& caption, std::span<const TitledLegend> legends, Taken& taken) {
    if (caption.empty() && legends.empty()) return;
    const Vec2 padding(ui::em(0.6F), ui::em(0.4F));
    const double margin = ui::em(0.6F);
    float wanted = ui::widthOf(caption);
    for (const TitledLegend& legend : legends) wanted = std::max({wanted, ui::em(12), ui::widthOf(legend.title)});
    const double width = std::min<double>(wanted, view.size.x - 2 * (margin + padding.x));
    const double captionHeight = caption.empty() ? 0 : ui::em(kEmsOfARow);
    Vec2 size = Vec2(width, captionHeight - ui::em(kEmsOfARow - 1)) + 2.0 * padding;
    for (const TitledLegend& legend : legends) size.y += layOutLegend(legend, {}, width, false);
    const Area area =
        taken.emplace_back(clearOf(taken, {view.corner + Vec2(margin, view.size.y - size.y - margin), size}, view));
    ImGui::GetBackgroundDrawList()->AddRectFilled(ui::point(area.corner), ui::point(area.corner + size),
                                                  ImGui::GetColorU32(ImGuiCol_WindowBg, 0.9F), ui::em(0.35F));
    Vec2 at = area.corner + padding;
    writeInLegend(at, caption, ImGuiCol_Text, float(width) + 1);
    at.y += captionHeight;
    for (const TitledLegend& legend : legends) at.y += layOutLegend(legend, at, width, true);
}

std::string captionOf(const TreeView& view, const Pane& pane) {
    const Tree& tree = view.built.tree();
    if (view.cutsMade) {
        return fmt::format("{}: {} of {} cuts", tree.algorithm, withCommas(*view.cutsMade),
                           withCommas(tree.nodes.size()));
    }
    return fmt::format("{}: size {}, {} a frame", tree.algorithm, withCommas(tree.nodes.size() + tree.fragments.size()),
                       ui::duration(pane.figures().milliseconds / 1000));
}

void drawRivalLabels(const Tree& tree, const Shot& shot, const Area& view) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    for (const Figure::Text& label : placeRivalLabels(tree, shot, view, ui::em(1.3F))) {
        const Vec2 half = ui::sizeOfTag(label.words) / 2.0;
        ui::tag(list, label.place, label.words);
        list.AddRect(ui::point(label.place - half), ui::point(label.place + half), ui::colourOf(label.colour),
                     ui::em(0.25F), 0, 2);
    }
}

std::string captionOfSecond(const Panel& panel, const SplitView& split) {
    if (split.job) return fmt::format("{}: {:.0f}%", split.job.title(), 100 * split.job.progress().fraction());
    if (panel.secondPane == nullptr) return "";
    return split.view ? captionOf(*split.view, *panel.secondPane)
                      : "z-buffer: " + ui::duration(panel.secondPane->figures().milliseconds / 1000) + " a frame";
}

}  // namespace

void drawViewLabels(const Panel& panel, const Document& document, Taken& taken) {
    const Layout& layout = panel.layout;
    const Shot shot = shotOf(panel.state, document);
    drawRivalLabels(document.tree(), shot, layout.view);

    const auto legendsIn = [&](const TreeView& view, const Shot& own) {
        return layout.toolbar ? legendsOf(view.displayed, *view.built.index, own) : std::vector<TitledLegend>();
    };
    const ModelDocument* model = panel.state.shownModel();
    const bool isSplit = model != nullptr && model->split && layout.second;
    drawKey(layout.view, isSplit ? captionOf(document.view, panel.pane) : "", legendsIn(document.view, shot), taken);
    if (!isSplit) return;
    const SplitView& split = *model->split;
    if (split.view) drawRivalLabels(split.view->built.tree(), secondShotOf(panel.state, *model), *layout.second);
    drawKey(*layout.second, captionOfSecond(panel, split),
            split.view ? legendsIn(*split.view, secondShotOf(panel.state, *model)) : std::vector<TitledLegend>(),
            taken);
    const Vec2 top = glm::max(layout.second->corner, layout.view.corner);
    const Vec2 end = glm::min(layout.second->corner + layout.second->size, layout.view.corner + layout.view.size);
    ImGui::GetBackgroundDrawList()->AddLine(ui::point(top), ui::point(end), ImGui::GetColorU32(ImGuiCol_WindowBg),
                                            ui::em(0.15F));
}

}  // namespace bspwalk
