// The keyboard and the pointer, where no panel has taken them.
#include <GLFW/glfw3.h>
#include <imgui.h>

#include "viewer/app.h"

namespace bspwalk {
namespace {

bool pressed(int key) { return ImGui::IsKeyPressed(key, false); }

// Shortcuts go by the letter on the key, where W A S D go by their place.
bool pressedLetter(char letter) {
    for (int key = GLFW_KEY_APOSTROPHE; key <= GLFW_KEY_GRAVE_ACCENT; ++key) {
        if (!pressed(key)) continue;
        const char* name = glfwGetKeyName(key, 0);
        const bool isLatin = name != nullptr && name[1] == '\0';
        if ((isLatin ? name[0] : key - GLFW_KEY_A + 'a') == letter) return true;
    }
    return false;
}

void takeShortcuts(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.KeyCtrl) {
        if (pressedLetter('o')) browseForModel(app);
        if (pressedLetter('q')) app.quitting = true;
        return;
    }
    if (io.KeyAlt) return;
    for (const ImWchar character : io.InputQueueCharacters) {
        if (character == '[' || character == ']') stepAlgorithm(app, character == ']' ? 1 : -1);
    }
    if (pressed(GLFW_KEY_HOME)) goHome(app);
    if (pressed(GLFW_KEY_TAB)) app.panelsShown = !app.panelsShown;
    if (pressed(GLFW_KEY_F1)) app.helpShown = !app.helpShown;
    if (pressed(GLFW_KEY_F12)) app.wantsScreenshot = true;
    if (pressed(GLFW_KEY_ESCAPE)) {
        if (!app.helpShown && app.notices.failure.empty()) app.bench.cancel();
        app.helpShown = false;
        app.notices.failure.clear();
    }
}

void move(App& app, double seconds) {
    const ImGuiIO& io = ImGui::GetIO();
    const auto held = [&](int key, int other) { return io.KeysDown[key] || io.KeysDown[other] ? 1.0 : 0.0; };
    const Vec3 wish(held(GLFW_KEY_D, GLFW_KEY_RIGHT) - held(GLFW_KEY_A, GLFW_KEY_LEFT),
                    held(GLFW_KEY_E, GLFW_KEY_E) - held(GLFW_KEY_Q, GLFW_KEY_Q),
                    held(GLFW_KEY_W, GLFW_KEY_UP) - held(GLFW_KEY_S, GLFW_KEY_DOWN));
    if (wish == Vec3(0) || io.KeyCtrl) return;
    app.navigator.fly(app.bench.scene(), wish, io.KeyShift, seconds);
    app.animating = true;
}

// What is under the pointer; over the sky, a point as deep as the middle of the building.
Vec3 pointUnder(const App& app, const Vec2& pointer) {
    const Camera& camera = app.navigator.camera;
    const Ray ray{camera.eye, glm::normalize(camera.rayThrough(app.view.toPicture(pointer)))};
    QueryCost cost;
    const std::optional<Hit> hit =
        shootRay(app.bench.pane.tree(), ray, cost, [](const Hit& h) { return h.distance > 0; });
    const Box& building = app.bench.scene().building;
    return ray.at(hit ? hit->distance
                      : std::max(glm::distance(camera.eye, building.centre()), 0.2 * building.diagonal()));
}

// From outside the building turns on the spot; from inside, the camera goes round what it is looking at.
Vec3 orbitPivot(const App& app) {
    const Camera& camera = app.navigator.camera;
    const Box& building = app.bench.scene().building;
    const Vec3 seen = pointUnder(app, app.view.corner + app.view.size / 2.0);
    const bool farOutside =
        glm::distance(seen, camera.eye) > 0.3 * building.diagonal() && !building.contains(camera.eye);
    const double depth = glm::dot(building.centre() - camera.eye, camera.ahead());
    const Vec3 middle = camera.eye + camera.ahead() * depth;
    return farOutside && depth > 0 && building.grown(0.1 * building.diagonal()).contains(middle) ? middle : seen;
}

void followPointer(App& app) {
    const ImGuiIO& io = ImGui::GetIO();
    const Vec2 pointer(io.MousePos.x, io.MousePos.y);
    if (!io.WantCaptureMouse && app.view.contains(pointer)) {
        if (io.MouseWheel != 0) app.navigator.approach(app.bench.scene(), pointUnder(app, pointer), io.MouseWheel);
        for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
            if (!io.MouseClicked[button] || app.drag) continue;
            const bool orbits = button == ImGuiMouseButton_Left && !io.KeyShift;
            const bool pans = button == ImGuiMouseButton_Left && io.KeyShift;
            app.drag = Drag{button, pans, orbits ? orbitPivot(app) : pointUnder(app, pointer), pointer};
        }
    }
    if (!app.drag) return;
    Drag& drag = *app.drag;
    if (!io.MouseDown[drag.button]) return app.drag.reset();
    drag.moved |= glm::distance(pointer, drag.pointer) > 0.25 * ImGui::GetFontSize();
    if (!drag.moved || pointer == drag.pointer) return;
    const Vec2 movement = app.view.toPicture(pointer) - app.view.toPicture(drag.pointer);
    drag.pointer = pointer;
    if (drag.button == ImGuiMouseButton_Right) {
        app.navigator.look(movement);
    } else if (drag.button == ImGuiMouseButton_Middle || drag.shifted) {
        app.navigator.pan(drag.grabbed, movement);
    } else {
        app.navigator.orbit(drag.grabbed, movement);
    }
}

}  // namespace

void steer(App& app, double seconds) {
    const bool hasKeyboard = !ImGui::GetIO().WantTextInput && !app.browser.isOpen();
    if (hasKeyboard) takeShortcuts(app);
    if (!app.bench.isOpen()) return;
    if (hasKeyboard) move(app, seconds);
    followPointer(app);
}

}  // namespace bspwalk
