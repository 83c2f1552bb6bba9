#include <algorithm>

#include "cli/posing.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "export/meshes/glb_writer.h"
#include "export/meshes/obj_writer.h"
#include "export/meshes/tree_meshes.h"
#include "export/page/page_writer.h"
#include "io/json/plan_file.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

Sharing sharingOf(const Options& options) {
    Sharing sharing{{resolved(Path(options.input).parent_path())}, options.withProperties, options.withHidden};
    for (const std::string& folder : options.scene.foldersAllowed) sharing.folders.push_back(resolved(folder));
    return sharing;
}

// The page opens on the whole building, without the objects that were hidden when the model was left.
std::optional<LastView> firstViewOfPage(const std::optional<LastView>& left) {
    if (!left || !left->view.hiding || left->view.hiding->hidden.empty()) return std::nullopt;
    return LastView{{.hiding = KeptHiding{left->view.hiding->hidden}}, true};
}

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
        contents.scene = loadPosedInput(uprightAsKept(options));
        contents.notes = notesOfInput(options);
        contents.notes.lastView = firstViewOfPage(contents.notes.lastView);
        contents.sharing = sharingOf(options);

        contents.notes.metresToAUnit = unitOfInput(*contents.scene, options).known();
    }
    Progress unwatched;
    for (const std::string& warning : writePage(options.output, contents, unwatched)) {
        printWarning(nameOf(options.output) + ": " + warning);
    }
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
    if (options.withProperties || options.withHidden) {
        throw UsageError("--with-properties and --with-hidden are for a page");
    }
    Mesh mesh = meshToExport(options, extension == ".glb");
    const std::vector<Path> inputs = inputsOf(options, mesh);
    std::vector<std::string> warnings;
    aboutFile(options.input, [&] { keepOnlyWhatIsShared(mesh, sharingOf(options).folders, warnings); });
    for (const std::string& warning : warnings) printWarning(nameOf(options.output) + ": " + warning);
    if (extension == ".obj" && std::ranges::any_of(mesh.materials, &Material::glows)) {
        printWarning(nameOf(options.output) + ": emission is left out of an OBJ; a .glb keeps it");
    }
    extension == ".obj" ? writeObj(options.output, mesh, inputs, options.overwrites) : writeGlb(options.output, mesh);
    print({{"faces", mesh.polygons.size()}}, options.json);
}

}  // namespace bspwalk
