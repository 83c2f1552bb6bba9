#include "scene/thing_keys.h"

#include <algorithm>

#include "scene/objects.h"

namespace bspwalk {

ThingKeys::ThingKeys(const Scene& scene)
    : keys_(keysOfObjects(*scene.mesh)), objectOfPart_(scene.partCount), parts_(keys_.size()) {
    for (uint32_t object = 0; object < keys_.size(); ++object) objects_.emplace(keys_[object], object);
    for (const Surface& surface : scene.surfaces) objectOfPart_[surface.part] = surface.object;
    for (uint32_t part = 0; part < scene.partCount; ++part) parts_[objectOfPart_[part]].push_back(part);
}

ThingKey ThingKeys::ofPart(uint32_t part) const {
    const std::vector<uint32_t>& fellows = parts_[objectOfPart_[part]];
    return {keys_[objectOfPart_[part]], int(std::ranges::lower_bound(fellows, part) - fellows.begin())};
}

std::optional<uint32_t> ThingKeys::objectOf(const ThingKey& key) const {
    const auto found = objects_.find(key.object);
    return found == objects_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<uint32_t> ThingKeys::partOf(const ThingKey& key) const {
    const std::optional<uint32_t> object = objectOf(key);
    if (!object || key.part < 0 || key.part >= std::ssize(parts_[*object])) return std::nullopt;
    return parts_[*object][key.part];
}

}  // namespace bspwalk
