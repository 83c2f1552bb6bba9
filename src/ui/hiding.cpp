#include "ui/hiding.h"

#include <fmt/core.h>

#include <algorithm>

namespace bspwalk {

void setHidden(App& app, std::span<const uint32_t> objects, bool hidden) {
    std::vector<bool> flags =
        app.cutaway.hiddenObjects ? *app.cutaway.hiddenObjects : std::vector<bool>(app.scene().mesh->objects.size());
    for (const uint32_t object : objects) flags[object] = hidden;
    const bool any = std::ranges::find(flags, true) != flags.end();
    app.cutaway.hiddenObjects = any ? std::make_shared<const std::vector<bool>>(std::move(flags)) : nullptr;
}

std::optional<uint32_t> pickedObject(const App& app) {
    const uint32_t fragment = app.inspection.selection.fragment;
    if (fragment == kNoNode) return std::nullopt;
    return app.scene().surfaceOf(app.pane().tree().fragments[fragment].face).object;
}

void hidePickedObject(App& app) {
    const std::optional<uint32_t> object = pickedObject(app);
    if (!object || app.plan) return;
    setHidden(app, {&*object, 1}, true);
    app.inspection.selection = {};
    app.notices.tell(fmt::format("Hid {}. The Tools tab brings it back.", app.scene().mesh->objects[*object]));
}

}  // namespace bspwalk
