#include "view/hiding.h"
#include "building/listing.h"
#include "system/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace bspwalk {
namespace {

// Flags that say the same keep their address, so that nothing is worked out from them again.
void setFlags(std::shared_ptr<const std::vector<bool>>& kept, std::vector<bool> flags) {
    if (std::ranges::find(flags, true) == flags.end()) {
        kept = nullptr;
    } else if (!kept || *kept != flags) {
        kept = std::make_shared<const std::vector<bool>>(std::move(flags));
    }
}

// With its slab, and without the slab or the ceiling above.
Box bandOfStorey(const Scene& scene, const Catalogue& catalogue, size_t storey, double metre) {
    const int axis = greatestAxis(glm::abs(upDirection(scene)));
    const double floor = catalogue.levels[storey].height;
    Box band = scene.bounds.grown(scene.bounds.diagonal());
    if (storey > 0) band.low[axis] = floor - 0.15 * metre;
    if (storey + 1 < catalogue.levels.size()) {
        const double next = catalogue.levels[storey + 1].height;
        band.high[axis] = std::min(std::max(next - 0.6 * metre, std::lerp(floor, next, 0.6)), floor + 2.35 * metre);
    }
    return band;
}

std::vector<ThingKey> keysOfThings(const Things& things, const ThingKeys& keys) {
    std::vector<ThingKey> all;
    all.reserve(things.objects.size() + things.parts.size());
    for (const uint32_t object : things.objects) all.push_back(keys.ofObject(object));
    for (const uint32_t part : things.parts) all.push_back(keys.ofPart(part));
    return all;
}

Things thingsOfKeys(std::span<const ThingKey> all, const ThingKeys& keys) {
    Things things;
    for (const ThingKey& key : all) {
        const std::optional<uint32_t> found = key.part < 0 ? keys.objectOf(key) : keys.partOf(key);
        if (found) (key.part < 0 ? things.objects : things.parts).insert(*found);
    }
    return things;
}

}  // namespace

void applyHiding(const Hiding& hiding, const Scene& scene, const Catalogue& catalogue, double metresToAUnit,
                 Cutaway& cutaway) {
    std::vector<bool> objects(scene.mesh->objects.size());
    for (const uint32_t object : hiding.hidden.objects) objects[object] = true;
    setFlags(cutaway.hiddenObjects, std::move(objects));

    const size_t storey = hiding.storey.value_or(0);
    const bool isByElements = hiding.storey && catalogue.levels[storey].named >= 0;
    const bool hidesParts = isByElements || !hiding.isolated.empty() || !hiding.hidden.parts.empty();
    std::vector<bool> parts(hidesParts ? scene.partCount : 0);
    for (size_t i = 0; hidesParts && i < scene.surfaces.size(); ++i) {
        const Surface& surface = scene.surfaces[i];
        parts[surface.part] =
            hiding.hidden.parts.contains(surface.part) ||
            (hiding.isolated.empty() ? isByElements && catalogue.objects[surface.object].level != storey
                                     : !hiding.isolated.has(surface));
    }
    setFlags(cutaway.hiddenParts, std::move(parts));

    cutaway.box = hiding.box;
    if (!hiding.storey || isByElements || !hiding.isolated.empty()) return;
    const Box band = bandOfStorey(scene, catalogue, storey, 1 / metresToAUnit);
    cutaway.box = hiding.box ? band.clippedTo(*hiding.box) : band;
}

KeptHiding keptOf(const Hiding& hiding, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue) {
    KeptHiding kept{keysOfThings(hiding.hidden, keys), keysOfThings(hiding.isolated, keys)};
    if (hiding.storey) kept.storey = {catalogue.levels[*hiding.storey].name, *hiding.storey};
    if (hiding.box) kept.box = {scene.frame.toFile(hiding.box->low), scene.frame.toFile(hiding.box->high)};
    return kept;
}

Hiding hidingOf(const KeptHiding& kept, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue) {
    Hiding hiding{thingsOfKeys(kept.hidden, keys), thingsOfKeys(kept.isolated, keys)};
    for (size_t level = 0; kept.storey && level < catalogue.levels.size(); ++level) {
        // Its number tells apart storeys of one name.
        if (catalogue.levels[level].name == kept.storey->first && (!hiding.storey || level == kept.storey->second)) {
            hiding.storey = level;
        }
    }
    if (kept.box) hiding.box = boxBetween(scene.frame.toScene(kept.box->first), scene.frame.toScene(kept.box->second));
    return hiding;
}

std::string missingFrom(const KeptHiding& kept, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue) {
    const Hiding found = hidingOf(kept, scene, keys, catalogue);
    std::vector<std::string> missing;
    const auto count = [&](const std::vector<ThingKey>& all, const char* what) {
        const auto isGone = [&](const ThingKey& key) {
            return !(key.part < 0 ? keys.objectOf(key) : keys.partOf(key));
        };
        const auto first = std::ranges::find_if(all, isGone);
        if (first == all.end()) return;
        const auto gone = std::count_if(first, all.end(), isGone);
        missing.push_back(fmt::format("{} of the {} objects that it {} ({}{})", gone, all.size(), what,
                                      inQuotes(printable(first->object)), gone > 1 ? " and others" : ""));
    };
    count(kept.hidden, "hides");
    count(kept.isolated, "shows alone");
    if (kept.storey && !found.storey) missing.push_back("its storey " + inQuotes(kept.storey->first));
    return fmt::format("{}", fmt::join(missing, ", nor "));
}

std::optional<Plane> cutUnderLid(const Scene& scene, const Catalogue& catalogue, double metresToAUnit, size_t level) {
    constexpr double kMetresOverDoors = 2.2;
    const std::vector<Element>& elements = scene.mesh->facts.elements;
    for (size_t i = 0; i < elements.size(); ++i) {
        const std::string& kind = elements[i].predefinedType;
        if (catalogue.objects[i].level == level && (kind == "CEILING" || kind == "ROOF")) {
            return Plane{upDirection(scene), catalogue.levels[level].height + kMetresOverDoors / metresToAUnit};
        }
    }
    return std::nullopt;
}

}  // namespace bspwalk
