#include <fmt/core.h>

#include "generate/generators.h"
#include "generate/plan_generators.h"
#include "system/text.h"
#include "ui/frame/frame.h"
#include "ui/widgets/bars.h"
#include "ui/widgets/theme.h"
#include "workspace/commands/commands.h"
#include "workspace/history/undoing.h"
#include "workspace/model/trees.h"
#include "workspace/view/context_menu.h"

namespace bspwalk {
namespace {

using DrawItems = void (*)(const Panel&);

// With no menu bar there is no room beside a menu either, and a finger cannot hover; so one menu unfolds in another.
void drawSubmenu(const Panel& panel, const char* name, DrawItems draw, bool isEnabled = true) {
    if (!isEnabled) return;
    const std::string label = fmt::format("       {}", name);
    const bool isOpen =
        panel.layout.menuBar
            ? ImGui::BeginMenu(label.c_str())
            : ImGui::TreeNodeEx(name, ImGuiTreeNodeFlags_FramePadding | ImGuiTreeNodeFlags_SpanAvailWidth);
    if (!isOpen || !panel.layout.menuBar) ui::nameItem(fmt::format("{} menu", name));
    if (!isOpen) return;
    draw(panel);
    panel.layout.menuBar ? ImGui::EndMenu() : ImGui::TreePop();
}

void drawItems(const Panel& panel, std::initializer_list<std::initializer_list<Command>> groups) {
    for (const auto& group : groups) {
        if (&group != groups.begin()) ImGui::Separator();
        for (const Command command : group) panel.menuItem(command);
    }
}

void drawRecentItems(const Panel& panel) {
    const std::vector<Path>& recent = panel.state.settings.value.recentFiles;
    for (size_t i = 0; i < recent.size(); ++i) {
        ImGui::PushID(int(i));
        if (ui::menuItem(nameOf(recent[i].filename()), "")) panel.queue(Open{sourceAt(recent[i])});
        ui::tip(nameOf(recent[i]));
        ImGui::PopID();
    }
}

void drawGenerateItems(const Panel& panel) {
    const auto offer = [&](Source::Kind kind, const auto& generator, size_t usual, size_t most) {
        const auto count = size_t(std::clamp(double(usual) * panel.memory.generatedScale, 1.0, double(most)));
        const std::string size = kind == Source::Kind::GeneratedPlan ? fmt::format("a plan of {} walls", count)
                                                                     : fmt::format("about {} faces", count);
        if (ui::menuItem(generator.name, size)) {
            panel.queue(Open{{.kind = kind,
                              .name = generator.name,
                              .count = count,
                              .seed = panel.state.shownRecipe().options.seed}});
        }
        ui::tip(generator.description);
    };
    for (const Generator& generator : generators()) {
        offer(Source::Kind::GeneratedModel, generator, generator.defaultCount, generator.maxCount);
    }
    ImGui::Separator();
    // Fewer than the command makes, since these are to be watched as they play.
    constexpr size_t kDefaultSegments = 80;
    constexpr size_t kMaxToPlay = 16'000;
    for (const PlanGenerator& generator : planGenerators()) {
        offer(Source::Kind::GeneratedPlan, generator, kDefaultSegments, kMaxToPlay);
    }
    ImGui::Dummy({ui::em(16), 0});
    ui::slider("Size", panel.memory.generatedScale, 0.05, 200, "%.2f ×", "A multiple of each one's usual size.", true);
}

void drawExportItems(const Panel& panel) {
    using enum Command;
    drawItems(panel, {{SavePdf, SaveSheetSvg, SaveDrawing, SaveTopView, SaveChart},
                      {SaveTree, SaveFragments, SaveCells, SaveMesh},
                      {SaveComparison, SaveTable}});
    ImGui::Separator();
    if (panel.state.host == Host::Desktop) {
        drawItems(panel, {{SavePage, ShareProperties, ShareHidden, ShareOutsideFiles}});
    }
    panel.menuItem(CopyCommand);
}

void drawRecordItems(const Panel& panel) {
    using enum Command;
    drawItems(panel, {{RecordTour, RecordBuild, RecordPaint, RecordTime, RecordDoors}});
}

void drawFileItems(const Panel& panel) {
    using enum Command;
    const WorkspaceState& state = panel.state;
    const bool isDesktop = state.host == Host::Desktop;
    panel.menuItem(Open);
    if (!isDesktop) panel.menuItem(OpenFolder);
    // A page cannot reach a file again once it is closed.
    drawSubmenu(panel, "Open recent", drawRecentItems, isDesktop && !state.settings.value.recentFiles.empty());
    if (state.carried) panel.menuItem(OpenCarried);
    drawItems(panel, {{OpenDemo, OpenCuts}});
    drawSubmenu(panel, "Generate", drawGenerateItems);
    ImGui::Separator();
    if (state.plan) drawItems(panel, {{SavePlan, SavePlanAs}});
    panel.menuItem(Screenshot);
    drawSubmenu(panel, "Export", drawExportItems);
    drawSubmenu(panel, "Record", drawRecordItems);
    if (isDesktop) drawItems(panel, {{}, {Reload, ToggleReloading}, {Quit}});
}

void drawEditItems(const Panel& panel) {
    using enum Command;
    panel.menuItem(Undo, std::string(trim("Undo " + nextToUndo(panel.state).value_or(""))).c_str());
    panel.menuItem(Redo, std::string(trim("Redo " + nextToRedo(panel.state).value_or(""))).c_str());
    drawItems(panel, {{}, {FlyToSelection, HidePicked, ToggleIsolation, ShowAll, Deselect}, {FindCommand}});
}

void drawViewItems(const Panel& panel) {
    using enum Command;
    const ModelDocument* model = panel.state.shownModel();
    drawItems(panel, {{Home, ToggleWalking, ToggleOrthographic, ResetPicture}, {KeepViewpoint, Tour}});
    drawSubmenu(panel, "Go to a viewpoint", drawViewpointItems,
                model != nullptr && !model->notes.value.viewpoints.empty());
    drawItems(panel, {{}, {FoldPanel, TogglePanelMode, TogglePanel}});
    if (panel.state.carried) panel.menuItem(ToggleTools);
}

void drawRoomItems(const Panel& panel) {
    const ModelDocument& model = panel.state.model.value();
    const std::vector<Room>& rooms = model.scene().mesh->facts.rooms;
    ImGui::Dummy({ui::em(16), 0});
    ImGuiListClipper clipper;
    for (clipper.Begin(int(rooms.size())); clipper.Step();) {
        for (int room = clipper.DisplayStart; room < clipper.DisplayEnd; ++room) {
            ImGui::PushID(room);
            const std::string storey =
                printable(model.catalogue->levels[model.catalogue->levelsOfRooms[room]].name, 24);
            if (ui::menuItem(rooms[room].label().empty() ? "Unnamed" : rooms[room].label(), storey)) {
                panel.queue(VisitRoom{size_t(room)});
            }
            ImGui::PopID();
        }
    }
}

template <typename ShowLevel>
void drawStoreyItems(const Panel& panel) {
    const std::vector<Level>& levels = panel.state.model.value().catalogue->levels;
    for (size_t level = levels.size(); level-- > 0;) {
        ImGui::PushID(int(level));
        if (ui::menuItem(levels[level].name, "")) panel.queue(ShowLevel{level});
        ImGui::PopID();
    }
}

void drawBuildingItems(const Panel& panel) {
    using enum Command;
    if (const ModelDocument* model = panel.state.shownModel()) {
        drawSubmenu(panel, "Stand in a room", drawRoomItems, !model->scene().mesh->facts.rooms.empty());
        drawSubmenu(panel, "Floor plan of", drawStoreyItems<ShowPlan>);
        drawSubmenu(panel, "Show one storey", drawStoreyItems<ShowStorey>);
        ImGui::Separator();
    }
    drawItems(panel, {{ToggleSection, SectionFromFace, FlipSection, FaceSection, ToggleSectionBox}, {}});
    drawMeasuringItems(panel);
}

void drawTreeItems(const Panel& panel) {
    using enum Command;
    drawSubmenu(panel, "Algorithm", drawAlgorithmItems);
    drawSubmenu(panel, "Put beside it", drawBesideItems, panel.state.shown() != nullptr);
    drawItems(panel, {{NextAlgorithm, PreviousAlgorithm, ToggleSideBySide, ToggleDifference},
                      {ToggleCuts, ToggleXRay, ToggleOwnCell, ToggleFragments, ToggleDiagram},
                      {NextCut, PreviousCut, PlayReplay, CutByHand},
                      {SelectParent, SelectFront, SelectBack}});
}

void drawKineticItems(const Panel& panel) {
    using enum Command;
    drawItems(panel, {{TogglePlan, NewPlan},
                      {PlayOrPause, NextEvent, PreviousEvent},
                      {ToggleEye, LookFromEye},
                      {SavePlan, SavePlanAs}});
}

void drawHelpItems(const Panel& panel) {
    drawItems(panel, {{Command::ToggleHelp, Command::FindCommand, Command::StartGuide}, {Command::Diagnose}});
}

constexpr std::pair<const char*, DrawItems> kMenus[] = {
    {"File", drawFileItems}, {"Edit", drawEditItems},       {"View", drawViewItems}, {"Building", drawBuildingItems},
    {"Tree", drawTreeItems}, {"Kinetic", drawKineticItems}, {"Help", drawHelpItems}};

}  // namespace

void drawAlgorithmItems(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    for (const Contender& one : contendersOnOffer(state)) {
        const Algorithm* algorithm = one.algorithm;
        if (ui::menuItem(one.label(), "", one == Contender::of(state.shownRecipe()))) {
            panel.queue(ChooseAlgorithm{algorithm, one.given});
        }
        if (!state.plan) {
            ui::tip(fmt::format("{}\n\nSize: {}\nSource: {}", algorithm->idea, algorithm->bound, algorithm->source));
        }
    }
}

void drawBesideItems(const Panel& panel) {
    const auto offer = [&](const char* label, const SplitContent& choice) {
        if (ui::menuItem(label, "", choice == besideOf(panel.state))) panel.queue(ChooseSplit{choice});
    };
    offer("nothing", {});
    if (!panel.state.plan) {
        offer("z-buffer", {nullptr, true});
        ui::tip("The usual way to draw. Look at glass behind glass.");
    }
    for (const Algorithm* algorithm : algorithmsOnOffer(panel.state)) {
        offer(Contender::of({algorithm, panel.state.recipe.options}).label().c_str(), {algorithm});
    }
}

void drawMeasuringItems(const Panel& panel) {
    using enum Command;
    drawItems(panel, {{MeasureLength, MeasureChain, MeasureAngle, MeasureArea, MeasureHeight}});
}

void drawViewpointItems(const Panel& panel) {
    const ModelDocument* model = panel.state.shownModel();
    for (size_t i = 0; model != nullptr && i < model->notes.value.viewpoints.size(); ++i) {
        ImGui::PushID(int(i));
        if (ui::menuItem(model->notes.value.viewpoints[i].name, "")) {
            panel.queue(UseViewpoint{i, UseViewpoint::To::Visit});
        }
        ImGui::PopID();
    }
}

void drawAllMenus(const Panel& panel) {
    ImGui::Dummy({std::min(ui::em(19), ImGui::GetIO().DisplaySize.x - ui::em(3)), 0});
    for (const auto& [name, draw] : kMenus) drawSubmenu(panel, name, draw);
}

void drawMenuBar(const Panel& panel) {
    if (!panel.layout.menuBar) return;
    ui::beginFixed("menus", *panel.layout.menuBar, kBarColour, {ui::em(0.7F), 0}, ImGuiWindowFlags_MenuBar);
    if (ImGui::BeginMenuBar()) {
        for (const auto& [name, draw] : kMenus) {
            if (!ImGui::BeginMenu(name)) {
                ui::nameItem(fmt::format("{} menu", name));
                continue;
            }
            draw(panel);
            ImGui::EndMenu();
        }
        if (const Document* document = panel.state.shown()) {
            const float room = ImGui::GetContentRegionAvail().x;
            const std::string name = ui::cutShort(document->name, room - ui::em(2));
            ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room - ImGui::CalcTextSize(name.c_str()).x);
            ImGui::TextDisabled("%s", name.c_str());
            ui::nameItem(document->name);
        }
        ImGui::EndMenuBar();
    }
    ImGui::End();
}

void drawContextMenu(const Panel& panel) {
    bool wasDismissed = false;
    if (ui::beginWantedPopup("under the pointer", panel.state.menuAt.has_value(), wasDismissed)) {
        const std::vector<std::vector<Command>> groups = contextMenuOf(panel.state);
        for (const std::vector<Command>& group : groups) {
            if (&group != groups.data()) ImGui::Separator();
            for (const Command command : group) panel.menuItem(command);
        }
        ImGui::EndPopup();
    }
    if (wasDismissed) panel.queue(CloseMenu{});
}

}  // namespace bspwalk
