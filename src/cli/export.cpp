#include <algorithm>

#include "cli/report.h"
#include "cli/subcommand.h"
#include "export/meshes/glb_writer.h"
#include "export/meshes/obj_writer.h"
#include "export/meshes/tree_meshes.h"
#include "export/page/page_writer.h"
#include "io/json/plan_file.h"
#include "system/terminal.h"

namespace bspwalk {
namespace {

class ExportCommand : public Subcommand {
public:
    Syntax syntax() override {
        const auto addFolder = [this](const std::string& folder) {
            std::error_code ignored;
            if (!std::filesystem::is_directory(folder, ignored)) throw Failure("a folder");
            input.loading.scene.foldersAllowed.push_back(folder);
        };
        const OptionList own{
            outputOption(output_, "A .obj, whose .mtl and textures go beside it, a .glb, or a .html").required(),
            switchOption("fragments", exportsFragments_, "Each fragment as a face, with its material and texture"),
            switchOption("cells", exportsCells_, "Each empty cell as a closed object"),
            {"with-files-from", Option::Kind::RepeatedWord, "FOLDER",
             "Take images from here too, besides the model's own folder", addFolder},
            switchOption("with-properties", withProperties_, "A page carries the objects' properties"),
            switchOption("with-hidden", withHidden_, "A page carries what its first view and every viewpoint hide"),
            overwriteOption(overwrites_)};
        return {"export",
                "Write the model, or its tree's fragments or cells, as a mesh; or a walkthrough as a web page",
                {"MODEL", kAModelOrPlan},
                own + inputOptions() + wholeTreeOptions(recipe_) + only(optionsOf(view_), {"time", "doors"}) +
                    jsonOption()};
    }

    void run() override;

private:
    Sharing sharing();
    Mesh meshToExport(bool needsUnit);
    void exportPage();

    RecipeOptions recipe_;
    View view_;
    std::optional<std::string> output_;
    bool exportsFragments_ = false;
    bool exportsCells_ = false;
    bool withProperties_ = false;
    bool withHidden_ = false;
    bool overwrites_ = false;
};

Sharing ExportCommand::sharing() {
    Sharing shared{{resolved(Path(input.path).parent_path())}, withProperties_, withHidden_};
    for (const std::string& folder : input.loading.scene.foldersAllowed) shared.folders.push_back(resolved(folder));
    return shared;
}

// The page opens on the whole building, without the objects that were hidden when the model was left.
std::optional<LastView> firstViewOfPage(const std::optional<LastView>& left) {
    const std::optional<KeptHiding> hiding = left ? left->viewpoint.view.hiding : std::nullopt;
    if (!hiding || hiding->hidden.empty()) return std::nullopt;
    return LastView{{.view = {.hiding = KeptHiding{hiding->hidden}}}, true};
}

Mesh ExportCommand::meshToExport(bool needsUnit) {
    const Recipe recipe = input.recipeFor(recipe_);
    std::shared_ptr<const Tree> tree = input.isPlan() ? input.loadTree(recipe, view_.time.value_or(0)) : nullptr;
    const std::shared_ptr<const Scene> scene = tree ? tree->scene : input.loadPosedModel(view_);
    if (needsUnit) input.requireUnit(*scene);
    if (!tree && (exportsFragments_ || exportsCells_)) tree = input.build(scene, recipe);
    Mesh mesh = input.work([&](Progress& progress) {
        if (exportsCells_) return meshOfCells(*tree, progress);
        return exportsFragments_ ? meshOfFragments(*tree) : meshOfFaces(*scene);
    });
    mesh.metresToAUnit = input.unitOf(*scene).known();
    return mesh;
}

void ExportCommand::exportPage() {
    if (exportsFragments_ || exportsCells_ || view_ != View() || recipe_.algorithm || !recipe_.treeFiles.empty() ||
        recipe_.optimum || input.loading.scene.onlyOrthogonal) {
        throw UsageError("a page holds the whole model at rest and builds its own tree, so it takes no flag for those");
    }
    input.reserveOutput(output_.value());
    findWebViewer();  // before a long read
    PageContents contents{nameOf(Path(input.path).filename())};
    if (input.isPlan()) {
        contents.plan = std::make_shared<const Plan>(input.loadPlan(0));
    } else {
        input.takesKeptVertical = true;
        contents.scene = input.loadModel();
        contents.notes = input.notes();
        contents.notes.lastView = firstViewOfPage(contents.notes.lastView);
        contents.sharing = sharing();

        contents.notes.metresToAUnit = input.unitOf(*contents.scene).known();
    }
    Progress unwatched;
    for (const std::string& warning : writePage(output_.value(), contents, unwatched)) {
        printWarning(nameOf(output_.value()) + ": " + warning);
    }
    print({{"viewpoints", contents.notes.viewpoints.size()}, {"bytes", std::filesystem::file_size(output_.value())}},
          json_);
}

void ExportCommand::run() {
    const std::string extension = extensionOf(output_.value());
    if (extension == ".html" || extension == ".htm") return exportPage();
    if (extension != ".obj" && extension != ".glb") throw UsageError("export writes .obj, .glb or .html files");
    if (exportsFragments_ && exportsCells_) throw UsageError("choose one of --fragments and --cells");
    input.reserveOutput(output_.value());
    if (withProperties_ || withHidden_) {
        throw UsageError("--with-properties and --with-hidden are for a page");
    }
    Mesh mesh = meshToExport(extension == ".glb");

    std::vector<std::string> warnings;
    aboutFile(input.path, [&] { keepOnlyWhatIsShared(mesh, sharing().folders, warnings); });
    for (const std::string& warning : warnings) printWarning(nameOf(output_.value()) + ": " + warning);
    if (extension == ".obj" && std::ranges::any_of(mesh.materials, &Material::isEmissive)) {
        printWarning(nameOf(output_.value()) + ": emission is left out of an OBJ; a .glb keeps it");
    }
    extension == ".obj" ? writeObj(output_.value(), mesh, input.filesRead(), overwrites_)
                        : writeGlb(output_.value(), mesh);
    print({{"faces", mesh.polygons.size()}}, json_);
}

}  // namespace

SubcommandPointer makeExportCommand() { return std::make_unique<ExportCommand>(); }

}  // namespace bspwalk
