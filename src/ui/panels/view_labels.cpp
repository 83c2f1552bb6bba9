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
    ImGui::TextUnformatted(text.c_str());
    ImGui::End();
}

std::string captionOf(const Pane& pane) {
    const Tree& tree = pane.tree();
    return fmt::format("{}: size {}, {}", tree.algorithm, withCommas(tree.nodes.size() + tree.fragments.size()),
                       ui::duration(pane.milliseconds() / 1000));
}

void drawLegends(const App& app) {
    const Inspection& inspection = app.inspection;
    const bool cuts = inspection.cuts.shown;
    const bool fragments = inspection.colouring > FragmentColouring::Fragment;
    if (inspection.cutsMade || inspection.overdraw || (!cuts && !fragments)) return;
    const TreeIndex& index = app.pane().displayed().index();
    beginLabel("legend", app.view, {0, 1}, ui::em(14));
    if (cuts) {
        ui::text("Cuts");
        ui::legend(CutColours(app.pane().tree(), index, inspection.cuts).legend());
    }
    if (fragments) {
        ui::text(inspection.colouring == FragmentColouring::Splits ? "Faces split" : "Fragments");
        ui::legend(fragmentLegend(index, inspection.colouring));
    }
    ImGui::End();
}

}  // namespace

void drawViewLabels(App& app) {
    if (app.secondView) {
        const Companion& other = app.companion;
        drawCaption("left", app.view, captionOf(app.pane()));
        if (other.jobs().busy()) {
            drawCaption("right", *app.secondView,
                        fmt::format("{}: {:.0f}%", other.jobs().title(), 100 * other.jobs().progress().fraction()));
        } else if (!other.pane.empty()) {
            drawCaption("right", *app.secondView,
                        other.choice.zBuffer ? "z-buffer: " + ui::duration(other.pane.milliseconds() / 1000)
                                             : captionOf(other.pane));
        }
        const ImVec2 top(float(app.secondView->corner.x), 0);
        ImGui::GetBackgroundDrawList()->AddLine(top, {top.x, float(app.view.size.y)},
                                                ImGui::GetColorU32(ImGuiCol_WindowBg), ui::em(0.15F));
    }
    if (app.inspection.frozenEye && !app.secondView) {
        drawCaption("frozen", app.view, "Only what the frozen eye paints is shown");
    }
    if (app.settings.value.panelsShown && app.tab != Tab::Cuts) drawLegends(app);  // that tab has its own
}

}  // namespace bspwalk
