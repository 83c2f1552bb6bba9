#include "workspace/model/objects.h"

#include <algorithm>

#include "io/system/text.h"
#include "scene/objects.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

void setHiddenObjects(Document& document, std::vector<bool> flags) {
    const bool any = std::ranges::find(flags, true) != flags.end();
    document.cutaway.hiddenObjects = any ? std::make_shared<const std::vector<bool>>(std::move(flags)) : nullptr;
}

std::vector<bool> hiddenObjectsOf(const Document& document) {
    return document.cutaway.hiddenObjects ? *document.cutaway.hiddenObjects : std::vector<bool>();
}

}  // namespace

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
    const bool hiding = action.as == MarkObjects::As::Hidden;
    std::vector<bool> flags = hiding ? hiddenObjectsOf(model) : model.passableObjects;
    flags.resize(model.scene().mesh->objects.size());
    for (const uint32_t object : action.objects) {
        if (object < flags.size()) flags[object] = action.on;
    }
    if (hiding) return setHiddenObjects(model, std::move(flags));
    model.passableObjects = std::move(flags);
}

void hidePickedObject(WorkspaceState& state, ModelDocument& model) {
    const std::optional<uint32_t> object = pickedObject(model);
    if (!object) return;
    apply(state, model, MarkObjects{{*object}, MarkObjects::As::Hidden, true});
    model.view.selection = {};
    state.notices.tell("Hid " + model.scene().mesh->objects[*object] + ". The Tools tab brings it back.");
}

void resetObjects(ModelDocument& model) {
    model.cutaway.hiddenObjects = nullptr;
    model.passableObjects.clear();
}

void carryOverObjects(const ModelDocument& from, ModelDocument& to) {
    const std::vector<std::string> oldKeys = keysOfObjects(*from.scene().mesh);
    const std::vector<std::string> newKeys = keysOfObjects(*to.scene().mesh);
    const auto renumbered = [&](const std::vector<bool>& flags) {
        std::set<std::string_view> marked;
        for (size_t object = 0; object < flags.size(); ++object) {
            if (flags[object]) marked.insert(oldKeys[object]);
        }
        std::vector<bool> result;
        result.reserve(newKeys.size());
        for (const std::string& key : newKeys) result.push_back(marked.contains(key));
        return result;
    };
    to.passableObjects = renumbered(from.passableObjects);
    setHiddenObjects(to, renumbered(hiddenObjectsOf(from)));
}

}  // namespace bspwalk
