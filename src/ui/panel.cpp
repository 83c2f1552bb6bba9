#include "ui/panel.h"

#include "ui/widgets/context.h"
#include "workspace/commands/commands.h"

namespace bspwalk {
namespace {

std::string tooltipOf(const WorkspaceState& state, Command command) {
    const std::string key = state.keys.nameOf(command);
    return infoOf(command).help + (key.empty() ? "" : " (" + key + ")");
}

void nameArea(const char* name, const std::optional<Area>& area) {
    if (area) {
        WidgetContext::current().controls.add(name, ui::point(area->corner), ui::point(area->corner + area->size));
    }
}

}  // namespace

void Panel::button(Command command, const char* label) const {
    if (ui::button(label != nullptr ? label : infoOf(command).label, tooltipOf(state, command),
                   isEnabled(state, command) || state.isAsking())) {
        queue(command);
    }
}

void Panel::toggle(Command command) const {
    bool on = infoOf(command).isOn(state);
    if (ui::toggle(infoOf(command).label, on, tooltipOf(state, command))) queue(command);
}

void Panel::row(std::initializer_list<Control> controls) const {
    for (const Control& control : controls) {
        if (&control != controls.begin()) ImGui::SameLine();
        infoOf(control.command).isOn != nullptr ? toggle(control.command) : button(control.command, control.label);
    }
}

void Panel::menuItem(Command command, const char* label) const {
    const CommandInfo& info = infoOf(command);
    if (ui::menuItem(label != nullptr ? label : info.label, state.keys.nameOf(command),
                     info.isOn != nullptr && info.isOn(state), isEnabled(state, command))) {
        queue(command);
    }
}

void Panel::set(const Style& style) const {
    if (style != state.style) queue(SetStyle{style});
}

void Panel::set(const ToolSettings& tools) const {
    if (tools != state.tools) queue(SetTools{tools});
}

void Panel::set(const Settings& settings) const {
    if (settings != state.settings.value) queue(SetSettings{settings});
}

void drawPanels(const Panel& panel) {
    const WorkspaceState& state = panel.state;
    nameArea("The view", panel.layout.view);
    nameArea("The second view", panel.layout.second);
    nameArea("The top view", panel.layout.top);
    nameArea("The second top view", panel.layout.secondTop);
    nameArea("The diagram or plot", panel.layout.chart);
    for (const Figure& figure : panel.figures) drawFigureWords(figure);
    if (state.plan) drawSegmentTip(panel, *state.plan);
    if (const ModelDocument* model = state.shownModel()) {
        drawSelectionMark(panel, *model);
        drawSectionHandle(panel, *model);
        drawQueryMarks(panel, *model);
        drawMinimap(panel, *model);
        drawUnitQuestion(panel, *model);
    }
    if (const Document* document = state.shown()) {
        std::vector<Area> labels;
        drawMeasurement(panel, *document, labels);
        drawViewLabels(panel, *document);
    }
    if (panel.layout.panelSize.x > 0) drawSidePanel(panel);
    drawHelp(panel);
    drawStatus(panel);
    drawDialogs(panel);
    if (std::string& complaint = WidgetContext::current().complaint; !complaint.empty()) {
        panel.queue(Notify{std::exchange(complaint, "")});
    }
}

}  // namespace bspwalk
