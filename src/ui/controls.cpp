#include "ui/controls.h"

#include <imgui.h>
#include <imgui_internal.h>

#include "ui/actions.h"
#include "ui/hiding.h"
#include "ui/measuring.h"
#include "ui/opening.h"
#include "ui/plan_controls.h"
#include "ui/render_command.h"
#include "ui/selection.h"
#include "ui/walking.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

bool pressed(const App& app, KeyPlace key) { return std::ranges::count(app.keyboard.presses, key, &KeyPress::key) > 0; }

// Shortcuts go by the letter on the key, where W A S D go by their place.
bool pressedLetter(const App& app, char letter) { return pressed(app, keyOfLetter(app.keyboard.layout, letter)); }

void takeCommands(App& app) {
    if (pressedLetter(app, 'o')) browseForFile(app);
    if (pressedLetter(app, 'q')) quit(app);
    if (pressedLetter(app, 'c') && app.isOpen()) copyRenderCommand(app);
    if (!app.plan) return;
    const bool shifted = ImGui::GetIO().KeyShift;
    if (pressedLetter(app, 's')) savePlan(app, shifted);
    if (pressedLetter(app, 'z') && !shifted) app.plan->editor.undo();
    if (pressedLetter(app, 'y') || (pressedLetter(app, 'z') && shifted)) app.plan->editor.redo();
}

// One thing at a time, the most passing first.
void backOut(App& app) {
    if (ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return ImGui::ClosePopupsExceptModals();
    if (std::exchange(app.helpShown, false) || !std::exchange(app.notices.failure, "").empty()) return;
    if (app.isOpening()) return cancelOpening(app);
    app.tour.reset();
    app.notices.news.clear();
    if (!std::exchange(app.tools.measuring, false)) app.inspection.selection = {};
}

void takeInspectorKeys(App& app) {
    Inspection& inspection = app.inspection;
    const auto flip = [&](char letter, bool& value) {
        const bool flipped = pressedLetter(app, letter);
        value ^= flipped;
        return flipped;
    };
    flip('c', inspection.cuts.shown);
    flip('f', inspection.outlines);
    flip('i', inspection.selection.isolated);
    inspection.cuts.shown |= flip('x', inspection.cuts.xRay);
    if (flip('m', app.tools.measuring)) {
        app.tools.measured.clear();
        app.notices.tell(app.tools.measuring ? "Click two points to measure between them. M or Esc stops." : "");
    }
    if (pressedLetter(app, 'p')) stepSelection(app, TreeStep::Parent);
    if (pressedLetter(app, 'z')) flyToSelection(app);
    if (pressedLetter(app, 'h')) hidePickedObject(app);
    if (pressedLetter(app, 'g')) setWalking(app, !app.tools.walking);
    if (pressedLetter(app, 'n') && app.plan) stepToNextEvent(app);
    if (pressed(app, KeyPlace::Space) && app.plan) app.plan->playing = !app.plan->playing;
    if (pressed(app, KeyPlace::Space) && inspection.cutsMade)
        app.inspector.replayPlaying = !app.inspector.replayPlaying;
}

void takeShortcuts(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.KeyCtrl) return takeCommands(app);
    if (io.KeyAlt) return;
    for (const ImWchar character : io.InputQueueCharacters) {
        if (character == '[' || character == ']') stepAlgorithm(app, character == ']' ? 1 : -1);
        if ((character == ',' || character == '.') && app.isOpen()) {
            stepSelection(app, character == ',' ? TreeStep::Front : TreeStep::Back);
        }
    }
    if (pressed(app, KeyPlace::Home)) goHome(app);
    if (pressed(app, KeyPlace::Tab)) app.settings.value.panelsShown = !app.settings.value.panelsShown;
    if (pressed(app, KeyPlace::F1)) app.helpShown = !app.helpShown;
    if (pressed(app, KeyPlace::F12)) app.wantsScreenshot = true;
    if (pressed(app, KeyPlace::Escape)) backOut(app);
    if (app.isOpen()) takeInspectorKeys(app);
}

// Rightward, upward and forward.
Vec3 wishedMove(const App& app) {
    const auto held = [&](KeyPlace key, KeyPlace other) {
        return app.keyboard.held.contains(key) || app.keyboard.held.contains(other) ? 1.0 : 0.0;
    };
    return {held(usKey('d'), KeyPlace::Right) - held(usKey('a'), KeyPlace::Left),
            held(usKey('e'), usKey('e')) - held(usKey('q'), usKey('q')),
            held(usKey('w'), KeyPlace::Up) - held(usKey('s'), KeyPlace::Down)};
}

void move(App& app, const Vec3& wish, double seconds) {
    const bool fast = ImGui::GetIO().KeyShift;
    if (wish != Vec3(0)) {
        app.tour.reset();
        app.animating = true;
    }
    if (app.tools.walking) return walk(app, wish, fast, seconds);
    app.navigator.fly(app.scene(), wish, fast, seconds);
}

// What is under the pointer; over the sky, a point as deep as the middle of the building.
Vec3 pointUnder(const App& app, const Vec2& pointer) {
    const Ray ray = rayUnder(app, pointer);
    const std::optional<Hit> hit = hitUnder(app, pointer);
    const Box& building = app.scene().building;
    return ray.at(hit ? hit->distance
                      : std::max(glm::distance(ray.origin, building.centre()), 0.2 * building.diagonal()));
}

// From outside the building turns on the spot; from inside, the camera goes round what it is looking at.
Vec3 orbitPivot(const App& app) {
    const Camera& camera = app.navigator.camera;
    const Box& building = app.scene().building;
    const Vec3 seen = pointUnder(app, app.view.centre());
    const bool farOutside =
        glm::distance(seen, camera.eye) > 0.3 * building.diagonal() && !building.contains(camera.eye);
    const double depth = glm::dot(building.centre() - camera.eye, camera.ahead());
    const Vec3 middle = camera.eye + camera.ahead() * depth;
    return farOutside && depth > 0 && building.grown(0.1 * building.diagonal()).contains(middle) ? middle : seen;
}

void beginGestures(App& app, const Vec2& pointer) {
    constexpr double kSecondsOfWalkToANotch = 0.3;
    const ImGuiIO& io = ImGui::GetIO();
    if (io.MouseWheel != 0) {
        app.tour.reset();
        if (app.tools.walking) {
            walk(app, {0, 0, io.MouseWheel}, false, kSecondsOfWalkToANotch * std::min(std::abs(io.MouseWheel), 10.0F));
        } else {
            app.navigator.approach(app.scene(), pointUnder(app, pointer), io.MouseWheel);
        }
    }
    if (io.MouseDoubleClicked[ImGuiMouseButton_Left] && !app.tools.measuring) {
        app.tab = app.tabBeforePicking;
        return standAt(app, pointer);
    }
    for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
        if (!io.MouseClicked[button] || app.drag) continue;
        const bool isLeft = button == ImGuiMouseButton_Left;
        app.drag = Drag{button, isLeft && io.KeyShift,
                        isLeft && !io.KeyShift ? orbitPivot(app) : pointUnder(app, pointer), pointer};
        app.tabBeforePicking = app.tab;
    }
}

void followPointer(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    const Vec2 pointer = ui::pointer();
    const bool inView = app.view.contains(pointer) || (app.secondView && app.secondView->contains(pointer));
    if (!io.WantCaptureMouse && inView && !app.tools.draggingSection) beginGestures(app, pointer);
    if (!app.drag) return;
    Drag& drag = *app.drag;
    if (!io.MouseDown[drag.button]) {
        const bool clicked = !drag.moved && drag.button == ImGuiMouseButton_Left;
        if (clicked && app.tools.measuring) measureAt(app, pointer);
        if (clicked && !app.tools.measuring) pick(app, pointer);
        return app.drag.reset();
    }
    drag.moved |= glm::distance(pointer, drag.pointer) > ui::em(0.25F);
    if (!drag.moved || pointer == drag.pointer) return;
    const Vec2 movement = app.view.toPicture(pointer) - app.view.toPicture(drag.pointer);
    drag.pointer = pointer;
    app.tour.reset();
    if (drag.button == ImGuiMouseButton_Right || app.tools.walking) {
        app.navigator.look(movement);
    } else if (drag.button == ImGuiMouseButton_Middle || drag.shifted) {
        app.navigator.pan(drag.grabbed, movement);
    } else {
        app.navigator.orbit(drag.grabbed, movement);
    }
}

}  // namespace

void steer(App& app, double seconds) {
    const bool hasKeyboard = !ImGui::GetIO().WantTextInput && !app.browser.isOpen() && !app.afterDiscarding;
    if (hasKeyboard) takeShortcuts(app);
    if (app.isOpen()) {
        move(app, hasKeyboard ? wishedMove(app) : Vec3(0), seconds);
        followPointer(app);
    }
    // Last, since it may change what is open.
    if (hasKeyboard && !ImGui::GetIO().KeyCtrl && pressedLetter(app, 'k')) togglePlan(app);
}

}  // namespace bspwalk
