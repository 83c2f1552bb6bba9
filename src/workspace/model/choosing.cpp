#include "workspace/model/choosing.h"

#include <fmt/core.h>
#include <algorithm>

#include "building/rooms.h"
#include "system/text.h"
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
        std::ranges::copy(model.keys->partsOf(object), std::back_inserter(parts));
        choice.box.add(model.catalogue->objects[object].box);
        choice.area += model.catalogue->objects[object].area;
    }
    const Things& own = choice.things;
    bool isOfOneObject = true;
    if (own.objects.size() <= 1 || !own.parts.empty()) {
        for (const Surface& surface : model.scene().surfaces) {
            if (!own.has(surface)) continue;
            isOfOneObject &= choice.object.value_or(surface.object) == surface.object;
            choice.object = surface.object;
            choice.materials.insert(surface.material);
            choice.box.add(surface.box);
            if (!own.objects.contains(surface.object)) choice.area += surface.area;
        }
    }
    if (!isOfOneObject) choice.object.reset();
    if (const size_t count = own.objects.size() + own.parts.size(); count > 1) {
        choice.label = fmt::format("{} {}", withCommas(count), own.objects.empty() ? "parts" : "objects");
    }
    choice.parts = std::make_shared<const std::vector<uint32_t>>(std::move(parts));
    return choice;
}

ObjectSelection selectionOfRoom(const Scene& scene, size_t number) {
    return {.room = number, .box = boxOfRoom(scene, scene.mesh->facts.rooms[number])};
}

// They leave the selection if all of them are in it, and otherwise join it.
Things toggledIn(Things things, const Things& others) {
    const bool leave =
        std::ranges::includes(things.objects, others.objects) && std::ranges::includes(things.parts, others.parts);
    for (const auto member : {&Things::objects, &Things::parts}) {
        for (const uint32_t one : others.*member) {
            (things.*member).insert(one);
            if (leave) (things.*member).erase(one);
        }
    }
    return things;
}

// A branch that is open has its objects in rows of their own, which may be out of the range.
Things thingsInRows(std::span<const ContentsRow> rows, size_t one, size_t other) {
    Things things;
    for (const ContentsRow& row : rows.subspan(std::min(one, other), std::max(one, other) - std::min(one, other) + 1)) {
        if (!row.isOpen) things.objects.insert(row.objects.begin(), row.objects.end());
    }
    return things;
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

std::optional<uint32_t> faceToChoose(const WorkspaceState& state, const ModelDocument& model) {
    const Ray ray = rayUnderPointer(state, model);
    const auto seen = model.view.displayed.faceAlong(ray);
    const std::optional<uint32_t> face = seen ? std::optional(seen->face) : std::nullopt;
    const std::optional<Plane>& cut = model.cutaway.section;
    if (!cut || cut->signedDistance(ray.origin) <= 0 || glm::dot(cut->normal, ray.direction) >= 0) return face;
    const Vec3 onCut = ray.at(-cut->signedDistance(ray.origin) / glm::dot(cut->normal, ray.direction));
    const Rig& rig = *model.movingParts.rig;
    for (const Door& door : rig.doors) {
        const Vec3 offset = onCut - door.sill;
        const double height = glm::dot(offset, model.upward());
        const bool isInDoorway = height > 0 && height < door.height &&
                                 std::abs(glm::dot(offset, door.through)) < 0.15 / model.metresToAUnit &&
                                 std::abs(glm::dot(offset, glm::cross(door.through, model.upward()))) < door.width / 2;
        if (!isInDoorway || door.leaves.empty()) continue;
        const std::vector<uint32_t>& faces = rig.movers->all[door.leaves[0].mover].faces;
        if (!faces.empty() && !model.cutaway.hides(model.scene().surfaceOf(faces[0]))) return faces[0];
    }
    return face;
}

void chooseThings(ModelDocument& model, Things things) {
    model.chosen = things.empty() ? ObjectSelection() : selectionOf(model, std::move(things));
}

void chooseAtPointer(const WorkspaceState& state, ModelDocument& model, bool adds) {
    const std::optional<uint32_t> seen = faceToChoose(state, model);
    if (!adds) model.chosen = {};
    if (!seen) return;
    const uint32_t face = *seen;
    chooseThings(model, toggledIn(model.chosen.things, thingOfFace(model, face)));
    if (!model.chosen.things.has(model.scene().surfaceOf(face))) return;
    model.chosen.face = face;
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
    if (hiding == model.hiding) state.notices.tell("Select an object first, and this hides all the rest.");
    setHiding(model, std::move(hiding));
}

void listContentsAgain(ModelDocument& model) {
    Contents& contents = model.contents;
    contents.rows = std::make_shared<const std::vector<ContentsRow>>(
        listContents(model.scene(), *model.catalogue, contents.search, contents.toggled));
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SearchContents& action) {
    model.contents.search = action.words;
    model.contents.anchor = 0;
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
    if (action.to == UseRow::To::Show || action.to == UseRow::To::Hide) {
        return apply(state, model, MarkObjects{row.objects, MarkObjects::As::Hidden, action.to == UseRow::To::Hide});
    }
    if (action.to == UseRow::To::Extend) {
        const std::vector<ContentsRow>& rows = *model.contents.rows;
        return chooseThings(model, thingsInRows(rows, std::min(model.contents.anchor, rows.size() - 1), action.index));
    }
    model.contents.anchor = action.index;
    if (action.to == UseRow::To::Add) {
        return chooseThings(model, toggledIn(model.chosen.things, {{row.objects.begin(), row.objects.end()}}));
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

void apply(WorkspaceState& state, ModelDocument& model, const VisitRoom& action) {
    if (action.room < model.scene().mesh->facts.rooms.size()) standInRoom(state, model, action.room);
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
    state.notices.tell("Walking. " + howToFlyAgain(state));
}

}  // namespace bspwalk
