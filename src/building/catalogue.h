#pragma once

#include "base/members.h"
#include "building/storeys.h"

namespace bspwalk {

// A Catalogue gives each object's name, kind and storey, from the file where that says and otherwise by a guess.
struct Catalogue {
    struct Entry {
        std::string name;
        std::string kind;  // such as Wall; with no types, the name without its number
        size_t level = 0;
        Box box;  // empty for an object that has no face
        double area = 0;
    };

    Catalogue() = default;
    Catalogue(const Scene& scene, double metresToAUnit);

    // Returns the highest level whose floor is not above this height, or the lowest level if there is none.
    size_t levelAt(double height) const;
    std::vector<double> heights() const;
    // Returns what levelNamed() finds the level by: its name or, if that is empty or shared, its number.
    std::string nameToAskFor(size_t level) const;
    // An object with over half of the model's area is no use to pick or hide, so its parts are taken singly.
    bool isMostOfTheModel(uint32_t object) const { return objects[object].area > 0.5 * area; }

    std::vector<Level> levels;
    std::vector<Entry> objects;
    std::vector<size_t> levelsOfRooms;
    double area = 0;

    BSPWALK_MEMBERS(Catalogue, levels, objects, levelsOfRooms, area)
};

}  // namespace bspwalk
