#pragma once

#include <set>

#include "building/catalogue.h"

namespace bspwalk {

// One line of the tree of storeys, rooms and objects.
struct ContentsRow {
    enum class Kind { Storey, Group, Room, Object };

    Kind kind;
    int depth;
    std::string label;
    size_t number = 0;              // of the storey, the room or the object
    std::vector<uint32_t> objects;  // of a storey or a group, or the object itself
    std::string key;                // by which a storey or a group is opened; empty for the rest
    bool isOpen = false;
};

// Returns the rows, highest storey first. `toggled` has the keys of rows that the user has opened or closed.
//
// With a search, only what has all of its words in its name, type or id is listed, by kind alone. Kinds that match the
// words come first, and start open.
std::vector<ContentsRow> listContents(const Scene& scene, const Catalogue& catalogue, const std::string& search,
                                      const std::set<std::string>& toggled);

// The keys to toggle so that an object is listed, with no search.
std::array<std::string, 2> keysAbove(const Catalogue& catalogue, uint32_t object);

}  // namespace bspwalk
