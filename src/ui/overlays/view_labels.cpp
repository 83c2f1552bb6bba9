// What is written over the pictures: the name of each half of a split view, and the legends of the colours in use.
#include <fmt/core.h>

#include "figure/legend_figure.h"
#include "system/text.h"
#include "ui/panel.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

void beginLabel(const char* id, const Area& area, const Vec2& place, float width) {
    const Vec2 at = area.corner + area.size * place + double(ui::em(0.6F)) * (1.0 - 2.0 * place);
    ImGui::SetNextWindowPos({float(at.x), float(at.y)}, ImGuiCond_Always, {float(place.x), float(place.y)});
    ImGui::SetNextWindowSize({std::min(width, float(area.size.x) - ui::em(1.2F)), 0});
    ImGui::SetNextWindowBgAlpha(0.85F);
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing);
}

void drawCaption(const char* id, const Area& area, const std::string& text) {
    beginLabel(id, area, {0.5, 0}, 0);
    ui::line(text);
    ImGui::End();
}

std::string captionOf(const Tree& tree, const Pane& pane) {
    return fmt::format("{}: size {}, {}", tree.algorithm, withCommas(tree.nodes.size() + tree.fragments.size()),
                       ui::duration(pane.figures().milliseconds / 1000));
}

void drawSplitCaptions(const Panel& panel, const ModelDocument& model, const SplitView& split, const Area& other) {
    drawCaption("own", panel.layout.view, captionOf(model.tree(), panel.pane));
    if (split.job) {
        drawCaption("other", other,
                    fmt::format("{}: {:.0f}%", split.job.title(), 100 * split.job.progress().fraction()));
    } else if (const Pane* pane = panel.secondPane) {
        drawCaption("other", other,
                    split.view ? captionOf(split.view->built.tree(), *pane)
                               : "z-buffer: " + ui::duration(pane->figures().milliseconds / 1000));
    }
    const Vec2 top(std::max(other.corner.x, panel.layout.view.corner.x), other.corner.y);
    ImGui::GetBackgroundDrawList()->AddLine(ui::point(top), ui::point(top + Vec2(0, other.size.y)),
                                            ImGui::GetColorU32(ImGuiCol_WindowBg), ui::em(0.15F));
}

void drawLegends(const char* id, const Area& area, const TreeView& view, const Shot& shot) {
    const std::vector<TitledLegend> legends = legendsOf(view.built.tree(), *view.built.index, shot);
    if (legends.empty() || shot.style.overdraw) return;
    beginLabel(id, area, {0, 1}, ui::em(14));
    for (const auto& [title, legend] : legends) {
        ui::text(title);
        ui::legend(legend);
    }
    ImGui::End();
}

}  // namespace

void drawViewLabels(const Panel& panel, const Document& document) {
    const ModelDocument* model = panel.state.shownModel();
    const bool isSplit = model != nullptr && model->split && panel.layout.second;
    if (isSplit) {
        drawSplitCaptions(panel, *model, *model->split, *panel.layout.second);
    } else if (document.frozenEye) {
        drawCaption("frozen", panel.layout.view, "Only what the frozen eye paints is shown");
    }
    const Shot shot = shotOf(panel.state, document);
    for (const Figure::Text& label : placeRivalLabels(document.tree(), shot, panel.layout.view, ui::em(1))) {
        ui::tag(*ImGui::GetBackgroundDrawList(), label.place, label.words);
    }
    // The Cuts tab has the legends of one tree.
    if (panel.layout.panelSize.x == 0 || (document.tab == Tab::Cuts && !isSplit)) return;
    drawLegends("legend", panel.layout.view, document.view, shot);
    if (isSplit && model->split->view) {
        drawLegends("other legend", *panel.layout.second, *model->split->view, secondShotOf(panel.state, *model));
    }
}

}  // namespace bspwalk
