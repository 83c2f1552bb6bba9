// The build replayed, the frame taken apart, and two pictures side by side.
#include <fmt/core.h>

#include <algorithm>

#include "io/system/text.h"
#include "ui/panels/panels.h"
#include "ui/replay.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

void drawReplay(App& app, const TreeIndex& index) {
    std::optional<uint32_t>& made = app.inspection.cutsMade;
    bool& playing = app.inspector.replayPlaying;
    const int total = int(index.byLevel.size());
    ui::heading("Replay the build");
    if (ui::button(playing ? "Pause" : "Play",
                   "Each cell still to be cut has its own colour; what is stored turns grey")) {
        playing = !playing;
        if (!made || int(*made) == total) made = 0;
    }
    ImGui::SameLine();
    if (ui::button("Stop", "Back to the finished tree", made.has_value())) {
        made.reset();
        playing = false;
    }
    ImGui::SameLine();
    ui::toggle("Level by level", app.replayByLevel, "Make all the cuts of a level at once, and not one by one.");
    int cuts = int(made.value_or(total));
    int levels = levelsDone(index, cuts);
    if (app.replayByLevel ? ui::slider("Levels", levels, 0, int(index.height()), "How many levels are built.")
                          : ui::slider("Cuts", cuts, 0, total, "How many cuts are made, shallowest first.", true)) {
        made = app.replayByLevel ? index.levelStarts[levels] : cuts;
        playing = false;
    }
    if (made && *made > 0 && !app.replayByLevel) {
        const Node& node = app.pane().tree().nodes[index.byLevel[*made - 1]];
        ui::note(fmt::format("{}: holds {}, splits {}", describe(node.kind).name, node.fragmentCount, node.facesSplit));
    }
}

void drawFrameControls(App& app) {
    Inspection& inspection = app.inspection;
    const Pane& pane = app.pane();
    const int total = int(pane.report().strokesWanted);
    ui::heading("The frame");
    int painted = std::min<int>(total, int(inspection.strokesPainted.value_or(total)));
    if (ui::slider("Stop after", painted, 0, total,
                   "Stop the frame after this many fragments, which go from back to front.")) {
        inspection.strokesPainted = painted < total ? std::optional(painted) : std::nullopt;
    }
    bool frozen = inspection.frozenEye.has_value();
    if (ui::toggle("Freeze the eye", frozen,
                   "Keep only what is painted from here, then fly away to see what the mask kept.")) {
        const Viewport& viewport = pane.shot().viewport;
        inspection.frozenEye = frozen ? std::optional(FrozenEye{app.navigator.camera, viewport}) : std::nullopt;
    }
    ImGui::SameLine();
    if (ui::button("Go back", "Return to the frozen eye", frozen) && inspection.frozenEye) {
        app.navigator.camera = inspection.frozenEye->camera;
    }
    ui::toggle("Overdraw", inspection.overdraw, "Colour each pixel by how many times it is painted.");
    if (inspection.overdraw) ui::legend(overdrawLegend());
}

void drawSideBySide(App& app) {
    Companion::Choice& choice = app.companion.choice;
    ui::heading("Side by side");
    const auto nameOf = [](const Companion::Choice& c) {
        return c.algorithm != nullptr ? c.algorithm->name : (c.zBuffer ? "z-buffer" : "nothing");
    };
    if (ImGui::BeginCombo(ui::field("On the right").c_str(), nameOf(choice), ImGuiComboFlags_HeightLargest)) {
        const auto offer = [&](const Companion::Choice& other) {
            if (ImGui::Selectable(nameOf(other), other == choice)) choice = other;
        };
        offer({});
        offer({nullptr, true});
        ui::tip("The usual way to draw. Look at glass behind glass.");
        for (const Algorithm& algorithm : algorithms()) offer({&algorithm});
        ImGui::EndCombo();
    }
    ui::tip("A second picture from the same camera.");
}

}  // namespace

void drawPaintTab(App& app) {
    drawReplay(app, app.pane().displayed().index());
    drawFrameControls(app);
    drawSideBySide(app);
}

}  // namespace bspwalk
