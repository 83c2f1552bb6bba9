#include "ui/reload.h"

#include <set>

namespace bspwalk {
namespace {

// By the file's coordinates, since the scene's move when the model does.
void carryOverView(App& app, const Frame& before) {
    const Frame& after = app.scene().frame;
    const auto moved = [&](const auto& place) { return after.toScene(before.toFile(place)); };
    Camera& camera = app.navigator.camera;
    camera.eye = moved(camera.eye);
    camera.target = moved(camera.target);
    camera.up = app.upward();
    if (app.cutaway.section) app.cutaway.section = moved(*app.cutaway.section);
    for (Vec3& point : app.tools.measured) point = moved(point);
    app.tour.reset();
    app.drag.reset();
    app.inspection.frozenEye.reset();
    app.tools.storeys.clear();
    app.tools.minimapHeight.reset();
}

// By name, since objects may have come and gone.
void carryOverObjects(App& app, const Mesh& before) {
    const auto renumbered = [&](const std::vector<bool>& flags) {
        std::set<std::string_view> names;
        for (size_t object = 0; object < flags.size(); ++object) {
            if (flags[object]) names.insert(before.objects[object]);
        }
        std::vector<bool> result;
        for (const std::string& name : app.scene().mesh->objects) result.push_back(names.contains(name));
        return result;
    };
    app.tools.passableObjects = renumbered(app.tools.passableObjects);
    app.tools.listedObjects.reset();
    if (auto& hidden = app.cutaway.hiddenObjects) {
        hidden = std::make_shared<const std::vector<bool>>(renumbered(*hidden));
    }
}

}  // namespace

void reload(App& app) {
    Source source = app.bench.source();
    source.options.up = app.scene().up;
    app.bench.open(source, [&app, before = app.pane().tree().scene] {
        carryOverView(app, before->frame);
        carryOverObjects(app, *before->mesh);
        app.notices.tell(app.name() + " changed, and was read again.");
    });
}

}  // namespace bspwalk
