#include "export/page/page_model.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "building/catalogue.h"
#include "scene/thing_keys.h"
#include "view/hiding.h"

namespace bspwalk {
namespace {

std::vector<View*> viewsOf(ModelNotes& notes) {
    std::vector<View*> views;
    if (notes.lastView) views.push_back(&notes.lastView->viewpoint.view);
    for (Viewpoint& viewpoint : notes.viewpoints) views.push_back(&viewpoint.view);
    return views;
}

// Flags the parts that the first view or any viewpoint shows. A viewpoint that says nothing of hiding adds none.
std::vector<bool> partsEverShown(const Scene& scene, const ThingKeys& keys, ModelNotes& notes) {
    const bool hidesAny =
        notes.lastView && notes.lastView->viewpoint.view.hiding.value_or(KeptHiding()) != KeptHiding();
    std::vector<bool> isShown(scene.partCount, !hidesAny);
    if (!hidesAny) return isShown;
    const double unit = scene.unit.overruledBy(notes.metresToAUnit).metres;
    const Catalogue catalogue(scene, unit);
    for (const View* view : viewsOf(notes)) {
        if (!view->hiding) continue;
        Cutaway cutaway;
        applyHiding(hidingOf(*view->hiding, scene, keys, catalogue), scene, catalogue, unit, cutaway);
        for (const Surface& surface : scene.surfaces) {
            if (!cutaway.hides(surface)) isShown[surface.part] = true;
        }
    }
    return isShown;
}

std::vector<uint32_t> partsOfPolygons(const Scene& scene) {
    std::vector parts(scene.mesh->polygons.size(), Mesh::kNone);
    for (const Surface& surface : scene.surfaces) {
        for (const Triangle& triangle : scene.trianglesOf(surface)) parts[triangle.polygon] = surface.part;
    }
    return parts;
}

// Keys count an object's namesakes and parts, so they change when others go. `kept` has the old number of each polygon
// of `after`. Keys of what has gone are dropped, since they are its names.
void renameThings(ModelNotes& notes, const Scene& before, const Scene& after, std::span<const uint32_t> kept) {
    const ThingKeys oldKeys(before);
    const ThingKeys newKeys(after);
    const std::vector<uint32_t> oldParts = partsOfPolygons(before);
    const std::vector<uint32_t> newParts = partsOfPolygons(after);
    std::vector objects(before.mesh->objects.size(), Mesh::kNone);
    std::vector parts(before.partCount, Mesh::kNone);
    for (size_t polygon = 0; polygon < kept.size(); ++polygon) {
        objects[before.mesh->polygons[kept[polygon]].object] = after.mesh->polygons[polygon].object;
        if (oldParts[kept[polygon]] != Mesh::kNone && newParts[polygon] != Mesh::kNone) {
            parts[oldParts[kept[polygon]]] = newParts[polygon];
        }
    }
    const auto rename = [&](ThingKey& key) {
        const std::optional<uint32_t> old = key.part < 0 ? oldKeys.objectOf(key) : oldKeys.partOf(key);
        const uint32_t now = old ? (key.part < 0 ? objects : parts)[*old] : Mesh::kNone;
        if (now != Mesh::kNone) key = key.part < 0 ? newKeys.ofObject(now) : newKeys.ofPart(now);
        return now != Mesh::kNone;
    };
    const auto renameAll = [&]<typename Item>(std::vector<Item>& items, auto keyOf) {
        for (Item& item : std::exchange(items, {})) {
            if (rename(std::invoke(keyOf, item))) items.push_back(std::move(item));
        }
    };
    for (View* view : viewsOf(notes)) {
        if (!view->hiding) continue;
        renameAll(view->hiding->hidden, std::identity());
        renameAll(view->hiding->isolated, std::identity());
    }
    renameAll(notes.doors, &KeptDoor::part);
}

}  // namespace

Mesh meshForPage(const Scene& scene, ModelNotes& notes, const Sharing& sharing, std::vector<std::string>& warnings,
                 Progress& progress) {
    Mesh mesh = *scene.mesh;
    // The mesh's warnings were for whoever exports it, and name their folders.
    mesh.warnings.clear();
    mesh.untrustedFile.reset();
    mesh.metresToAUnit = scene.unit.overruledBy(notes.metresToAUnit).known();
    if (!sharing.withProperties) {
        for (Element& element : mesh.facts.elements) element.propertySets.clear();
        for (Room& room : mesh.facts.rooms) room.propertySets.clear();
    }
    const std::vector<bool> isShown =
        sharing.withHidden ? std::vector(scene.partCount, true) : partsEverShown(scene, ThingKeys(scene), notes);
    const size_t hidden = std::ranges::count(isShown, false);
    if (hidden == isShown.size()) throw Failure("all of the model is hidden, so the page would be empty");
    const std::vector<uint32_t> parts = partsOfPolygons(scene);
    std::vector<uint32_t> kept;
    mesh.polygons.clear();
    for (uint32_t polygon = 0; polygon < parts.size(); ++polygon) {
        if (parts[polygon] == Mesh::kNone ? hidden > 0 : !isShown[parts[polygon]]) continue;
        kept.push_back(polygon);
        mesh.polygons.push_back(scene.mesh->polygons[polygon]);
    }
    keepOnlyWhatIsShared(mesh, sharing.folders, warnings);
    if (hidden > 0) {
        warnings.push_back(fmt::format(
            "{} of the model's {} parts are hidden in every view, and are left out; --with-hidden keeps them", hidden,
            isShown.size()));
    }
    if (!notes.doors.empty() || !viewsOf(notes).empty()) {
        renameThings(notes, scene, *makeScene(mesh, {scene.up}, progress), kept);
    }
    return mesh;
}

}  // namespace bspwalk
