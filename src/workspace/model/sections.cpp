#include "workspace/model/sections.h"

#include <algorithm>

#include "building/rooms.h"
#include "building/storeys.h"
#include "drawing/aims.h"
#include "workspace/model/objects.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"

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

void toggleSection(WorkspaceState& state, ModelDocument& model) {
    if (std::exchange(model.cutaway.section, std::nullopt)) return;
    apply(state, model, CutAcross{greatestAxis(glm::abs(glm::cross(model.upward(), model.camera.right())))});
    model.tab = Tab::Draw;
}

bool showsFloorPlan(const ModelDocument& model) {
    return model.camera.orthographic && levelOfPlan(model) && glm::dot(model.camera.ahead(), model.upward()) < -0.9;
}

void cutAlongPickedFace(Document& document) {
    const std::optional<uint32_t> picked = pickedFace(document);
    if (!picked) return;
    document.view.selection = {};
    document.chosen = {};
    Plane plane = facing(document.camera, posedPlaneOf(document.scene(), document.view.displayed.pose(), *picked));
    plane.offset += 8 * document.scene().tolerance;  // just in front, so that the face itself stays
    document.cutaway.section = plane;
}

void toggleSectionBox(WorkspaceState& state, ModelDocument& model) {
    if (model.hiding.box) return apply(state, model, SetSectionBox{});
    const Box& building = model.scene().building;
    const Vec3 up = glm::abs(model.upward());
    const Box opened{building.low, building.high - building.size() * (0.25 + 0.15 * up)};
    apply(state, model,
          SetSectionBox{model.chosen.box.empty() ? opened : model.chosen.box.grown(0.6 / model.metresToAUnit)});
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetSectionBox& action) {
    Hiding hiding = model.hiding;
    hiding.box = action.box;
    if (hiding.box) hiding.box = boxBetween(hiding.box->low, hiding.box->high);
    setHiding(model, std::move(hiding));
}

void cutFloorPlan(ModelDocument& model, size_t level) {
    const Vec3 up = model.upward();
    const double floor = model.catalogue->levels[level].height;
    const double top = sectionRange(model.scene(), up).y;
    const double usual = heightOfPlan(model.catalogue->levels, level, model.metresToAUnit);
    const double height = top > floor ? std::min(usual, (floor + top) / 2) : usual;

    model.cutaway.section = Plane{up, height};
    model.floorPlan = {level, {up, height}};
}

void showFloorPlan(WorkspaceState& state, ModelDocument& model, size_t level) {
    cutFloorPlan(model, level);
    const Vec3 up = model.upward();
    Box walls = footprintAt(model.scene(), up, model.cutaway.section.value().offset);
    // A terrace or an open loft lies beyond the walls.
    const std::vector<Room>& rooms = model.scene().mesh->facts.rooms;
    for (size_t room = 0; room < rooms.size(); ++room) {
        if (model.catalogue->levelsOfRooms[room] == level) walls.add(boxOfRoom(model.scene(), rooms[room]));
    }
    model.camera.orthographic = true;
    model.camera = frameBox(walls.grown(0.03 * walls.diagonal()), up, model.camera, layoutOf(state).view.aspect());
    if (std::exchange(model.walk, std::nullopt)) state.notices.news.clear();
    model.tour.reset();
    // A plan must have the walls and stairs that rise into it from the storey below.
    Hiding hiding = model.hiding;
    hiding.storey.reset();
    setHiding(model, std::move(hiding));
}

std::optional<size_t> levelOfPlan(const ModelDocument& model) {
    const std::optional<Plane>& section = model.cutaway.section;
    if (!section || glm::dot(section->normal, model.upward()) < 0.999) return std::nullopt;
    return model.floorPlan && model.floorPlan->cut == *section ? model.floorPlan->level
                                                               : model.catalogue->levelAt(section->offset);
}

size_t currentLevel(const ModelDocument& model) {
    return levelOfPlan(model).value_or(model.hiding.storey.value_or(model.catalogue->levelAt(currentStorey(model))));
}

std::optional<size_t> levelBeyond(const ModelDocument& model, int storeys) {
    const std::optional<size_t> now = levelOfPlan(model);
    if (!now || !model.camera.orthographic || *now + storeys >= model.catalogue->levels.size()) return std::nullopt;
    return *now + storeys;
}

bool showsSectionControls(const WorkspaceState& state) {
    const ModelDocument* model = state.shownModel();
    return model != nullptr && model->tab == Tab::Draw && state.settings.value.panelsShown;
}

std::optional<SectionHandle> sectionHandleOf(const WorkspaceState& state) {
    const ModelDocument* model = state.shownModel();
    if (!showsSectionControls(state) || !model->cutaway.section) return std::nullopt;
    return handleOf(state, *model->cutaway.section, model->scene().building);
}

std::optional<SectionHandle> handleOf(const WorkspaceState& state, const Plane& section, const Box& within) {
    constexpr double kEmsOfReach = 0.9;
    const Camera& camera = state.shown()->camera;
    const Vec3 middle = within.centre() - section.normal * section.signedDistance(within.centre());
    const double step = 0.01 * within.diagonal();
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
