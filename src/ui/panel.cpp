#include "ui/panel.h"

#include "ui/frame/frame.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets/context.h"
#include "workspace/commands/commands.h"

namespace bspwalk {
namespace {

void nameAreas(const Layout& layout) {
    const std::pair<const char*, std::optional<Area>> areas[] = {{"The view", layout.view},
                                                                 {"The second view", layout.second},
                                                                 {"The top view", layout.top},
                                                                 {"The second top view", layout.secondTop},
                                                                 {"The diagram or plot", layout.chart},
                                                                 {"The panel", layout.panel},
                                                                 {"The selection", layout.selection},
                                                                 {"The toolbar", layout.toolbar}};
    for (const auto& [name, area] : areas) {
        if (area) {
            WidgetContext::current().controls.add(name, ui::point(area->corner), ui::point(area->corner + area->size));
        }
    }
}

}  // namespace

std::string Panel::tooltipOf(Command command) const {
    const std::string key = state.keys.nameOf(command);
    return infoOf(command).help + (key.empty() ? "" : " (" + key + ")");
}

void Panel::button(Command command, const char* label) const {
    if (ui::button(label != nullptr ? label : infoOf(command).label, tooltipOf(command),
                   isEnabled(state, command) || state.isAsking())) {
        queue(command);
    }
}

void Panel::toggle(Command command, const char* label) const {
    bool on = isOn(state, command);
    if (ui::toggle(label != nullptr ? label : infoOf(command).label, on, tooltipOf(command))) queue(command);
}

void Panel::row(std::initializer_list<Control> controls) const {
    for (const Control& control : controls) {
        const CommandInfo& info = infoOf(control.command);
        const float around = info.isOn != nullptr ? ImGui::GetFrameHeight() + ImGui::GetStyle().ItemInnerSpacing.x
                                                  : 2 * ImGui::GetStyle().FramePadding.x;
        if (&control != controls.begin()) {
            ui::sameLineIfRoom(ui::widthOf(control.label != nullptr ? control.label : info.label) + around);
        }
        info.isOn != nullptr ? toggle(control.command, control.label) : button(control.command, control.label);
    }
}

void Panel::menuItem(Command command, const char* label) const {
    if (ui::menuItem(label != nullptr ? label : infoOf(command).label,
                     state.screen.isForTouch ? "" : state.keys.nameOf(command), isOn(state, command),
                     isEnabled(state, command))) {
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

void drawInterface(const Panel& panel, const std::function<void()>& afterPicture) {
    panel.memory.pointedAt = {};
    nameAreas(panel.layout);
    drawOverlays(panel, afterPicture);
    drawMenuBar(panel);
    drawToolbar(panel);
    drawRail(panel);
    drawSidePanel(panel);
    drawSelectionPanel(panel);
    drawStatusLine(panel);
    drawContextMenu(panel);
    drawFinder(panel);
    drawHelp(panel);
    drawDialogs(panel);
    if (const bool isOver = ImGui::GetIO().WantCaptureMouse; isOver != panel.state.isPointerOnPanel) {
        panel.queue(SetPointerOnPanel{isOver});
    }
    if (const Document* document = panel.state.shown();
        document != nullptr && document->view.pointedInPanel != panel.memory.pointedAt) {
        panel.queue(panel.memory.pointedAt);
    }
    if (std::string& complaint = WidgetContext::current().complaint; !complaint.empty()) {
        panel.queue(Notify{std::exchange(complaint, "")});
    }
}

}  // namespace bspwalk
