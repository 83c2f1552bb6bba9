#include "generate/demo.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "generate/demo_moving_parts.h"
#include "generate/shapes.h"

namespace bspwalk {
namespace {

constexpr int kStoreys = 3;
constexpr double kStorey = 3.6;
constexpr double kSlab = 0.3;
constexpr double kRoom = kStorey - kSlab;
constexpr double kRoof = kStoreys * kStorey;
// Half-widths, outward from the middle: the atrium, the gallery round it, and the outer wall's inner side.
constexpr Vec2 kAtrium{6, 4};
constexpr Vec2 kGallery{8.4, 6.4};
constexpr Vec2 kInside{14.7, 10.7};
constexpr double kOuterWall = 0.3;
constexpr double kInnerWall = 0.15;
constexpr Box kLiftCar{{4.3, -0.04, -1.5}, {5.97, 2.35, 0.1}};

class Demo {
public:
    Mesh build() {
        mesh_.up = UpAxis::Y;
        mesh_.metresToAUnit = 1;
        mesh_.facts.north = 0;
        addGrounds();
        for (int storey = 0; storey < kStoreys; ++storey) {
            addFloor(storey);
            addFacades(storey);
            addRooms(storey);
            if (storey > 0) addBalustrades(storey);
        }
        addCurtainWall();
        addRoof();
        addStairs();
        addColumns();
        addArt();
        addGlassLift(mesh_, kLiftCar, kStoreys, kStorey, finishes_);
        return std::move(mesh_);
    }

private:
    void begin(std::string name) { mesh_.objects.push_back(std::move(name)); }
    void box(const Vec3& a, const Vec3& b, uint32_t material, std::span<const Box> holes = {}) {
        addBox(mesh_, boxBetween(a, b), material, holes);
    }
    void pane(const Vec3& a, const Vec3& b, uint32_t material) {
        addRectangle(mesh_, boxBetween(a, b), a.x == b.x ? 0 : (a.z == b.z ? 2 : 1), true, material);
    }

    void addTree(const Vec3& foot, double size) {
        begin("Tree");
        addTurned(mesh_, foot, std::array{Vec2(0.05, 0) * size, Vec2(0.035, 0.6) * size}, 6, oak_);
        std::array crown{Vec2(0, 0.55),    Vec2(0.3, 0.66), Vec2(0.43, 0.92),
                         Vec2(0.38, 1.22), Vec2(0.2, 1.46), Vec2(0, 1.54)};
        for (Vec2& level : crown) level *= size;
        addTurned(mesh_, foot, crown, 11, leaves_);
    }

    void addGrounds() {
        begin("Lawn");
        const Box plot = boxBetween({-15, -1, -11}, {15, 1, 11});
        const Box forecourt = boxBetween({-7, -1, 11}, {7, 1, 17});
        box({-20, -0.5, -14}, {20, -0.05, 17}, grass_, std::array{plot, forecourt});
        begin("Forecourt");
        box({-7, -0.5, 11}, {7, 0, 17}, paving_);
        for (const Vec2& at : {Vec2(-17.4, 13.6), Vec2(-11, 14.6), Vec2(17.6, -8)}) addTree({at.x, -0.05, at.y}, 3.2);
        for (const double x : {-5.5, 5.5}) addBench({x, 0, 14.5}, {0.25, 1.2});
    }

    void addBench(const Vec3& at, const Vec2& half) {
        begin("Bench");
        const Vec3 reach(half.x, 0, half.y);
        const Vec3 gap = half.x > half.y ? Vec3(half.x - 0.1, 0.38, 9) : Vec3(9, 0.38, half.y - 0.1);
        box(at - reach, at + reach + Vec3(0, 0.45, 0), oak_, std::array{Box{at - gap, at + gap}});
    }

    void addFloor(int storey) {
        begin(fmt::format("Floor {}", storey));
        const double y = storey * kStorey;
        if (storey == 0) return box({-15, -0.5, -11}, {15, 0, 11}, stone_);
        const std::array voids{boxBetween({-kAtrium.x, 0, -kAtrium.y}, {kAtrium.x, kRoof, kAtrium.y}),
                               boxBetween({-kAtrium.x, 0, kGallery.y}, {kAtrium.x, kRoof, 12})};
        box({-15.1, y - kSlab, -11.1}, {15.1, y - 0.02, 11.1}, plaster_, voids);
        box({-kInside.x, y - 0.02, -kInside.y}, {kInside.x, y, kInside.y}, storey == 1 ? boards_ : carpet_, voids);
    }

    // An outer wall along x (axis 0) or z (axis 2), standing at `at` on the other axis, with evenly spaced windows.
    void addFacade(int storey, int axis, double at, double from, double to, int windows) {
        const double foot = storey == 0 ? 0 : storey * kStorey - 0.02;
        const double y = storey * kStorey;
        const auto point = [&](double along, double height, double out) {
            const double across = at + (at > 0 ? out : -out);
            return axis == 0 ? Vec3(along, height, across) : Vec3(across, height, along);
        };
        std::vector<Box> openings;
        for (int i = 0; i < windows; ++i) {
            const double middle = from + (to - from) * (i + 0.5) / windows;
            openings.push_back(boxBetween(point(middle - 1.3, y + 0.8, -1), point(middle + 1.3, y + 2.8, 1)));
            begin("Window");
            const Box light = boxBetween(point(middle - 1.22, y + 0.88, -1), point(middle + 1.22, y + 2.72, 1));
            box(point(middle - 1.3, y + 0.8, 0.1), point(middle + 1.3, y + 2.8, 0.18), steel_, {&light, 1});
            pane(point(middle - 1.22, y + 0.88, 0.14), point(middle + 1.22, y + 2.72, 0.14), glazing_);
        }
        begin("Outer wall");
        const size_t first = mesh_.polygons.size();
        box(point(from, foot, 0), point(to, y + kRoom, kOuterWall), brick_, openings);
        for (Mesh::Polygon& polygon : std::span(mesh_.polygons).subspan(first)) {
            const Vec3 middle = (mesh_.positions[polygon.firstCorner] + mesh_.positions[polygon.firstCorner + 2]) / 2.0;
            if (middle[2 - axis] == at) polygon.material = plaster_;
        }
    }

    void addFacades(int storey) {
        addFacade(storey, 0, -kInside.y, -15, 15, 7);
        for (const double side : {-1.0, 1.0}) {
            addFacade(storey, 2, side * kInside.x, -kInside.y, kInside.y, 5);
            addFacade(storey, 0, kInside.y, side * kAtrium.x, side * 15, 2);
        }
    }

    // A partition between two points of the plan, with doorways centred at the given places along it. Those
    // of the ground floor have doors.
    void addPartition(int storey, const Vec2& from, const Vec2& to, std::initializer_list<double> doors,
                      uint32_t material) {
        begin("Partition");
        const double y = storey * kStorey;
        const Box wall = boxBetween({from.x, y, from.y}, {to.x, y + kRoom, to.y});
        const int axis = wall.size().x > wall.size().z ? 0 : 2;
        std::vector<Box> doorways;
        for (const double middle : doors) {
            Box& doorway = doorways.emplace_back(wall.grown(1));
            doorway.low[axis] = middle - 0.6;
            doorway.high[axis] = middle + 0.6;
            doorway.high.y = y + 2.3;
        }
        addBox(mesh_, wall, material, doorways);
        for (const Box& doorway : std::span(doorways).first(storey == 0 ? doorways.size() : 0)) {
            addSwingDoor(mesh_, doorway.clippedTo(wall), wall.centre()[2 - axis] > 0, doorway.centre()[axis] < 0,
                         finishes_);
        }
    }

    void addDesk(const Vec3& at, int storey) {
        begin("Desk");
        const Box kneeHole{at + Vec3(-0.85, -1, -1), at + Vec3(0.85, 0.7, 1)};
        box(at + Vec3(-0.9, 0, -0.4), at + Vec3(0.9, 0.75, 0.4), oak_, {&kneeHole, 1});
        begin("Chair");
        const Box lap{at + Vec3(-1, 0.45, 0), at + Vec3(1, 1, 1.05)};
        box(at + Vec3(-0.25, 0, 0.6), at + Vec3(0.25, 0.9, 1.12), accents_[storey], {&lap, 1});
    }

    void addRooms(int storey) {
        const Vec2 behind = kGallery + kInnerWall;
        addPartition(storey, {-kInside.x, -behind.y}, {kInside.x, -kGallery.y}, {-10.5, -4.3, 0, 4.3, 10.5},
                     accents_[storey]);
        for (const double side : {-1.0, 1.0}) {
            for (const double x : {2.1, 6.4}) {
                addPartition(storey, {side * x, -kInside.y}, {side * (x + kInnerWall), -behind.y}, {}, plaster_);
            }
            addPartition(storey, {side * kGallery.x, -kGallery.y}, {side * behind.x, kGallery.y}, {-4.2, 0, 4.2},
                         plaster_);
            addPartition(storey, {side * behind.x, 2.1}, {side * kInside.x, 2.1 + kInnerWall}, {}, plaster_);
            addPartition(storey, {side * kAtrium.x, kGallery.y}, {side * kInside.x, behind.y}, {side * 7.3}, plaster_);
            addPartition(storey, {side * kAtrium.x, behind.y}, {side * (kAtrium.x + kInnerWall), kInside.y}, {},
                         plaster_);
            for (const Vec2& at : {Vec2(4.3, -9.4), Vec2(11, -9.4), Vec2(12, -2.5), Vec2(12, 3.8), Vec2(11, 8.4)}) {
                addDesk({side * at.x, storey * kStorey, at.y}, storey);
            }
        }
    }

    // Glass with a rail on top, between two points on the floor.
    void addRailing(const Vec3& from, const Vec3& to) {
        begin("Balustrade");
        const Vec3 rise(0, 1.05, 0);
        mesh_.addPolygon(std::array{from, to, to + rise, from + rise}, balustrade_);
        addBeam(mesh_, from + rise + Vec3(0, 0.03, 0), to + rise + Vec3(0, 0.03, 0), {0, 1, 0}, 0.06, 0.08, oak_);
    }

    // The gaps are where the stairs and the lift arrive and leave.
    void addBalustrades(int storey) {
        const double y = storey * kStorey;
        const Vec2 edge = kAtrium + 0.06;
        addRailing({storey == 2 ? -4.5 : -edge.x, y, -edge.y}, {edge.x, y, -edge.y});
        addRailing({storey == 1 ? -4.5 : -edge.x, y, edge.y}, {edge.x, y, edge.y});
        addRailing({-edge.x, y, -edge.y}, {-edge.x, y, edge.y});
        addRailing({edge.x, y, storey == 1 ? -2.5 : -edge.y}, {edge.x, y, kLiftCar.low.z});
        addRailing({edge.x, y, kLiftCar.high.z}, {edge.x, y, edge.y});
        addRailing({-kAtrium.x, y, kGallery.y - 0.06}, {kAtrium.x, y, kGallery.y - 0.06});
    }

    void addFlight(const Vec3& foot, const Vec3& along, const Vec3& width) {
        constexpr int kSteps = 20;
        constexpr double kGoing = 0.28;
        const Vec3 step = along * kGoing + Vec3(0, kStorey / kSteps, 0);
        begin("Stair");
        for (int i = 1; i <= kSteps; ++i) {
            const Vec3 back = foot + step * double(i);
            box(back - along * kGoing - Vec3(0, 0.07, 0), back + width, oak_);
        }
        const Vec3 head = foot + step * double(kSteps);
        addBeam(mesh_, foot + width / 2.0 - Vec3(0, 0.2, 0), head + width / 2.0 - Vec3(0, 0.2, 0), {0, 1, 0}, 0.24, 0.3,
                steel_);
        for (const double share : {0.03, 0.97}) addRailing(foot + width * share, head + width * share);
    }

    void addStairs() {
        addFlight({0.4, 0, -kAtrium.y}, {1, 0, 0}, {0, 0, 1.5});
        addFlight({-kAtrium.x, kStorey, kAtrium.y}, {0, 0, -1}, {1.5, 0, 0});
        begin("Landing");
        box({-kAtrium.x, 2 * kStorey - 0.2, -kAtrium.y}, {-4.5, 2 * kStorey, -1.6}, oak_);
        addRailing({-4.545, 2 * kStorey, -1.6}, {-4.545, 2 * kStorey, -kAtrium.y});
    }

    void addColumns() {
        for (int storey = 0; storey < kStoreys; ++storey) {
            for (const double x : {-6.45, -2.15, 2.15, 6.45}) {
                for (const double z : {-4.45, 4.45}) {
                    begin("Column");
                    addTurned(mesh_, {x, storey * kStorey, z}, std::array{Vec2(0.2, 0), Vec2(0.2, kRoom)}, 12,
                              plaster_);
                }
            }
        }
    }

    void addCurtainWall() {
        constexpr double kZ = 10.85;
        constexpr double kTop = kRoof - kSlab;
        const std::array<double, 5> levels{0, 2.7, 5.3, 7.9, kTop};
        std::vector<Box> lights;
        begin("Curtain wall glass");
        for (int bay = 0; bay < 5; ++bay) {
            for (size_t row = 0; row + 1 < levels.size(); ++row) {
                const bool entrance = (bay == 2 || bay == 3) && row == 0;
                const Vec3 low(-5.95 + 2.4 * bay, entrance ? -1 : levels[row] + 0.05, kZ);
                const Vec3 high(low.x + 2.3, levels[row + 1] - 0.05, kZ);
                lights.push_back({low - Vec3(0, 0, 1), high + Vec3(0, 0, 1)});
                if (!entrance) pane(low, high, glazing_);
            }
        }
        begin("Curtain wall frame");
        box({-kAtrium.x, 0, kZ - 0.1}, {kAtrium.x, kTop, kZ + 0.1}, steel_, lights);
        begin("Canopy");
        box({-1.6, 2.75, kZ + 0.1}, {4, 2.9, 13.2}, plaster_);
        addSlidingDoors(mesh_, {{-1.15, 0, kZ - 0.09}, {1.15, 2.65, kZ - 0.03}}, finishes_);
        addRevolvingEntrance(mesh_, {{1.25, 0, kZ - 0.1}, {3.55, 2.65, kZ + 0.1}}, finishes_);
    }

    void addRoof() {
        constexpr double kKerb = kRoof + 0.4;
        constexpr double kRidge = kKerb + 2.4;
        const Box opening = boxBetween({-kAtrium.x, 0, -kAtrium.y}, {kAtrium.x, 99, kAtrium.y});
        const Box deck = boxBetween({-14.8, kRoof, -10.8}, {14.8, 99, 10.8});
        begin("Roof");
        box({-15.1, kRoof - kSlab, -11.1}, {15.1, kKerb, 11.1}, plaster_, std::array{opening, deck});
        box({-14.8, kRoof, -10.8}, {14.8, kRoof + 0.05, 10.8}, paving_, std::array{opening.grown(0.2)});
        box({-kAtrium.x - 0.2, kRoof, -kAtrium.y - 0.2}, {kAtrium.x + 0.2, kKerb, kAtrium.y + 0.2}, plaster_,
            {&opening, 1});
        begin("Skylight");
        const auto ridge = [&](double x) { return Vec3(x, kRidge, 0); };
        const auto eave = [&](double x, double side) { return Vec3(x, kKerb, side * kAtrium.y); };
        for (const double side : {-1.0, 1.0}) {
            const double x = side * kAtrium.x;
            mesh_.addPolygon(std::array{eave(-x, side), eave(x, side), ridge(x), ridge(-x)}, skylight_);
            mesh_.addPolygon(std::array{eave(x, side), eave(x, -side), ridge(x)}, skylight_);
            for (int rafter = -3; rafter <= 3; ++rafter) {
                addBeam(mesh_, eave(2 * rafter, side), ridge(2 * rafter), {0, 1, 0}, 0.16, 0.09, steel_);
            }
        }
        addBeam(mesh_, ridge(-kAtrium.x), ridge(kAtrium.x), {0, 1, 0}, 0.22, 0.14, steel_);
    }

    void addArt() {
        // Each beam passes in front of the next, so no order of whole faces paints them.
        const Vec3 centre(0.6, 6.4, 0.4);
        const auto corner = [&](int i) {
            const double angle = 2 * std::numbers::pi * i / 3;
            return centre + 1.9 * Vec3(std::sin(angle), std::cos(angle), 0);
        };
        const std::array<glm::vec3, 3> paints{{{0.86, 0.22, 0.18}, {0.98, 0.76, 0.15}, {0.13, 0.42, 0.80}}};
        const std::array<glm::vec3, 3> tints{{{1.0, 0.68, 0.1}, {0.9, 0.2, 0.5}, {0.1, 0.55, 0.95}}};
        for (int i = 0; i < 3; ++i) {
            begin(fmt::format("Cycle beam {}", i + 1));
            const Vec3 from = corner(i) + Vec3(0, 0, 0.2);
            const Vec3 to = corner(i + 1) - Vec3(0, 0, 0.2);
            addBeam(mesh_, glm::mix(from, to, -0.25), glm::mix(from, to, 1.25), {0, 0, 1}, 0.26, 0.34,
                    mesh_.addMaterial(fmt::format("Beam paint {}", i + 1), paints[i]));

            begin(fmt::format("Tinted pane {}", i + 1));
            const Vec3 foot(-3.6 + 0.8 * i, 0, 2.4 - 1.1 * i);
            pane(foot + Vec3(0, 0.1, 0), foot + Vec3(2, 2.3 + 0.3 * i, 0),
                 mesh_.addMaterial(fmt::format("Tinted glass {}", i + 1), tints[i], 0.45));
            box(foot - Vec3(0.05, 0, 0.08), foot + Vec3(2.05, 0.1, 0.08), steel_);
        }
        begin("Hanger");
        box(corner(0) - Vec3(0.012, 0, 0.012), {centre.x + 0.012, kRoof + 2.5, centre.z + 0.012}, steel_);
        begin("Planter");
        box({2.8, 0, 0.8}, {4.4, 0.5, 2.4}, paving_);
        addTree({3.6, 0.5, 1.6}, 2.1);
        for (const double x : {-4.2, 4.2}) addBench({x, 0, 8.6}, {1.2, 0.25});
    }

    Mesh mesh_;
    const uint32_t plaster_ = mesh_.addMaterial("Plaster", {0.95, 0.94, 0.91});
    const uint32_t brick_ = mesh_.addMaterial("Brick", {0.76, 0.45, 0.33});
    const uint32_t stone_ = mesh_.addMaterial("Limestone", {0.80, 0.76, 0.68});
    const uint32_t boards_ = mesh_.addMaterial("Floorboards", {0.78, 0.64, 0.46});
    const uint32_t carpet_ = mesh_.addMaterial("Carpet", {0.50, 0.56, 0.62});
    const uint32_t oak_ = mesh_.addMaterial("Oak", {0.70, 0.50, 0.29});
    const uint32_t steel_ = mesh_.addMaterial("Steel", {0.22, 0.24, 0.27});
    const uint32_t paving_ = mesh_.addMaterial("Paving", {0.66, 0.65, 0.63});
    const uint32_t grass_ = mesh_.addMaterial("Grass", {0.47, 0.60, 0.35});
    const uint32_t leaves_ = mesh_.addMaterial("Leaves", {0.33, 0.53, 0.28});
    const uint32_t glazing_ = mesh_.addMaterial("Glazing", {0.45, 0.70, 0.88}, 0.28);
    const uint32_t skylight_ = mesh_.addMaterial("Skylight glass", {0.50, 0.75, 0.95}, 0.35);
    const uint32_t balustrade_ = mesh_.addMaterial("Balustrade glass", {0.30, 0.78, 0.70}, 0.3);
    const DemoFinishes finishes_{steel_, oak_, steel_, glazing_};
    const std::array<uint32_t, kStoreys> accents_{mesh_.addMaterial("Ochre", {0.93, 0.74, 0.38}),
                                                  mesh_.addMaterial("Sage", {0.58, 0.72, 0.60}),
                                                  mesh_.addMaterial("Coral", {0.91, 0.56, 0.47})};
};

}  // namespace

Mesh makeDemoBuilding() { return Demo().build(); }

}  // namespace bspwalk
