#include "workspace/model/choosing.h"

#include <algorithm>

#include "building/rooms.h"
#include "view/framing.h"
#include "workspace/model/objects.h"
#include "workspace/view/flying.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"
#include "workspace/view/walking.h"

namespace bspwalk {
namespace {

ObjectSelection selectionOf(const ModelDocument& model, Things things) {
    ObjectSelection choice{std::move(things)};
    std::vector<uint32_t> parts(choice.things.parts.begin(), choice.things.parts.end());
    for (const uint32_t object : choice.things.objects) {
        const std::span<const uint32_t> own = model.keys->partsOf(object);
        parts.insert(parts.end(), own.begin(), own.end());
        choice.box.add(model.catalogue->objects[object].box);
        choice.area += model.catalogue->objects[object].area;
    }
    if (choice.things.objects.size() <= 1) {
        for (const Surface& surface : model.scene().surfaces) {
            if (!choice.things.has(surface)) continue;
            choice.object = surface.object;
            choice.materials.insert(surface.material);
            choice.box.add(surface.box);
            if (choice.things.objects.empty()) choice.area += surface.area;
        }
    }
    choice.parts = std::make_shared<const std::vector<uint32_t>>(std::move(parts));
    return choice;
}

ObjectSelection selectionOfRoom(const Scene& scene, size_t number) {
    const Room& room = scene.mesh->facts.rooms[number];
    ObjectSelection choice{.room = number};
    for (const std::array<Vec2, 3>& triangle : room.floor) {
        for (const Vec2& corner : triangle) {
            for (const double z : {room.box.low.z, room.box.high.z}) {
                choice.box.add(scene.frame.toScene(Vec3(corner, z)));
            }
        }
    }
    return choice;
}

}  // namespace

bool showsBuilding(const WorkspaceState& state) {
    return state.shownModel() != nullptr && state.settings.value.panelMode == PanelMode::Building;
}

void apply(WorkspaceState& state, ModelDocument& model, const ShowPanelMode& action) {
    const PanelMode panelMode = action.panelMode;
    if (std::exchange(state.settings.value.panelMode, panelMode) == panelMode) return;
    if (!isInMode(model.tab, panelMode)) std::swap(model.tab, model.tabOfOtherMode);
    if (!isInMode(model.tab, panelMode)) model.tab = firstTabOf(panelMode);
    model.tabBeforePicking = model.tab;
    if (panelMode == PanelMode::Building) model.view.selection = {};
    if (panelMode == PanelMode::Bsp) model.chosen = {};
}

void settlePanelMode(WorkspaceState& state, ModelDocument& model) {
    const PanelMode panelMode = state.settings.value.panelMode;
    if (!isInMode(model.tab, panelMode)) {
        apply(state, model, ShowPanelMode{panelMode == PanelMode::Bsp ? PanelMode::Building : PanelMode::Bsp});
    }
}

Things thingOfFace(const ModelDocument& model, uint32_t face) {
    const Surface& surface = model.scene().surfaceOf(face);
    const bool isByPart = model.catalogue->isMostOfTheModel(surface.object) &&
                          model.keys->partsOf(surface.object).size() > 1 && model.scene().mesh->facts.elements.empty();
    return isByPart ? Things{{}, {surface.part}} : Things{{surface.object}};
}

void chooseAtPointer(const WorkspaceState& state, ModelDocument& model) {
    const auto seen = model.view.displayed.faceAlong(rayUnderPointer(state, model));
    model.chosen = {};
    if (!seen) return;
    const uint32_t face = seen->face;
    model.chosen = selectionOf(model, thingOfFace(model, face));
    model.chosen.face = face;
    if (model.tab == Tab::Draw || model.tab == Tab::Views) model.tab = Tab::Model;
    if (!model.contents.search.empty()) return;
    for (const std::string& key : keysAbove(*model.catalogue, model.scene().surfaceOf(face).object)) {
        model.contents.toggled.insert(key);
    }
    listContentsAgain(model);
}

void flyToSelection(const WorkspaceState& state, ModelDocument& model) {
    const Box& box = model.chosen.box;
    if (box.empty()) return;
    const Scene& scene = model.scene();
    const Box around = withRoomAround(box, scene);
    const double aspect = layoutOf(state).view.aspect();
    Camera best = frameBox(around, -model.camera.ahead(), model.camera, aspect);
    // From as far back as it can be seen, on the side that has most room: often it is indoors, behind a wall.
    double bestShare = 0;
    const Vec3 up = model.upward();
    const Vec3 across = unitVector(greatestAxis(-(box.size() + glm::abs(up) * box.diagonal())));
    const Vec3 back = -model.camera.ahead();
    for (const Vec3& way : {back, across + 0.1 * up, 0.1 * up - across, glm::cross(up, across) + 0.3 * up,
                            glm::cross(across, up) + 0.3 * up}) {
        if (model.camera.orthographic || model.chosen.things.objects.size() > 1 || model.chosen.room) break;
        Camera camera = frameBox(around, glm::normalize(way), model.camera, aspect);
        const Ray outward{box.centre(), glm::normalize(camera.eye - box.centre())};
        const double distance = glm::distance(camera.eye, box.centre());
        const double clear = std::max(0.0, clipToBox(outward, {0, distance}, box).to) + 10 * scene.tolerance;
        const std::optional<Hit> hit = model.view.displayed.pick({outward.at(clear), outward.direction});
        const double share = hit ? std::min(1.0, (clear + 0.85 * hit->distance) / distance) : 1;
        if (share <= bestShare + 0.05 || (hit && hit->distance < 0.05 * distance)) continue;
        camera.eye = outward.at(share * distance);
        camera.target = box.centre();
        best = camera;
        bestShare = share;
    }
    glideTo(model, {best, model.cutaway.section});
}

void toggleIsolatingSelection(WorkspaceState& state, ModelDocument& model) {
    Hiding hiding = model.hiding;
    hiding.isolated = hiding.isolated == model.chosen.things ? Things() : model.chosen.things;
    if (hiding == model.hiding) state.notices.tell("Click an object first, and this hides all the rest.");
    setHiding(model, std::move(hiding));
}

void listContentsAgain(ModelDocument& model) {
    Contents& contents = model.contents;
    contents.rows = std::make_shared<const std::vector<ContentsRow>>(
        listContents(model.scene(), *model.catalogue, contents.search, contents.toggled));
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SearchContents& action) {
    model.contents.search = action.words;
    std::erase_if(model.contents.toggled, [](const std::string& key) { return key.starts_with("found"); });
    listContentsAgain(model);
}

void apply(WorkspaceState& state, ModelDocument& model, const UseRow& action) {
    using Kind = ContentsRow::Kind;
    if (action.index >= model.contents.rows->size()) return;
    const ContentsRow row = (*model.contents.rows)[action.index];
    if (action.to == UseRow::To::Toggle) {
        if (!row.key.empty() && model.contents.toggled.erase(row.key) == 0) model.contents.toggled.insert(row.key);
        return listContentsAgain(model);
    }
    switch (row.kind) {
        case Kind::Storey: model.chosen = {.storey = row.number}; break;
        case Kind::Group: model.chosen = selectionOf(model, {{row.objects.begin(), row.objects.end()}}); break;
        case Kind::Room: model.chosen = selectionOfRoom(model.scene(), row.number); break;
        case Kind::Object: model.chosen = selectionOf(model, {{uint32_t(row.number)}}); break;
    }
    model.chosen.label = row.label;
    if (action.to == UseRow::To::Choose) return;
    if (row.kind == Kind::Storey) return apply(state, model, ShowStorey{row.number});
    row.kind == Kind::Room ? standInRoom(state, model, row.number) : flyToSelection(state, model);
}

void apply(WorkspaceState& state, ModelDocument& model, const ShowStorey& action) {
    const std::optional<size_t>& level = action.level;
    if (level && *level >= model.catalogue->levels.size()) return;
    const auto cutOf = [&](size_t one) {
        return cutUnderLid(model.scene(), *model.catalogue, model.metresToAUnit, one);
    };
    Hiding hiding = model.hiding;
    if (hiding.storey && model.cutaway.section == cutOf(*hiding.storey)) model.cutaway.section.reset();
    hiding.storey = level;
    hiding.isolated = {};
    setHiding(model, std::move(hiding));
    if (!level) return;
    model.cutaway.section = cutOf(*level);
    // The drawing of this view is still the storey's plan, cut at the usual height.
    if (model.cutaway.section) model.floorPlan = {*level, *model.cutaway.section};
    glideTo(model,
            {cameraOnWhatShows(model.scene(), model.cutaway, model.camera.fieldOfView, layoutOf(state).view.aspect()),
             model.cutaway.section});
}

void standInRoom(WorkspaceState& state, ModelDocument& model, size_t room) {
    model.camera = cameraInRoom(model.scene(), model.scene().mesh->facts.rooms[room],
                                state.settings.value.eyeHeight / model.metresToAUnit, model.camera.fieldOfView);
    model.tour.reset();
    model.walk.emplace();
    model.cutaway.section.reset();
    Hiding hiding = model.hiding;
    hiding.isolated = {};
    if (hiding.storey != model.catalogue->levelsOfRooms[room]) hiding.storey.reset();
    setHiding(model, std::move(hiding));
    uncoverWalker(state, model);
    state.notices.tell("Walking. Drag to look. " + howToFlyAgain(state));
}

}  // namespace bspwalk
