#pragma once

#include "base/members.h"
#include "building/storeys.h"

namespace bspwalk {

// What each object of a model is and where it belongs, whether its file says so or that has to be guessed.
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

    // The highest whose floor is not above this height, or else the lowest.
    size_t levelAt(double height) const;
    std::vector<double> heights() const;
    // For levelNamed(): its name or, if that is not its alone, its number.
    std::string nameToAskFor(size_t level) const;
    // Such an object is no use to pick or hide, so its parts are taken singly.
    bool isMostOfTheModel(uint32_t object) const { return objects[object].area > 0.5 * area; }

    std::vector<Level> levels;
    std::vector<Entry> objects;
    std::vector<size_t> levelsOfRooms;
    double area = 0;

    BSPWALK_MEMBERS(Catalogue, levels, objects, levelsOfRooms, area)
};

}  // namespace bspwalk
