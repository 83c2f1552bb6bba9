#include "workspace/model/notes.h"

#include <fmt/format.h>
#include <algorithm>

#include "workspace/files/opening.h"
#include "workspace/history/undoing.h"
#include "workspace/model/choosing.h"
#include "workspace/model/moving_parts.h"
#include "workspace/model/objects.h"

namespace bspwalk {

void requireUnit(ModelDocument& model) {
    if (model.isUnitKnown) return;
    model.asksForUnit = true;
    throw Failure("A drawing to scale needs the file's unit. Choose it, and save again.");
}

Sun sunOf(const ModelNotes& notes, const std::optional<Sun>& kept) {
    return Sun{.place = notes.place, .north = notes.north, .zone = notes.zone}.with(kept.value_or(Sun()));
}

std::vector<MadeDoor> madeDoorsOf(const ModelNotes& notes, const ThingKeys& keys) {
    std::vector<MadeDoor> made;
    for (const KeptDoor& door : notes.doors) {
        if (const auto part = keys.partOf(door.part)) made.push_back({*part, door.hanging % MadeDoor::kHangings});
    }
    return made;
}

std::string takeDimensions(ModelDocument& model) {
    model.dimensions = model.notes.value.dimensions;
    for (Dimension& dimension : model.dimensions) {
        if (!dimension.anchors) dimension.anchors = anchorsAt(model.scene(), std::array{dimension.from, dimension.to});
    }
    findOutdatedDimensions(model);
    if (model.outdatedDimensions.empty()) return "";
    return fmt::format("The model has changed under {} of its dimensions, which are no longer shown.",
                       model.outdatedDimensions.size());
}

void findOutdatedDimensions(ModelDocument& model) {
    model.outdatedDimensions = model.dimensions;
    std::erase_if(model.outdatedDimensions, [&](const Dimension& one) { return stillHolds(one, model.scene()); });
}

// What another window has added comes in here, and is no step of this one's history.
void keepNotes(ModelDocument& model) {
    recordChanges(model);
    model.notes.value.dimensions = model.dimensions;
    model.notes.value.place = model.sun.place;
    model.notes.value.north = model.sun.north;
    model.notes.value.zone = model.sun.zone;
    merge(model.notes, model.key);
    model.dimensions = model.notes.value.dimensions;
    model.sun = sunOf(model.notes.value, Sun{model.sun.direction, model.sun.when});
    passOverChanges(model);
}

void keepDeletion(WorkspaceState& state, ModelDocument& model) {
    state.notices.tell("Deleted. Undo brings it back.");
    keepNotes(model);
}

void takeUnits(ModelDocument& model, std::shared_ptr<const Catalogue> inGuessedUnits) {
    const Unit unit = model.scene().unit.overruledBy(model.notes.value.metresToAUnit);
    model.metresToAUnit = unit.metres;
    model.isUnitKnown = unit.isKnown();
    // An exported page's visitor cannot know.
    model.asksForUnit =
        !unit.isKnown() && !model.notes.value.wasAskedForUnit && model.source.kind == Source::Kind::ModelFile;
    model.catalogue = inGuessedUnits && unit.metres == model.scene().unit.metres
                          ? std::move(inGuessedUnits)
                          : std::make_shared<const Catalogue>(model.scene(), model.metresToAUnit);
    model.storeys = model.catalogue->heights();
    model.chosen = {};
    model.floorPlan.reset();
    setHiding(model, {model.hiding.hidden, model.hiding.isolated, std::nullopt, model.hiding.box});
    listContentsAgain(model);
    rigModel(model);
    passOverChanges(model);
}

void apply(WorkspaceState& state, ModelDocument& model, const SetVertical& action) {
    Source source = model.source;
    source.options.up = action.up;
    apply(state, Open{.source = source, .keepsVertical = true});
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetUnits& action) {
    model.notes.value.metresToAUnit = action.metresToAUnit;
    model.notes.value.wasAskedForUnit = !action.metresToAUnit;
    const bool isSameSize = action.metresToAUnit.value_or(model.scene().unit.metres) == model.metresToAUnit;
    if (isSameSize) {
        model.isUnitKnown = model.scene().unit.overruledBy(action.metresToAUnit).isKnown();
        model.asksForUnit = false;
    } else {
        takeUnits(model, nullptr);
    }
    keepNotes(model);
}

}  // namespace bspwalk
