#include "workspace/model/sections.h"

#include <algorithm>

#include "building/storeys.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

// The side that the camera is on is the one taken away.
Plane facing(const Camera& camera, const Plane& plane) {
    return plane.signedDistance(camera.eye) >= 0 ? plane : plane.flipped();
}

void moveSectionTo(Document& document, double offset) {
    if (std::optional<Plane>& section = document.cutaway.section) {
        const Vec2 range = sectionRange(document.scene(), section->normal);
        section->offset = std::clamp(offset, range.x, range.y);
    }
}

}  // namespace

Vec2 sectionRange(const Scene& scene, const Vec3& normal) {
    const Vec2 range = scene.building.rangeAlong(normal);
    return range + Vec2(-0.005, 0.005) * (range.y - range.x);
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const CutAcross& action) {
    model.cutaway.section =
        facing(model.camera, Plane::through(model.scene().building.centre(), unitVector(action.axis)));
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const MoveSection& action) {
    moveSectionTo(model, action.offset);
}

void cutAlongPickedFace(Document& document) {
    const uint32_t picked = std::exchange(document.view.selection, {}).fragment;
    BSPWALK_ASSERT(picked != kNoNode);
    Plane plane = facing(document.camera, posedPlaneOf(document.scene(), document.view.displayed.pose(),
                                                       document.tree().fragments[picked].face));
    plane.offset += 8 * document.scene().tolerance;  // just in front, so that the face itself stays
    document.cutaway.section = plane;
}

void showFloorPlan(WorkspaceState& state, Document& document, double floor) {
    constexpr double kMetresAboveTheFloor = 1.2;
    const Vec3 up = document.upward();
    const double top = sectionRange(document.scene(), up).y;
    const double height = floor + std::min(kMetresAboveTheFloor / document.metresToAUnit, (top - floor) / 2);
    const Box walls = footprintAt(document.scene(), up, height);
    document.cutaway.section = Plane{up, height};
    document.camera.orthographic = true;
    document.camera =
        frameBox(walls.grown(0.03 * walls.diagonal()), up, document.camera, layoutOf(state).view.aspect());
    if (std::exchange(document.walk, std::nullopt)) state.notices.news.clear();
    document.tour.reset();
}

bool showsFloorPlan(const Document& document) { return document.camera.orthographic && document.cutaway.section; }

std::optional<double> floorBeyond(const Document& document, int storeys) {
    const std::optional<Plane>& section = document.cutaway.section;
    if (!section || !document.camera.orthographic) return std::nullopt;
    const double height = glm::dot(section->normal, document.upward()) * section->offset;
    const ptrdiff_t wanted =
        std::ranges::upper_bound(document.storeys, height) - document.storeys.begin() - 1 + storeys;
    return wanted >= 0 && wanted < std::ssize(document.storeys) ? std::optional(document.storeys[wanted])
                                                                : std::nullopt;
}

std::optional<SectionHandle> sectionHandleOf(const WorkspaceState& state) {
    constexpr double kEmsOfReach = 0.9;
    const ModelDocument* model = state.shownModel();
    if (model == nullptr || !model->cutaway.section || model->tab != Tab::Tools || !state.settings.value.panelsShown) {
        return std::nullopt;
    }
    const Plane& section = *model->cutaway.section;
    const Camera& camera = model->camera;
    const Box& building = model->scene().building;
    const Vec3 middle = building.centre() - section.normal * section.signedDistance(building.centre());
    const double step = 0.01 * building.diagonal();
    const std::optional<Vec2> here = camera.placeOf(middle);
    const std::optional<Vec2> ahead = camera.placeOf(middle + section.normal * step);
    if (!here || !ahead || here == ahead || std::abs(glm::dot(section.normal, camera.ahead())) > 0.99) {
        return std::nullopt;
    }
    const Area view = layoutOf(state).view;
    const Vec2 place = view.fromPicture(*here);
    return SectionHandle{place, (view.fromPicture(*ahead) - place) / step,
                         glm::distance(state.pointer, place) < kEmsOfReach * state.screen.em};
}

void dragSection(const WorkspaceState& state, Document& document, const Vec2& movement) {
    const std::optional<SectionHandle> handle = sectionHandleOf(state);
    if (!handle || !document.cutaway.section) return;
    const Vec2& along = handle->movementToAUnit;
    moveSectionTo(document, document.cutaway.section->offset + glm::dot(movement, along) / glm::dot(along, along));
}

}  // namespace bspwalk
