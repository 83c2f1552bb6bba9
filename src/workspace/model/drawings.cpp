#include "workspace/model/drawings.h"

#include <algorithm>

#include "drawing/aims.h"
#include "view/framing.h"
#include "workspace/files/exports.h"
#include "workspace/model/choosing.h"
#include "workspace/model/sections.h"
#include "workspace/view/layout.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

void lookSquarely(const WorkspaceState& state, ModelDocument& model, const Vec3& toward) {
    const Box box = boxOfWhatShows(model.scene(), model.cutaway);
    model.camera.orthographic = true;
    model.camera = frameBox(box.grown(0.02 * box.diagonal()), toward, model.camera, layoutOf(state).view.aspect());
    model.walk.reset();
    model.tour.reset();
}

}  // namespace

size_t fillInDrawing(DrawingRequest& request, const Rig& rig, const Cutaway& cutaway,
                     std::span<const Dimension> dimensions) {
    const Scene& scene = *rig.scene;
    if (cutaway.hiddenObjects) request.hiddenObjects = *cutaway.hiddenObjects;
    if (cutaway.hiddenParts) request.hiddenParts = *cutaway.hiddenParts;
    request.box = cutaway.box;
    for (const Door& door : rig.doors) {
        for (const DoorLeaf& leaf : door.leaves) {
            const std::vector<uint32_t>& faces = rig.movers->all[leaf.mover].faces;
            if (door.way != Door::Way::Swings || faces.empty() || cutaway.hides(scene.surfaceOf(faces[0]))) continue;
            request.swings.push_back({leaf.hinge, rotate(leaf.reaches[0], upDirection(scene), -leaf.ajar),
                                      leaf.ajar + leaf.turn, leaf.height, leaf.swingsBothWays});
        }
    }
    size_t outdated = 0;
    for (const Dimension& one : dimensions) {
        if (!stillHolds(one, scene)) {
            ++outdated;
            continue;
        }
        const bool isOutline = one.kind == Dimension::Kind::Area || one.kind == Dimension::Kind::Angle;
        std::string whole = textOf(one, request.lengths());
        for (const auto& [from, to] : one.legs()) {
            request.dimensions.push_back(
                {scene.frame.toScene(from), scene.frame.toScene(to),
                 one.kind == Dimension::Kind::Chain ? textOf({from, to, one.areSnapped}, request.lengths())
                                                    : std::exchange(whole, ""),
                 isOutline ? std::optional(scene.frame.toScene(one.anchorOfText())) : std::nullopt});
        }
    }
    return outdated;
}

void apply(WorkspaceState& state, ModelDocument& model, const ShowPlan& action) {
    if (action.level < model.catalogue->levels.size()) showFloorPlan(state, model, action.level);
}

void apply(WorkspaceState& state, ModelDocument& model, const ShowElevation& action) {
    model.cutaway.section.reset();
    lookSquarely(state, model, towardSide(model.scene(), northOf(model.scene(), model.sun.north), action.side));
}

void faceSection(const WorkspaceState& state, ModelDocument& model) {
    if (model.cutaway.section) lookSquarely(state, model, model.cutaway.section->normal);
}

DrawingRequest drawingOfView(const Scene& scene, const Catalogue& catalogue, double metresToAUnit, const Camera& camera,
                             const std::optional<Plane>& section, std::optional<size_t> storey,
                             std::optional<double> north) {
    DrawingRequest request{.metresToAUnit = metresToAUnit};
    request.north = north;
    if (section) {
        request.view = *section;
    } else if (storey) {
        request.view = DrawingRequest::StoreyPlan{catalogue.nameToAskFor(*storey)};
    } else {
        request.view = std::ranges::min(
            std::array{Compass::North, Compass::East, Compass::South, Compass::West}, {},
            [&](Compass side) { return glm::dot(towardSide(scene, northOf(scene, north), side), camera.ahead()); });
    }
    return request;
}

DrawingRequest drawingOf(const WorkspaceState& state, const ModelDocument& model) {
    const Camera& camera = model.camera;
    const bool isElevation = camera.orthographic && std::abs(glm::dot(camera.ahead(), camera.up)) < 0.1;
    const bool isPlan = model.floorPlan && model.floorPlan->cut == model.cutaway.section;
    const size_t storey = isPlan ? model.floorPlan->level : currentLevel(model);
    DrawingRequest request = drawingOfView(
        model.scene(), *model.catalogue, model.metresToAUnit, camera, isPlan ? std::nullopt : model.cutaway.section,
        isElevation && !isPlan ? std::nullopt : std::optional(storey), model.sun.north);
    request.scale = state.tools.drawingScale;
    request.paper = state.tools.paper;
    request.shownUnit = state.settings.value.shownUnit;
    request.title = Path(model.name).stem().string();
    return request;
}

std::string subjectOfDrawing(const WorkspaceState& state, const ModelDocument& model) {
    const DrawingRequest request = drawingOf(state, model);
    if (const auto* side = std::get_if<Compass>(&request.view)) {
        return std::string(nameOfSide(*side, isNorthKnown(model.scene(), model.sun.north))) + " elevation";
    }
    if (const auto* plan = std::get_if<DrawingRequest::StoreyPlan>(&request.view)) {
        return "plan of " + plan->storey.value_or("");
    }
    const std::optional<size_t> level = levelOfPlan(model);
    return level ? "plan of " + model.catalogue->levels[*level].name : "section";
}

void saveSheet(WorkspaceState& state, const ModelDocument& model, const Path& path) {
    DrawingRequest request = drawingOf(state, model);
    fillInDrawing(request, *model.movingParts.rig, model.cutaway, model.dimensions);
    startExport(state, path, WriteSheet{path, model.view.built.model->tree, std::move(request)});
}

}  // namespace bspwalk
