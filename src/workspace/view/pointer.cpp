#include "workspace/view/pointer.h"

#include <algorithm>

#include "workspace/model/box_selection.h"
#include "workspace/model/choosing.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/querying.h"
#include "workspace/model/sections.h"
#include "workspace/plan/top_view_pointer.h"
#include "workspace/view/chart_figure.h"
#include "workspace/view/context_menu.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"
#include "workspace/view/pointing.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

// Returns the point that the ray hits or, toward the sky, a point as deep as the middle of the building.
Vec3 pointAlong(const Document& document, const Ray& ray) {
    const std::optional<Hit> hit = document.view.displayed.pick(ray);
    const Box& building = document.scene().building;
    return ray.at(hit ? hit->distance
                      : std::max(glm::distance(ray.origin, building.centre()), 0.2 * building.diagonal()));
}

// From outside the building turns on the spot; from inside, the camera goes round what it is looking at.
Vec3 orbitPivot(const Document& document) {
    const Camera& camera = document.camera;
    const Box& building = document.scene().building;
    const Vec3 seen = pointAlong(document, camera.rayAt({0, 0}));
    const bool farOutside =
        glm::distance(seen, camera.eye) > 0.3 * building.diagonal() && !building.contains(camera.eye);
    const double depth = glm::dot(building.centre() - camera.eye, camera.ahead());
    const Vec3 middle = camera.eye + camera.ahead() * depth;
    return farOutside && depth > 0 && building.grown(0.1 * building.diagonal()).contains(middle) ? middle : seen;
}

Drag::Kind kindOfDrag(const WorkspaceState& state, const Document& document, const PressPointer& press) {
    const std::optional<SectionHandle> handle = sectionHandleOf(state);
    if (press.button == PointerButton::Left && handle && handle->isUnderPointer) return Drag::Kind::Section;
    const std::optional<SectionHandle> ofCut = cutHandleOf(state);
    if (press.button == PointerButton::Left && ofCut && ofCut->isUnderPointer) return Drag::Kind::Cut;
    if (press.button == PointerButton::Left && press.withCtrl && showsBuilding(state) && !document.measuring) {
        return Drag::Kind::Box;
    }
    if (press.button == PointerButton::Right || document.walk) return Drag::Kind::Look;
    const bool isInPlan = state.shownModel() != nullptr && showsFloorPlan(*state.shownModel());
    return press.button == PointerButton::Middle || press.shifted || isInPlan ? Drag::Kind::Pan : Drag::Kind::Orbit;
}

void followDrag(WorkspaceState& state, Document& document, Drag& drag) {
    drag.moved |= glm::distance(state.pointer, drag.pointer) > kEmsOfAClick * state.screen.em;
    if (!drag.moved) return;
    const Area view = layoutOf(state).view;
    const Vec2 from = std::exchange(drag.pointer, state.pointer);
    const Vec2 movement = view.toPicture(state.pointer) - view.toPicture(from);
    const Settings& settings = state.settings.value;
    document.tour.reset();
    state.hasMoved |= drag.kind < Drag::Kind::Section;
    Navigator navigator{document.camera};
    switch (drag.kind) {
        case Drag::Kind::Box: return;
        case Drag::Kind::Cut: return dragCut(state, state.model.value(), state.pointer - from);
        case Drag::Kind::Orbit: return navigator.orbit(drag.grabbed, movement);
        case Drag::Kind::Pan: return navigator.pan(drag.grabbed, movement);
        case Drag::Kind::Look:
            return navigator.look(movement * Vec2(1, settings.invertsLook ? -1 : 1) * settings.lookSensitivity);
        case Drag::Kind::Section: return dragSection(state, document, state.pointer - from);
    }
}

bool isOverTopView(const WorkspaceState& state) {
    const std::optional<Area> top = layoutOf(state).tops;
    return top && top->contains(state.pointer);
}

}  // namespace

void apply(WorkspaceState& state, const MovePointer& action) {
    const Vec2 from = std::exchange(state.pointer, action.to);
    Document* document = state.shown();
    if (from == action.to || document == nullptr) return;
    if (action.jumps) {
        if (document->drag) document->drag->pointer += action.to - from;
        return;
    }
    if (state.rightClickAt && glm::distance(*state.rightClickAt, action.to) > kEmsOfAClick * state.screen.em) {
        state.rightClickAt.reset();
    }
    if (state.plan) moveInTopView(state, *state.plan, from, action.shifted);
    if (document->drag) followDrag(state, *document, *document->drag);
}

void apply(WorkspaceState& state, Document& document, const PressPointer& action) {
    if (const std::optional<Area> chart = layoutOf(state).chart; chart && chart->contains(state.pointer)) {
        return pressInChart(state, document);
    }
    if (action.button == PointerButton::Right) state.rightClickAt = state.pointer;
    if (state.plan && isOverTopView(state)) return pressInTopView(state, *state.plan, action.button);
    if (document.drag || !layoutOf(state).viewAt(state.pointer)) return;
    const Drag::Kind kind = kindOfDrag(state, document, action);
    const bool adds = action.withCtrl || action.shifted;
    if (action.isDouble && action.button == PointerButton::Left && !adds && !document.measuring &&
        kind < Drag::Kind::Section) {
        return standAtPointer(state, document);
    }
    const Vec3 grabbed =
        kind == Drag::Kind::Orbit ? orbitPivot(document) : pointAlong(document, rayUnderPointer(state, document));
    document.drag = Drag{kind, action.button, grabbed, state.pointer, state.pointer, adds};
}

void apply(WorkspaceState& state, Document& document, const ReleasePointer& action) {
    if (state.plan) releaseInTopView(state, *state.plan, action.button);
    const std::optional<Drag> drag = document.drag && document.drag->button == action.button
                                         ? std::exchange(document.drag, std::nullopt)
                                         : std::nullopt;
    if (action.button == PointerButton::Right && std::exchange(state.rightClickAt, std::nullopt)) {
        return openContextMenu(state, document);
    }
    if (!drag || action.button != PointerButton::Left || drag->kind == Drag::Kind::Section ||
        drag->kind == Drag::Kind::Cut) {
        return;
    }
    if (drag->moved && drag->kind == Drag::Kind::Box && showsBuilding(state)) {
        chooseInBox(state, *state.shownModel(), drag->start, state.pointer);
    }
    if (drag->moved) return;
    if (document.measuring) return measureAtPointer(state, document);
    if (isQuerying(state)) return queryAtPointer(state, *state.shownModel());
    if (isCuttingByHand(state) && layoutOf(state).view.contains(state.pointer)) {
        return proposeAtPointer(state, *state.shownModel());
    }
    if (!drag->adds && selectCutAtPointer(state, document)) return;
    showsBuilding(state) ? chooseAtPointer(state, *state.shownModel(), drag->adds) : pickAtPointer(state, document);
}

void apply(WorkspaceState& state, Document& document, const TurnWheel& action) {
    constexpr double kSecondsOfWalkToANotch = 0.3;
    if (state.plan && isOverTopView(state)) return zoomTopView(state, *state.plan, action.notches);
    if (!layoutOf(state).viewAt(state.pointer)) return;
    document.tour.reset();
    state.hasMoved = true;
    if (document.walk) {
        walkOn(state, document, {{0, 0, std::copysign(1, action.notches)}},
               kSecondsOfWalkToANotch * std::min(std::abs(action.notches), 10.0));
    } else {
        Navigator{document.camera}.approach(document.scene(), pointAlong(document, rayUnderPointer(state, document)),
                                            action.notches);
    }
}

bool wantsPointerCaptured(const WorkspaceState& state) {
    const Document* document = state.shown();
    return document != nullptr && document->drag && document->drag->kind == Drag::Kind::Look && document->drag->moved;
}

}  // namespace bspwalk
