#include "scene/thing_keys.h"
#include "base/assertion.h"

#include <algorithm>
#include <unordered_map>

namespace bspwalk {

std::vector<std::string> keysOfObjects(const Mesh& mesh) {
    BSPWALK_ASSERT(mesh.facts.elements.empty() || mesh.facts.elements.size() == mesh.objects.size());
    std::vector<std::string> keys;
    keys.reserve(mesh.objects.size());
    std::unordered_map<std::string, size_t> uses;
    for (size_t object = 0; object < mesh.objects.size(); ++object) {
        const bool hasId = !mesh.facts.elements.empty() && !mesh.facts.elements[object].id.empty();
        const std::string& plain = hasId ? mesh.facts.elements[object].id : mesh.objects[object];
        std::string key = plain;
        for (size_t count = ++uses[plain]; count > 1;) {
            key = plain + "#" + std::to_string(count);
            if (uses.try_emplace(key, 1).second) break;
            count = ++uses[plain];
        }
        keys.push_back(std::move(key));
    }
    return keys;
}

ThingKeys::ThingKeys(const Scene& scene)
    : keys_(keysOfObjects(*scene.mesh)), objectOfPart_(scene.partCount), parts_(keys_.size()) {
    for (uint32_t object = 0; object < keys_.size(); ++object) objects_.emplace(keys_[object], object);
    // Releases before 0.3.0 cut long names short, and stored them so.
    constexpr size_t kEarlierLimit = 200;
    std::unordered_map<std::string, size_t> uses;
    for (uint32_t object = 0; object < keys_.size(); ++object) {
        const std::string& key = keys_[object];
        if (key.size() <= kEarlierLimit) continue;
        size_t length = kEarlierLimit;
        while (length > 0 && (uint8_t(key[length]) & 0xC0U) == 0x80) --length;
        const std::string cut = key.substr(0, length) + "...";
        const size_t count = ++uses[cut];
        objects_.emplace(count == 1 ? cut : cut + "#" + std::to_string(count), object);
    }
    for (const Surface& surface : scene.surfaces) objectOfPart_[surface.part] = surface.object;
    for (uint32_t part = 0; part < scene.partCount; ++part) parts_[objectOfPart_[part]].push_back(part);
}

ThingKey ThingKeys::ofPart(uint32_t part) const {
    BSPWALK_ASSERT(part < objectOfPart_.size());
    const std::vector<uint32_t>& links = parts_[objectOfPart_[part]];
    return {keys_[objectOfPart_[part]], int(std::ranges::lower_bound(links, part) - links.begin())};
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
