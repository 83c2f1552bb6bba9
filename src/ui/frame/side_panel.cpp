// The rail of tasks, the panel of the chosen one, and the panel of what is selected.

#include <fmt/core.h>

#include "ui/frame/frame.h"
#include "ui/panels/panels.h"
#include "ui/widgets/bars.h"
#include "ui/widgets/theme.h"

namespace bspwalk {
namespace {

template <typename Kind>
using DrawTab = void (*)(const Panel&, const Kind&);

constexpr std::pair<Tab, std::variant<DrawTab<Document>, DrawTab<ModelDocument>, DrawTab<PlanDocument>>>
    kTabContents[] = {{Tab::Model, drawModelTab}, {Tab::Views, drawViewsTab},     {Tab::Walk, drawWalkTab},
                      {Tab::Look, drawLookTab},   {Tab::Draw, drawDrawTab},       {Tab::Measure, drawMeasureTab},
                      {Tab::Sun, drawSunTab},     {Tab::Plan, drawPlanTab},       {Tab::Events, drawEventsTab},
                      {Tab::Cuts, drawCutsTab},   {Tab::Why, drawWhyTab},         {Tab::Tree, drawTreeTab},
                      {Tab::ByHand, drawHandTab}, {Tab::Compare, drawCompareTab}, {Tab::Overview, drawOverviewTab},
                      {Tab::Sweep, drawSweepTab}, {Tab::Blame, drawBlameTab},     {Tab::Paint, drawPaintTab},
                      {Tab::Query, drawQueryTab}};

constexpr Icon kTaskIcons[] = {Icon::Model,   Icon::Views, Icon::Draw,    Icon::Sun,
                               Icon::Kinetic, Icon::Cuts,  Icon::Compare, Icon::Analyse};

std::vector<TabInfo> tabsOf(const WorkspaceState& state, Task task) {
    std::vector<TabInfo> own;
    std::ranges::copy_if(tabs(), std::back_inserter(own),
                         [&](const TabInfo& tab) { return tab.task == task && hasTab(state, tab.id); });
    return own;
}

void drawTabStrip(const Panel& panel, Tab open) {
    const std::vector<TabInfo> own = tabsOf(panel.state, infoOf(open).task);
    if (own.size() < 2) return;
    const float width = ImGui::GetContentRegionAvail().x / float(own.size());
    ImGui::PushStyleColor(ImGuiCol_Button, 0);
    for (const TabInfo& tab : own) {
        if (&tab != own.data()) ImGui::SameLine(0, 0);
        ImGui::PushStyleColor(ImGuiCol_Text,
                              ImGui::GetColorU32(tab.id == open ? ImGuiCol_Text : ImGuiCol_TextDisabled));
        if (ImGui::Button(tab.name, {width, 0})) panel.queue(ShowTab{tab.id});
        ImGui::PopStyleColor();
        ui::nameItem(fmt::format("{} tab", tab.name));
        if (tab.id != open) ui::tip(tab.help);
        const ImVec2 high = ImGui::GetItemRectMax();
        ImGui::GetWindowDrawList()->AddRectFilled({high.x - width, high.y - (tab.id == open ? 2.0F : 1.0F)}, high,
                                                  tab.id == open ? kAccent : ImGui::GetColorU32(ImGuiCol_Separator));
    }
    ImGui::PopStyleColor();
    ImGui::Spacing();
}

// A panel's right edge sets the width of both.
void dragWidth(const Panel& panel, const Area& area) {
    if (panel.layout.isUpright) return;
    const double thickness = ui::em(0.35F);
    const Area edge{area.corner + Vec2(area.size.x - thickness, 0), {thickness, area.size.y}};
    if (const std::optional<double> x = ui::dragEdge("The panel's edge", edge, 0)) {
        Settings settings = panel.state.settings.value;
        settings.panelWidth = std::clamp((*x - area.corner.x) / ui::em(1), 18.0, 80.0);
        panel.set(settings);
    }
}

void dragHeight(const Panel& panel, const Area& area) {
    const Area& whole = panel.layout.column.value_or(panel.layout.views);
    if (const std::optional<double> y =
            ui::dragEdge("The selection's edge", {area.corner, {area.size.x, ui::em(0.35F)}}, 1)) {
        Settings settings = panel.state.settings.value;
        settings.selectionShare = std::clamp(1 - (*y - whole.corner.y) / whole.size.y, 0.1, 0.9);
        panel.set(settings);
    }
}

// Where this panel comes up over the view, the second half of a double click must still reach the view.
bool hasJustComeUp(const Panel& panel) {
    std::optional<Vec2>& since = panel.memory.pointerAtSelecting;
    if (!panel.layout.selection) since = ui::pointer();
    if (since && glm::distance(*since, ui::pointer()) > ui::em(0.4F)) since.reset();
    return since && !panel.layout.column;
}

void drawSelectionTitle(const Panel& panel, const std::string& title) {
    const float side = ImGui::GetFrameHeight();
    const float room = ImGui::GetContentRegionAvail().x;
    const float left = ImGui::GetCursorPosX();
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text, kAccent);
    ImGui::TextUnformatted(ui::cutShort(title, room - side).c_str());
    ImGui::PopStyleColor();
    ui::nameItem(title);
    ImGui::SameLine(left + room - side);
    if (ui::iconButton(Icon::Close, "Deselect", "Deselect (Esc)")) panel.queue(Command::Deselect);
}

}  // namespace

void drawRail(const Panel& panel) {
    if (!panel.layout.rail) return;
    const WorkspaceState& state = panel.state;
    const Document* document = state.shown();
    if (document != nullptr) panel.memory.lastTabs[infoOf(document->tab).task] = document->tab;
    std::vector<TaskInfo> own;
    std::ranges::copy_if(tasks(), std::back_inserter(own),
                         [&](const TaskInfo& task) { return !tabsOf(state, task.id).empty(); });

    const Area& rail = *panel.layout.rail;
    const int along = panel.layout.isUpright ? 0 : 1;
    const double margin = ui::em(0.125F);
    Area place{rail.corner + margin, rail.size - 2 * margin};
    place.size[along] =
        std::floor(std::min<double>(place.size[along] / double(own.size()), along == 0 ? kInfinity : ui::em(3.4F)));
    ui::beginFixed("rail", rail, kBarColour);
    for (const TaskInfo& task : own) {
        const bool isOpen = panel.layout.column && infoOf(document->tab).task == task.id;
        const std::string help = isOpen ? "Fold this panel away" : task.help;
        if (ui::toolButton({fmt::format("{} panel", task.name), kTaskIcons[size_t(task.id)], task.name, help, isOpen,
                            document != nullptr, false, true},
                           place)) {
            const Tab tab = panel.memory.lastTabs.try_emplace(task.id, tabsOf(state, task.id).front().id).first->second;
            // Where the selection has taken the panel's place, this gives it back.
            if (!panel.layout.panel && panel.layout.column) panel.queue(Command::Deselect);
            panel.queue(isOpen && panel.layout.panel ? Action(Command::FoldPanel) : ShowTab{tab});
        }
        place.corner[along] += place.size[along];
    }
    ImGui::End();
}

// A document has only the tabs that are for its kind.
void drawSidePanel(const Panel& panel) {
    if (!panel.layout.panel) return;
    const Document& document = *panel.state.shown();
    BSPWALK_ASSERT(hasTab(panel.state, document.tab) && kTabContents[size_t(document.tab)].first == document.tab);
    ui::beginFixed("panel", *panel.layout.panel, ImGui::GetColorU32(ImGuiCol_WindowBg), {ui::em(0.6F), ui::em(0.5F)});
    dragWidth(panel, *panel.layout.panel);
    drawTabStrip(panel, document.tab);
    ImGui::BeginChild(ImGuiID(document.tab) + 1);
    std::visit([&]<typename Kind>(DrawTab<Kind> draw) { draw(panel, static_cast<const Kind&>(document)); },
               kTabContents[size_t(document.tab)].second);
    ImGui::EndChild();
    ImGui::End();
}

void drawSelectionPanel(const Panel& panel) {
    const bool isInert = hasJustComeUp(panel);
    if (!panel.layout.selection) return;
    const WorkspaceState& state = panel.state;
    const Document& document = *state.shown();
    const Area& area = *panel.layout.selection;
    const ImGuiWindowFlags flags = isInert ? ImGuiWindowFlags_NoInputs : 0;
    ui::beginFixed("selection", area, ImGui::GetColorU32(ImGuiCol_PopupBg), {ui::em(0.6F), ui::em(0.45F)}, flags);
    dragWidth(panel, area);
    dragHeight(panel, area);
    const ModelDocument* model = state.shownModel();
    const bool isOfTheTree = document.view.selection.any();
    const bool isOfAnEvent = !isOfTheTree && state.plan && state.plan->events.held;
    const bool isOfObjects = !isOfTheTree && model != nullptr && model->chosen.any();
    if (isOfTheTree || isOfAnEvent || isOfObjects) {
        drawSelectionTitle(panel,
                           isOfTheTree ? titleOfCut(document) : (isOfAnEvent ? "Event" : titleOfObjects(*model)));
        ImGui::BeginChild("details", {}, false, flags);
        if (isOfTheTree) drawCutDetails(panel, document);
        if (isOfAnEvent) drawEventDetails(panel, state.plan.value());
        if (isOfObjects) drawObjectDetails(panel, *model);
        ImGui::EndChild();
    } else {
        ImGui::AlignTextToFramePadding();
        ui::text("Nothing is selected");
        ui::note(document.tab == Tab::Model
                     ? "Click an object, in the view or in the list, for its properties. Double-click a row to fly to "
                       "it, stand in a room or see a storey alone."
                     : (document.tab == Tab::Why ? "Step through the build, or click a face, to see why it was cut so."
                                                 : "Click a face in the view, or a node above, to see its cuts."));
    }
    ImGui::End();
}

}  // namespace bspwalk
