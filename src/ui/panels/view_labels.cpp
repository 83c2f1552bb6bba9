// What is written over the pictures: the name of each half of a split view, and the legends of the colours in use.
#include <fmt/core.h>

#include "io/system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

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

void drawSplitCaptions(const Panel& panel, const ModelDocument& model, const SplitView& split, const Area& right) {
    drawCaption("left", panel.layout.view, captionOf(model.tree(), panel.pane));
    if (split.job) {
        drawCaption("right", right,
                    fmt::format("{}: {:.0f}%", split.job.title(), 100 * split.job.progress().fraction()));
    } else if (const Pane* pane = panel.secondPane) {
        drawCaption("right", right,
                    split.view ? captionOf(split.view->built.tree(), *pane)
                               : "z-buffer: " + ui::duration(pane->figures().milliseconds / 1000));
    }
    ImGui::GetBackgroundDrawList()->AddLine(ui::point(right.corner), ui::point(right.corner + Vec2(0, right.size.y)),
                                            ImGui::GetColorU32(ImGuiCol_WindowBg), ui::em(0.15F));
}

void drawLegends(const Panel& panel, const Document& document) {
    const Look& look = panel.state.look;
    const bool cuts = look.cuts.shown;
    const bool fragments = look.colouring > FragmentColouring::Fragment;
    if (document.view.cutsMade || look.overdraw || (!cuts && !fragments)) return;
    const TreeIndex& index = document.index();
    beginLabel("legend", panel.layout.view, {0, 1}, ui::em(14));
    if (cuts) {
        ui::text("Cuts");
        ui::legend(CutColours(document.tree(), index, look.cuts).legend());
    }
    if (fragments) {
        ui::text(look.colouring == FragmentColouring::Splits ? "Faces split" : "Fragments");
        ui::legend(fragmentLegend(index, look.colouring));
    }
    ImGui::End();
}

}  // namespace

void drawViewLabels(const Panel& panel, const Document& document) {
    const ModelDocument* model = panel.state.shownModel();
    if (model != nullptr && model->split && panel.layout.second) {
        drawSplitCaptions(panel, *model, *model->split, *panel.layout.second);
    } else if (document.frozenEye) {
        drawCaption("frozen", panel.layout.view, "Only what the frozen eye paints is shown");
    }
    if (panel.layout.panelWidth > 0 && document.tab != Tab::Cuts) drawLegends(panel, document);  // that tab has its own
}

}  // namespace bspwalk
