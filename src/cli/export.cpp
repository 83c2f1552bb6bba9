#include <algorithm>

#include "cli/posing.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "io/gltf/glb_writer.h"
#include "io/json/plan_file.h"
#include "io/obj/obj_writer.h"
#include "io/page/page_writer.h"
#include "io/system/terminal.h"
#include "paint/tree_meshes.h"

namespace bspwalk {
namespace {

Mesh meshToExport(const Options& options, bool needsUnit) {
    std::shared_ptr<const Tree> tree = hasPlanExtension(options.input) ? buildInput(options) : nullptr;
    const std::shared_ptr<const Scene> scene = tree ? tree->scene : loadPosedInput(options);
    if (needsUnit) knownUnitOfInput(*scene, options);
    if (!tree && (options.exportsFragments || options.exportsCells)) tree = buildTreeOfInput(scene, options);
    Mesh mesh = workOnInput(options, [&](Progress& progress) {
        if (options.exportsCells) return meshOfCells(*tree, progress);
        return options.exportsFragments ? meshOfFragments(*tree) : meshOfFaces(*scene);
    });
    mesh.metresToAUnit = unitOfInput(*scene, options).known();
    return mesh;
}

void exportPage(const Options& options) {
    if (options.exportsFragments || options.exportsCells || options.doors > 0 || options.timeIsGiven ||
        !options.algorithm.empty() || options.build.given || options.scene.onlyOrthogonal) {
        throw UsageError("a page holds the whole model at rest and builds its own tree, so it takes no flag for those");
    }
    checkOutput(options);
    findWebViewer();  // before a long read
    PageContents contents{nameOf(Path(options.input).filename())};
    if (hasPlanExtension(options.input)) {
        contents.plan = std::make_shared<const Plan>(loadPlanInput(options));
    } else {
        contents.notes = notesOfInput(options);
        contents.notes.lastView.reset();
        contents.scene = loadPosedInput(uprightAsKept(options));
        contents.notes.metresToAUnit = unitOfInput(*contents.scene, options).known();
    }
    Progress unwatched;
    writePage(options.output, contents, unwatched);
    print({{"viewpoints", contents.notes.viewpoints.size()}, {"bytes", std::filesystem::file_size(options.output)}},
          options.json);
}

}  // namespace

void runExport(const Options& options) {
    const std::string extension = extensionOf(options.output);
    if (extension == ".html" || extension == ".htm") return exportPage(options);
    if (extension != ".obj" && extension != ".glb") throw UsageError("export writes .obj, .glb or .html files");
    if (options.exportsFragments && options.exportsCells) throw UsageError("choose one of --fragments and --cells");
    checkOutput(options);
    if (extension == ".obj") checkLibraryIsOurs(options.output);
    const Mesh mesh = meshToExport(options, extension == ".glb");
    if (extension == ".obj" && std::ranges::any_of(mesh.materials, &Material::glows)) {
        printWarning(nameOf(options.output) + ": emission is left out of an OBJ; a .glb keeps it");
    }
    (extension == ".obj" ? writeObj : writeGlb)(options.output, mesh);
    print({{"faces", mesh.polygons.size()}}, options.json);
}

}  // namespace bspwalk
