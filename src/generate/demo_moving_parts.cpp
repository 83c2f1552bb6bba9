#include "generate/demo_moving_parts.h"

#include <numbers>

#include "generate/shapes.h"

namespace bspwalk {
namespace {

// A flat box with a rim this wide all round, and a pane within that.
void addGlazedPanel(Mesh& mesh, const Box& panel, double rim, uint32_t material, uint32_t glass) {
    const int thin = greatestAxis(-panel.size());
    Box light = panel.grown(-rim);
    light.low[thin] = light.high[thin] = panel.centre()[thin];
    addRectangle(mesh, light, thin, true, glass);
    light.low[thin] -= 1;
    light.high[thin] += 1;
    addBox(mesh, panel, material, {&light, 1});
}

// Begins an object that follows these places, at these times.
void beginTravelling(Mesh& mesh, std::string name, std::vector<double> times, const std::vector<glm::dvec4>& places) {
    Animation& animation = mesh.animation;
    KeyTrack& track = animation.tracks.emplace_back(KeyTrack{KeyTrack::Kind::Spline, std::move(times)});
    for (const glm::dvec4& place : places) track.values.insert(track.values.end(), {{}, place, {}});
    animation.joints.emplace_back().tracks[Joint::Translation] = int(animation.tracks.size() - 1);
    animation.jointOfObject.resize(mesh.objects.size(), -1);
    animation.jointOfObject.push_back(int(animation.joints.size() - 1));
    mesh.objects.push_back(std::move(name));
}

}  // namespace

void addSwingDoor(Mesh& mesh, const Box& opening, bool opensHigh, bool handleIsHigh, const DemoFinishes& finishes) {
    constexpr double kLining = 0.05;
    const Vec3 size = opening.size();
    const int along = size.x > size.z ? 0 : 2;
    const double width = size[along];
    const double depth = size[2 - along];
    // From the hinge's end of the opening, and from the side that it opens to.
    const auto between = [&](const Vec3& a, const Vec3& b) {
        const auto placed = [&](const Vec3& own) {
            Vec3 point(0, opening.low.y + own.y, 0);
            point[along] = handleIsHigh ? opening.low[along] + own.x : opening.high[along] - own.x;
            point[2 - along] = opensHigh ? opening.high[2 - along] - own.z : opening.low[2 - along] + own.z;
            return point;
        };
        return boxBetween(placed(a), placed(b));
    };
    mesh.objects.emplace_back("Door");
    addBox(mesh, between({0, 0, 0}, {width, size.y, depth}), finishes.frame,
           std::array{between({kLining, -1, -1}, {width - kLining, size.y - kLining, 1})});
    const Vec3 sill(width - 0.45, 0.9, 0.022);
    const Vec3 head(width - 0.27, 2, 0.022);
    addBox(mesh, between({kLining, 0.01, 0}, {width - kLining, size.y - kLining - 0.005, 0.044}), finishes.leaf,
           std::array{between(sill - Vec3(0, 0, 1), head + Vec3(0, 0, 1))});
    addRectangle(mesh, between(sill, head), 2 - along, true, finishes.glass);
    addBox(mesh, between({width - 0.24, 1.04, -0.06}, {width - 0.1, 1.065, 0.104}), finishes.metal,
           std::array{between({width - 1, 0, -0.04}, {width - 0.125, 2, 0.084})});
}

void addSlidingDoors(Mesh& mesh, const Box& opening, const DemoFinishes& finishes) {
    mesh.objects.emplace_back("Sliding doors");
    const Vec3 middle = opening.centre();
    for (const double side : {-1.0, 1.0}) {
        addGlazedPanel(mesh,
                       boxBetween({middle.x + side * 0.003, opening.low.y + 0.01, middle.z - 0.02},
                                  {middle.x + side * opening.size().x / 2, opening.high.y, middle.z + 0.02}),
                       0.09, finishes.metal, finishes.glass);
    }
}

void addRevolvingEntrance(Mesh& mesh, const Box& opening, const DemoFinishes& finishes) {
    constexpr int kPanesToASide = 4;
    mesh.objects.emplace_back("Revolving door");
    const Vec3 axis(opening.centre().x, opening.low.y, opening.centre().z);
    const double radius = opening.size().x / 2;
    const Vec3 rise(0, opening.size().y - 0.25, 0);
    addTurned(mesh, axis + rise, std::array{Vec2(0, 0), Vec2(radius, 0), Vec2(radius, 0.25), Vec2(0, 0.25)}, 16,
              finishes.metal);
    for (const double side : {-1.0, 1.0}) {
        const auto onDrum = [&](int i) {
            const double angle = std::numbers::pi / 2 * (double(i) / kPanesToASide - 0.5);
            return axis + side * (radius - 0.01) * Vec3(std::cos(angle), 0, std::sin(angle));
        };
        for (int i = 0; i < kPanesToASide; ++i) {
            mesh.addPolygon(std::array{onDrum(i), onDrum(i + 1), onDrum(i + 1) + rise, onDrum(i) + rise},
                            finishes.glass);
        }
        for (const int along : {0, 2}) {
            const Vec3 out = side * unitVector(along);
            const Vec3 half = 0.015 * unitVector(2 - along);
            addGlazedPanel(mesh,
                           boxBetween(axis + 0.02 * out - half + Vec3(0, 0.02, 0),
                                      axis + (radius - 0.07) * out + half + rise - Vec3(0, 0.02, 0)),
                           0.06, finishes.leaf, finishes.glass);
        }
    }
}

void addGlassLift(Mesh& mesh, const Box& car, int storeys, double storeyHeight, const DemoFinishes& finishes) {
    constexpr double kSecondsWaiting = 6;
    constexpr double kSecondsToAFloor = 4;
    constexpr double kSecondsToAGate = 0.8;
    const auto arrival = [](int storey) { return storey * (kSecondsWaiting + kSecondsToAFloor); };
    std::vector<double> times;
    std::vector<glm::dvec4> places;
    for (int storey = 0; storey < storeys; ++storey) {
        times.insert(times.end(), {arrival(storey), arrival(storey) + kSecondsWaiting});
        places.resize(times.size(), {0, storey * storeyHeight, 0, 0});
    }
    times.push_back(times.back() + 0.75 * (storeys - 1) * kSecondsToAFloor);
    places.emplace_back(0);
    mesh.animation.isAmbient = true;
    beginTravelling(mesh, "Glass lift", times, places);
    const Box inside = car.grown(-0.06);
    std::array hollows{inside, inside, inside};
    for (const int axis : {0, 2}) {
        hollows[axis].low[axis] -= 1;
        hollows[axis].high[axis] += 1;
    }
    addBox(mesh, car, finishes.metal, hollows);
    addRectangle(
        mesh,
        boxBetween({car.low.x + 0.03, inside.low.y, inside.low.z}, {car.low.x + 0.03, inside.high.y, inside.high.z}), 0,
        false, finishes.glass);
    for (const double z : {car.low.z + 0.03, car.high.z - 0.03}) {
        addRectangle(mesh, boxBetween({inside.low.x, inside.low.y, z}, {inside.high.x, inside.high.y, z}), 2, true,
                     finishes.glass);
    }
    for (int storey = 1; storey < storeys; ++storey) {
        const double opens = arrival(storey);
        const double shuts = opens + kSecondsWaiting;
        const glm::dvec4 aside(0, 0, car.size().z, 0);
        beginTravelling(mesh, "Lift gate", {opens, opens + kSecondsToAGate, shuts - kSecondsToAGate, shuts},
                        {{}, aside, aside, {}});
        const Vec3 foot(car.high.x + 0.16, storey * storeyHeight + 0.03, car.low.z);
        addGlazedPanel(mesh, {foot, foot + Vec3(0.03, 1.05, car.size().z)}, 0.04, finishes.metal, finishes.glass);
    }
    mesh.objects.emplace_back("Lift guides");
    for (const double z : {car.low.z - 0.1, car.high.z + 0.02}) {
        const Vec3 foot(car.centre().x - 0.04, 0, z);
        addBox(mesh, {foot, foot + Vec3(0.08, (storeys - 1) * storeyHeight + car.high.y + 0.3, 0.08)}, finishes.metal);
    }
}

}  // namespace bspwalk
