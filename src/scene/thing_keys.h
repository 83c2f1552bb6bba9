#pragma once

#include <map>

#include "scene/scene.h"

namespace bspwalk {

// Returns a unique key for each object, which is the same when the file is read again: the file's own id, or else the
// object's name. An id or a name that repeats has a number appended from its second use on.
std::vector<std::string> keysOfObjects(const Mesh& mesh);

// Names an object, or one of its parts, in a way that lasts when the file is read again.
struct ThingKey {
    std::string object;  // see keysOfObjects()
    int part = -1;       // among that object's, in file order; -1 for the whole of it

    bool operator==(const ThingKey&) const = default;
};

class ThingKeys {
public:
    explicit ThingKeys(const Scene& scene);

    ThingKey ofObject(uint32_t object) const { return {keys_[object]}; }
    ThingKey ofPart(uint32_t part) const;
    // These return nothing if the model no longer has the object or part that the key names.
    std::optional<uint32_t> objectOf(const ThingKey& key) const;
    std::optional<uint32_t> partOf(const ThingKey& key) const;

    std::span<const uint32_t> partsOf(uint32_t object) const { return parts_[object]; }

private:
    std::vector<std::string> keys_;
    std::map<std::string, uint32_t> objects_;
    std::vector<uint32_t> objectOfPart_;
    std::vector<std::vector<uint32_t>> parts_;
};

}  // namespace bspwalk
