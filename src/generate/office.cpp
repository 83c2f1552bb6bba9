#include <cmath>

#include "generate/generators.h"
#include "generate/shapes.h"
#include "geometry/random.h"

namespace bspwalk {

// Storeys of bays, each a corridor with a room on either side. Walls are single rectangles that meet but never cross.
Mesh makeOffice(size_t count, uint64_t seed) {
    constexpr double kBay = 4;
    constexpr double kStoreyHeight = 3.2;
    constexpr double kRoomDepth = 5;
    constexpr double kHalfCorridor = 1.1;
    constexpr double kWing = 18;
    constexpr size_t kFacesToABay = 32;
    Mesh mesh;
    mesh.up = UpAxis::Y;
    const uint32_t plaster = mesh.addMaterial("Plaster", {0.92, 0.91, 0.88});
    const uint32_t facade = mesh.addMaterial("Facade", {0.72, 0.50, 0.38});
    const uint32_t slab = mesh.addMaterial("Slab", {0.62, 0.65, 0.68});
    const uint32_t glass = mesh.addMaterial("Glass", {0.45, 0.70, 0.88}, 0.3);
    const uint32_t wood = mesh.addMaterial("Wood", {0.75, 0.56, 0.33});
    const auto sheet = [&](const Vec3& a, const Vec3& b, uint32_t material) {
        addRectangle(mesh, boxBetween(a, b), greatestAxis(-glm::abs(a - b)), true, material);
    };

    const double bays = std::max(1.0, double(count) / kFacesToABay);
    const int storeys = std::max(1, int(std::round(0.8 * std::cbrt(bays))));
    const int wings = std::max(1, int(std::round(0.45 * std::cbrt(bays))));
    const int length = std::max(1, int(std::round(bays / (storeys * wings))));
    Random random(seed);
    const auto addRoom = [&](const Vec3& at, double side) {
        const Vec3 inner = at + Vec3(0, 0, side * kHalfCorridor);
        const Vec3 outer = inner + Vec3(0, 0, side * kRoomDepth);
        const double door = random.between(0.3, 2.6);
        sheet(inner, inner + Vec3(door, kStoreyHeight, 0), plaster);
        sheet(inner + Vec3(door, 2.1, 0), inner + Vec3(door + 1, kStoreyHeight, 0), plaster);
        sheet(inner + Vec3(door + 1, 0, 0), inner + Vec3(kBay, kStoreyHeight, 0), plaster);
        sheet(outer, outer + Vec3(0.5, kStoreyHeight, 0), facade);
        sheet(outer + Vec3(0.5, 0, 0), outer + Vec3(3.5, 0.9, 0), facade);
        sheet(outer + Vec3(0.5, 0.9, 0), outer + Vec3(3.5, 2.6, 0), glass);
        sheet(outer + Vec3(0.5, 2.6, 0), outer + Vec3(3.5, kStoreyHeight, 0), facade);
        sheet(outer + Vec3(3.5, 0, 0), outer + Vec3(kBay, kStoreyHeight, 0), facade);
        if (at.x > 0) sheet(inner, outer + Vec3(0, kStoreyHeight, 0), plaster);
        const double deskDepth = side * random.between(1.5, 3.5);
        const Vec3 desk = inner + Vec3(random.between(0.3, 2), 0, deskDepth);
        sheet(desk + Vec3(0, 0.75, 0), desk + Vec3(1.6, 0.75, 0.8), wood);
        for (const double x : {0.05, 1.55}) sheet(desk + Vec3(x, 0, 0), desk + Vec3(x, 0.75, 0.8), wood);
        const double shelfDepth = side * random.between(0.8, 2);
        const Vec3 shelf = inner + Vec3(0.05, random.between(1.2, 1.8), shelfDepth);
        for (const double y : {0.0, 0.35, 0.7}) sheet(shelf + Vec3(0, y, 0), shelf + Vec3(0.3, y, side * 1.5), wood);
        sheet(shelf + Vec3(0, 0, side * 1.5), shelf + Vec3(0.3, 0.7, side * 1.5), wood);
    };
    for (int wing = 0; wing < wings; ++wing) {
        const Vec3 across(0, 0, kHalfCorridor + kRoomDepth);
        const Vec3 along(length * kBay, 0, 0);
        for (int storey = 0; storey <= storeys; ++storey) {
            mesh.objects.push_back("Wing " + std::to_string(wing + 1) + ", storey " + std::to_string(storey));
            const Vec3 origin(0, storey * kStoreyHeight, wing * kWing);
            sheet(origin - across, origin + along + across, slab);
            if (storey == storeys) break;
            for (const Vec3& end : {origin, origin + along}) {
                sheet(end - across, end + across + Vec3(0, kStoreyHeight, 0), facade);
            }
            for (int bay = 0; bay < length; ++bay) {
                for (const double side : {-1.0, 1.0}) addRoom(origin + Vec3(bay * kBay, 0, 0), side);
            }
        }
    }
    return mesh;
}

}  // namespace bspwalk
