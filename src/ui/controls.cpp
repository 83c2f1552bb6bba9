#include "ui/controls.h"

#include <imgui.h>
#include <imgui_internal.h>

#include "ui/widgets/widgets.h"
#include "workspace/commands/commands.h"

namespace bspwalk {
namespace {

void queueMove(const InputQueue& input, Workspace& workspace) {
    if (ImGui::IsMousePosValid() && ui::pointer() != workspace.state().pointer) {
        workspace.queue(MovePointer{ui::pointer(), input.keyboard().modifiers.shift, input.pointerJumped()});
    }
}

void queueKeys(const InputQueue& input, Workspace& workspace) {
    const Keyboard& keyboard = input.keyboard();
    const WorkspaceState& state = workspace.state();
    const bool isNewLayout = keyboard.layout != state.keys.layout();
    if (isNewLayout) workspace.queue(SetKeyboard{keyboard.layout});
    const KeyMap keys = isNewLayout ? KeyMap(keyboard.layout) : state.keys;
    const bool isTyping = ImGui::GetIO().WantTextInput || state.isAsking() || state.finderShown;
    Steering steering = isTyping ? Steering() : steeringOf(keys, keyboard);
    if (input.stick() != Vec3(0)) steering.wish = input.stick();
    if (steering != state.steering) workspace.queue(Steer{steering});
    const auto isEscape = [](const KeyPress& press) { return press.key == KeyPlace::Escape; };
    if (state.recording && std::ranges::any_of(keyboard.presses, isEscape)) workspace.queue(Command::Cancel);
    if (isTyping) return;
    for (const KeyPress& press : keyboard.presses) {
        const std::optional<Command> command = keys.commandOf(press);
        if (command == Command::BackOut && ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
            ImGui::ClosePopupsExceptModals();
        } else if (command) {
            workspace.queue(*command);
        }
    }
}

void queueButtons(const InputQueue& input, Workspace& workspace) {
    const bool shifted = input.keyboard().modifiers.shift;
    static_assert(int(PointerButton::Right) == ImGuiMouseButton_Right &&
                  int(PointerButton::Middle) == ImGuiMouseButton_Middle);
    const ImGuiIO& io = ImGui::GetIO();
    if (io.MouseWheel != 0 && !io.WantCaptureMouse) workspace.queue(TurnWheel{io.MouseWheel});
    for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
        if (io.MouseClicked[button] && !io.WantCaptureMouse) {
            workspace.queue(PressPointer{PointerButton(button), shifted, io.MouseDoubleClicked[button],
                                         input.keyboard().modifiers.ctrl});
        }
        if (io.MouseReleased[button]) workspace.queue(ReleasePointer{PointerButton(button)});
    }
}

}  // namespace

// The move is queued first: it always leads a frame's events, and a key may act on what is under the pointer.
void queueInput(const InputQueue& input, Workspace& workspace) {
    queueMove(input, workspace);
    queueKeys(input, workspace);
    queueButtons(input, workspace);
}

}  // namespace bspwalk
