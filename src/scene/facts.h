#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "geometry/box.h"

// What a file says of its building besides shapes. Places and lengths are the file's own, as the mesh's are.
namespace bspwalk {

struct Property {
    std::string name;
    std::variant<std::monostate, bool, double, std::string> value;
    std::string unit;  // of its numbers, such as m or W/(m²·K)
};

struct PropertySet {
    std::string name;
    std::vector<Property> properties;
};

// An Element is the file's description of one object. Whatever the file does not say is empty.
struct Element {
    std::string id;
    std::string name;
    std::string type;  // such as IfcWallStandardCase
    std::string predefinedType;
    std::string operation;  // of a door, such as SINGLE_SWING_LEFT
    int storey = -1;        // in Facts::storeys
    std::vector<std::string> materials;
    std::vector<uint32_t> propertySets;  // in Facts::propertySets; a later one overrides an earlier of the same name
    Vec3 facing{0};     // a door's own +y: it swings that way, and its left and right are as seen that way
    uint64_t door = 0;  // a number that a door shares with the elements that it is made of; 0 for all else
};

struct Storey {
    std::string name;
    double elevation = 0;
    double floorRise = 0;  // the floor's height above `elevation`, where the datum is under the footings
    bool isGround = false;
};

struct Room {
    std::string id;
    std::string name;
    int storey = -1;
    double area = 0;  // in plan
    Box box;
    std::vector<std::array<Vec2, 3>> floor;  // triangles that cover it in plan, by the file's X and Y
    std::string number;
    std::vector<uint32_t> propertySets;  // indices in Facts::propertySets

    // Returns a label such as "1.01 Kitchen".
    std::string label() const { return number.empty() ? name : number + " " + name; }
};

struct Facts {
    std::vector<Element> elements;  // one for each of the mesh's objects, or none if the format has only names
    std::vector<PropertySet> propertySets;
    std::vector<Storey> storeys;  // lowest first
    std::vector<Room> rooms;
    std::optional<double> north;  // in degrees clockwise from +Y, as seen from above
    std::optional<Vec2> place;    // latitude and longitude, in degrees
    std::string project;          // the project's id
};

}  // namespace bspwalk
