#include "scene/conventions.h"

#include <fmt/core.h>

#include "geometry/strays.h"
#include "scene/up_axis.h"

namespace bspwalk {

UpAxis believedVertical(const Scene& scene, Mesh& mesh) {
    if (!mesh.up) return guessUp(scene);
    if (!mesh.doubtedFile || mesh.up != UpAxis::Y) return *mesh.up;
    const Sideways verdict = judgeSideways(scene);
    if (verdict == Sideways::Surely) {
        mesh.warnings.push_back(*mesh.doubtedFile +
                                ": it lies on its side, so z is taken as its vertical; --up y keeps the format's");
        return UpAxis::Z;
    }
    if (verdict == Sideways::Perhaps) {
        mesh.warnings.push_back(*mesh.doubtedFile + ": it may be lying on its side; if so, --up z stands it up");
    }
    return UpAxis::Y;
}

// A tower may be 300 metres high, but most of its faces are then far smaller than a house's are in centimetres.
void checkUnit(const Scene& scene, Mesh& mesh) {
    constexpr double kLargestUsualFace = 100;
    const double height = scene.building.size()[int(scene.up)];
    if (!mesh.doubtedFile || !mesh.inMetres || height < kLowestInCentimetres) return;
    std::vector<double> areas;
    areas.reserve(scene.surfaces.size());
    for (const Surface& surface : scene.surfaces) areas.push_back(surface.area);
    if (height < kTallestInMetres && median(std::move(areas)) < kLargestUsualFace) return;
    mesh.inMetres = false;
    mesh.warnings.push_back(
        fmt::format("{}: in its format's metres it is {:.0f} high, so its unit is taken to be the {}",
                    *mesh.doubtedFile, height, height < kLowestInMillimetres ? "centimetre" : "millimetre"));
}

}  // namespace bspwalk
