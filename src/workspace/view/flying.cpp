#include "workspace/view/flying.h"

#include <algorithm>

#include "scene/building_box.h"
#include "view/framing.h"
#include "workspace/view/layout.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

bool showsCuts(const WorkspaceState& state, const Document& document) {
    return state.style.cuts.shown || document.view.cutsMade || document.tab == Tab::ByHand;
}

}  // namespace

void goHome(WorkspaceState& state, Document& document) {
    const double aspect = layoutOf(state).view.aspect();
    const double spread = state.style.explosion.spread;
    document.tour.reset();
    document.walk.reset();
    document.camera =
        withRoomToInspect(document.scene(), homeView(document.scene(), document.camera.fieldOfView, aspect),
                          showsCuts(state, document), spread, aspect);
    if (const std::optional<PlanDocument>& plan = state.plan;
        plan && plan->top.framed && !plan->bounds.contains(*plan->top.framed)) {
        Box walls = *plan->top.framed;
        walls.high.z = plan->plan->wallHeight();
        document.camera =
            frameBox(walls.mapped([&](const Vec3& corner) { return plan->scene().frame.toScene(corner); }),
                     -document.camera.ahead(), document.camera, aspect);
    }
    document.home = {document.camera, aspect, spread, showsCuts(state, document)};
}

void glideTo(Document& document, const Tour::Stop& stop) {
    constexpr double kSeconds = 0.6;
    document.walk.reset();
    document.tour.emplace(std::vector<Tour::Stop>{{document.camera, document.cutaway.section}, stop}, kSeconds);
}

void toggleOrthographic(Document& document) {
    Camera& camera = document.camera;
    const Box& building = document.scene().building;
    const double depth = std::max(glm::dot(building.centre() - camera.eye, camera.ahead()), 0.1 * building.diagonal());
    camera.orthographic = !camera.orthographic;
    camera.target = camera.eye + camera.ahead() * depth;
    document.walk.reset();
}

void apply(WorkspaceState& state, Document& document, const SetFieldOfView& action) {
    state.settings.value.fieldOfView = state.fieldOfView = document.camera.fieldOfView = action.degrees;
}

void apply(WorkspaceState& state, Document& document, const LookFrom& action) {
    const Cutaway& cutaway = document.cutaway;
    const Box box =
        cutaway.hidesAny() || cutaway.box ? boxOfWhatShows(document.scene(), cutaway) : findShell(document.scene());
    const Camera camera = frameBox(box.grown(0.02 * box.diagonal()), glm::normalize(action.direction), document.camera,
                                   layoutOf(state).view.aspect());
    glideTo(document, {.camera = camera, .section = cutaway.section, .isCircledTo = true});
}

void advanceCamera(WorkspaceState& state, Document& document, double seconds) {
    const auto [wish, fast] = state.isAsking() ? Steering() : state.steering;
    const Document::Home& home = document.home;
    const bool reshaped = home.aspect != layoutOf(state).view.aspect() || home.spread != state.style.explosion.spread ||
                          home.showsCuts != showsCuts(state, document);
    if (reshaped && document.camera == home.camera && !document.tour && !document.walk) goHome(state, document);

    if (wish != Vec3(0)) document.tour.reset();
    state.hasMoved |= wish != Vec3(0);
    if (document.walk) {
        walkOn(state, document, {wish, fast}, seconds);
    } else {
        Navigator{document.camera, state.settings.value.pace}.fly(document.scene(), wish, fast, seconds);
    }
    state.animating |= wish != Vec3(0) || document.tour;
    if (!document.tour) return;
    const Tour::Stop now = document.tour->advance(seconds);
    document.camera = now.camera;
    document.cutaway.section = now.section;
    document.hidingOfTour = now.hiding;
    if (now.sun) document.sun.aimAs(*now.sun);
    if (!document.tour->finished()) return;
    document.tour.reset();
    if (now.isOnFoot) document.walk.emplace();
}

}  // namespace bspwalk
