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

void apply(WorkspaceState& /*state*/, ModelDocument& model, const FilterObjects& action) {
    const std::vector<std::string>& names = model.scene().mesh->objects;
    const std::string wanted = foldCase(action.filter);
    model.objectFilter = action.filter;
    model.listedObjects.clear();
    for (uint32_t object = names.size() > 1 ? 1 : 0; object < names.size(); ++object) {
        if (wanted.empty() || foldCase(names[object]).find(wanted) != std::string::npos) {
            model.listedObjects.push_back(object);
        }
    }
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const MarkObjects& action) {
    Hiding hiding = model.hiding;
    model.passableObjects.resize(model.scene().mesh->objects.size());
    for (const uint32_t object : action.objects) {
        if (object >= model.passableObjects.size()) continue;
        if (action.as == MarkObjects::As::Passable) {
            model.passableObjects[object] = action.on;
        } else if (hiding.hidden.objects.erase(object); action.on) {
            hiding.hidden.objects.insert(object);
        }
    }
    setHiding(model, std::move(hiding));
}

void hidePickedObject(WorkspaceState& state, ModelDocument& model) {
    const std::optional<uint32_t> face = pickedFace(model);
    const Things things = face ? thingOfFace(model, *face) : model.chosen.things;
    if (model.scene().partCount == 1) {
        return state.notices.tell("The model is all in one piece, so nothing would be left.");
    }
    Hiding hiding = model.hiding;
    hiding.hidden.objects.insert(things.objects.begin(), things.objects.end());
    hiding.hidden.parts.insert(things.parts.begin(), things.parts.end());
    if (hiding.isolated == things) hiding.isolated = {};
    setHiding(model, std::move(hiding));
    const std::string name = things.objects.size() == 1 ? model.catalogue->objects[*things.objects.begin()].name
                                                        : (things.parts.empty() ? model.chosen.label : "that part");
    model.view.selection = {};
    model.chosen = {};
    state.notices.tell("Hid " + name + ". " + state.keys.nameOf(Command::ShowAll) + " shows all again.");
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
