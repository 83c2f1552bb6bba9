#include "workspace/model/objects.h"

#include <algorithm>

#include "system/text.h"
#include "workspace/model/choosing.h"
#include "workspace/view/selection.h"

namespace bspwalk {

void setHiding(ModelDocument& model, Hiding hiding) {
    model.hiding = std::move(hiding);
    applyHiding(model.hiding, model.scene(), *model.catalogue, model.metresToAUnit, model.cutaway);
}

size_t countShown(const ModelDocument& model, std::span<const uint32_t> objects) {
    const Cutaway& cutaway = model.cutaway;
    if (!cutaway.hidesAny()) return objects.size();
    const auto partShows = [&](uint32_t part) { return !(*cutaway.hiddenParts)[part]; };
    return std::ranges::count_if(objects, [&](uint32_t object) {
        return !cutaway.hides(object) &&
               (!cutaway.hiddenParts || std::ranges::any_of(model.keys->partsOf(object), partShows));
    });
}

// An object that is to show does so, by whichever means it was hidden.
void apply(WorkspaceState& /*state*/, ModelDocument& model, const MarkObjects& action) {
    Hiding hiding = model.hiding;
    model.passableObjects.resize(model.scene().mesh->objects.size());
    for (const uint32_t object : action.objects) {
        if (object >= model.passableObjects.size()) continue;
        if (action.as == MarkObjects::As::Passable) {
            model.passableObjects[object] = action.on;
        } else if (action.on) {
            hiding.hidden.objects.insert(object);
        } else {
            hiding.hidden.objects.erase(object);
            for (const uint32_t part : model.keys->partsOf(object)) hiding.hidden.parts.erase(part);
            if (!hiding.isolated.empty()) hiding.isolated.objects.insert(object);
            if (hiding.storey != model.catalogue->objects[object].level) hiding.storey.reset();
        }
    }
    setHiding(model, std::move(hiding));
}

void hidePickedObject(WorkspaceState& state, ModelDocument& model) {
    const std::optional<uint32_t> face = pickedFace(model);
    const Things things = face && model.chosen.things.empty() ? thingOfFace(model, *face) : model.chosen.things;
    if (model.scene().partCount == 1) {
        return state.notices.tell("The model is all in one piece, so nothing would be left.");
    }
    Hiding hiding = model.hiding;
    hiding.hidden.objects.insert(things.objects.begin(), things.objects.end());
    hiding.hidden.parts.insert(things.parts.begin(), things.parts.end());
    if (hiding.isolated == things) hiding.isolated = {};
    setHiding(model, std::move(hiding));
    std::string name = model.chosen.label;
    if (name.empty()) {
        name = things.objects.empty() ? "that part" : model.catalogue->objects[*things.objects.begin()].name;
    }
    model.view.selection = {};
    model.chosen = {};
    state.notices.tell("Hid " + name + ".");
}

void carryOverObjects(const ModelDocument& from, ModelDocument& to) {
    to.passableObjects.resize(to.scene().mesh->objects.size());
    for (uint32_t object = 0; object < from.passableObjects.size(); ++object) {
        const std::optional<uint32_t> same = to.keys->objectOf(from.keys->ofObject(object));
        if (same) to.passableObjects[*same] = from.passableObjects[object];
    }
    setHiding(to, hidingOf(keptOf(from.hiding, from.scene(), *from.keys, *from.catalogue), to.scene(), *to.keys,
                           *to.catalogue));
}

}  // namespace bspwalk
