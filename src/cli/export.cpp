#include <algorithm>

#include "cli/posing.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/gltf/glb_writer.h"
#include "io/json/plan_file.h"
#include "io/obj/obj_writer.h"
#include "io/system/terminal.h"
#include "paint/tree_meshes.h"

namespace bspwalk {
namespace {

Mesh meshToExport(const Options& options) {
    const bool isPlan = hasPlanExtension(options.input);
    if (!isPlan && !options.exportsFragments && !options.exportsCells) return meshOfFaces(*loadPosedInput(options));
    const std::shared_ptr<const Tree> tree =
        isPlan ? buildInput(options) : buildTreeOfInput(loadPosedInput(options), options);
    if (options.exportsFragments) return meshOfFragments(*tree);
    if (!options.exportsCells) return meshOfFaces(*tree->scene);
    return workOnInput(options, [&](Progress& progress) { return meshOfCells(*tree, progress); });
}

}  // namespace

void runExport(const Options& options) {
    const std::string extension = extensionOf(options.output);
    if (extension != ".obj" && extension != ".glb") throw UsageError("export writes .obj or .glb files");
    if (options.exportsFragments && options.exportsCells) throw UsageError("choose one of --fragments and --cells");
    checkOutput(options);
    if (extension == ".obj") checkLibraryIsOurs(options.output);
    const Mesh mesh = meshToExport(options);
    const auto needsGlb = [](const Material& material) { return material.emission != glm::vec3(0); };
    if (extension == ".obj" && std::ranges::any_of(mesh.materials, needsGlb)) {
        printWarning(nameOf(options.output) + ": emission is left out of an OBJ; a .glb keeps it");
    }
    (extension == ".obj" ? writeObj : writeGlb)(options.output, mesh);
    print({{"faces", mesh.polygons.size()}}, options.json);
}

}  // namespace bspwalk
