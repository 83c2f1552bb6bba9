// The camera and the look, saved viewpoints, and ways to take a view away.
#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "io/system/text.h"
#include "ui/actions.h"
#include "ui/exports.h"
#include "ui/panels/panels.h"
#include "ui/render_command.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

Tour::Stop stopAt(const App& app, const Viewpoint& viewpoint) {
    const Frame& frame = app.scene().frame;
    const Vec3 eye = frame.toScene(viewpoint.eye);
    const Vec3 target = frame.toScene(viewpoint.target);
    return {{eye, eye == target ? eye + unitVector(0) : target, app.upward(), viewpoint.fieldOfView,
             viewpoint.orthographic},
            viewpoint.section ? std::optional(frame.toScene(*viewpoint.section)) : std::nullopt};
}

void drawLook(App& app) {
    Camera& camera = app.navigator.camera;
    ui::slider("Field of view", camera.fieldOfView, 20, 110, "%.0f°", "From the top of the picture to the bottom.");
    if (ui::toggle("Orthographic", camera.orthographic, "No perspective: for plans and elevations.")) {
        const double depth = std::max(glm::dot(app.scene().building.centre() - camera.eye, camera.ahead()),
                                      0.1 * app.scene().building.diagonal());
        camera.target = camera.eye + camera.ahead() * depth;
        app.tools.walking = false;
    }
    ImGui::SameLine();
    ui::toggle("Creases", app.settings.value.creases, "Draw the model's folds and outlines.");
    ImGui::SameLine();
    bool flat = app.shading == Shading::Flat;
    if (ui::toggle("Flat", flat, "Each face in its own colour, unlit.")) {
        app.shading = flat ? Shading::Flat : Shading::Lit;
    }
}

void drawViewpoints(App& app) {
    constexpr double kSecondsBetweenStops = 4;
    std::vector<Viewpoint>& saved = app.tools.notes.value.viewpoints;
    const Camera& camera = app.navigator.camera;
    ui::heading("Viewpoints");
    std::string& name = app.tools.viewpointName;
    ImGui::SetNextItemWidth(-ui::em(7.2F));
    const bool entered = ImGui::InputTextWithHint("##name", "Name", &name, ImGuiInputTextFlags_EnterReturnsTrue);
    ui::tip("For the next viewpoint that you save.");
    ImGui::SameLine();
    if (ui::button("Save", "Keep this view and its section, for this model") || entered) {
        const Frame& frame = app.scene().frame;
        saved.push_back({name.empty() ? fmt::format("View {}", saved.size() + 1) : printable(name),
                         frame.toFile(camera.eye), frame.toFile(camera.target), camera.fieldOfView,
                         camera.orthographic});
        if (app.cutaway.section) saved.back().section = frame.toFile(*app.cutaway.section);
        name.clear();
        keepNotes(app);
    }
    ImGui::SameLine();
    if (app.tour) {
        if (ui::button("Stop", "Stay here")) app.tour.reset();
    } else if (ui::button("Tour", "Fly smoothly through them all, in order. Any move stops it.", saved.size() > 1)) {
        std::vector<Tour::Stop> stops;
        stops.reserve(saved.size());
        for (const Viewpoint& viewpoint : saved) stops.push_back(stopAt(app, viewpoint));
        flyThrough(app, std::move(stops), kSecondsBetweenStops);
    }
    for (size_t i = 0; i < saved.size(); ++i) {
        ImGui::PushID(int(i));
        const bool removed = ImGui::SmallButton("×");
        ui::tip("Delete this viewpoint");
        ImGui::SameLine();
        const bool raised = ImGui::SmallButton("^") && i > 0;
        ui::tip("Move it earlier in the tour");
        ImGui::SameLine();
        if (ui::row(0, saved[i].name, false)) glideTo(app, stopAt(app, saved[i]));
        ui::tip("Go there");
        ImGui::PopID();
        if (raised) std::swap(saved[i], saved[i - 1]);
        if (removed) saved.erase(saved.begin() + ptrdiff_t(i));
        if (raised || removed) keepNotes(app);
    }
}

}  // namespace

void drawViewsTab(App& app) {
    drawLook(app);
    ui::heading("Take it away");
    if (ui::button("Screenshot", "Save the view as a PNG in the current folder (F12)")) app.wantsScreenshot = true;
    ImGui::SameLine();
    if (ui::button("SVG...", "Save the view as a vector drawing")) exportSvg(app);
    ImGui::SameLine();
    if (ui::button("Copy command", "Copy a 'bspwalk render' command that draws this view (Ctrl+C)")) {
        copyRenderCommand(app);
    }
    drawViewpoints(app);
}

}  // namespace bspwalk
