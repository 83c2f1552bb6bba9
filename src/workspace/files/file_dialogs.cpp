#include "workspace/files/file_dialogs.h"

#include "export/pictures/video_writer.h"
#include "system/text.h"
#include "workspace/files/exports.h"
#include "workspace/files/opening.h"
#include "workspace/jobs/sweeping.h"
#include "workspace/model/comparing.h"
#include "workspace/model/drawings.h"
#include "workspace/plan/top_figure.h"
#include "workspace/view/chart_figure.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

// A storey's name may hold anything, and a browser gives no chance to mend the file's.
std::string asPartOfAName(std::string_view words) {
    std::string part;
    for (const char letter : printable(words, 60)) {
        const bool isPlain = uint8_t(letter) >= 0x80 || std::isalnum(uint8_t(letter)) != 0;
        if (isPlain || !(part.empty() || part.ends_with('-'))) part += isPlain ? letter : '-';
    }
    return lowerCase(part.ends_with('-') ? part.substr(0, part.size() - 1) : part);
}

std::string subjectOfRecording(Recorded what, const std::string& algorithm) {
    return std::array<std::string, 5>{algorithm + " build", algorithm + " painting", "tour", "motion",
                                      "doors"}[size_t(what)];
}

}  // namespace

std::optional<FileRequest> fileRequestOf(const WorkspaceState& state) {
    using Extensions = std::vector<std::string>;
    if (!state.fileDialog) return std::nullopt;
    if (state.fileDialog == FileDialog::Open || state.fileDialog == FileDialog::OpenFolder) {
        return FileRequest{"Open a model or a plan"};
    }
    const Document& document = *state.shown();
    const std::string algorithm = Contender::of(document.view.built.recipe).name();
    const auto saving = [&](const char* title, const std::string& what, Extensions extensions) {
        return FileRequest{title, std::move(extensions),
                           Path(document.name).stem().string() + (what.empty() ? "" : "-" + asPartOfAName(what))};
    };
    // An OBJ is several files, which a browser would download one by one.
    const Extensions meshes = !document.isUnitKnown
                                  ? Extensions{".obj"}
                                  : (state.host == Host::Browser ? Extensions{".glb"} : Extensions{".obj", ".glb"});
    switch (*state.fileDialog) {
        case FileDialog::Open:
        case FileDialog::OpenFolder:
        case FileDialog::OpenCuts: return FileRequest{"Open a tree file", {".json"}};
        case FileDialog::SavePlan: return saving("Save the plan", "", {".json"});
        case FileDialog::SaveDrawing: return saving("Export the view", "view", {".svg"});
        case FileDialog::SaveTopView: return saving("Export the top view", algorithm + " top view", {".svg"});
        case FileDialog::SaveChart:
            return saving("Export the diagram or plot", showsPlot(state) ? "sweep" : algorithm + " diagram", {".svg"});
        case FileDialog::SaveTable: return saving("Export the sweep", "sweep", {".csv"});
        case FileDialog::SaveComparison: return saving("Export the comparison", "algorithms", {".csv"});
        case FileDialog::SavePdf:
            return saving("Export a drawing", subjectOfDrawing(state, state.model.value()), {".pdf"});
        case FileDialog::SaveSheetSvg:
            return saving("Export a drawing", subjectOfDrawing(state, state.model.value()), {".svg"});
        case FileDialog::SavePage: return saving("Export a web page", "walkthrough", {".html"});
        case FileDialog::SaveTree: return saving("Export the tree", algorithm + " tree", {".json"});
        case FileDialog::SaveMesh: return saving("Export the model", "mesh", meshes);
        case FileDialog::SaveFragments: return saving("Export the fragments", algorithm + " fragments", meshes);
        case FileDialog::SaveCells: return saving("Export the cells", algorithm + " cells", meshes);
        case FileDialog::SaveRecording: break;
    }
    return saving("Record a video", subjectOfRecording(state.toRecord, algorithm),
                  canWriteVideo() ? Extensions{".mp4", ".gif", ".webp"} : Extensions{".webp", ".mp4", ".gif"});
}

void apply(WorkspaceState& state, const ChooseFile& action) {
    const Path& path = action.path;
    const std::optional<FileDialog> dialog = std::exchange(state.fileDialog, std::nullopt);
    if (dialog && dialog != FileDialog::Open && dialog != FileDialog::OpenCuts) {
        checkSparesInputs(state, path, dialog == FileDialog::SavePlan);
    }
    if (dialog == FileDialog::SavePlan) {
        BSPWALK_ASSERT(state.plan.has_value());
        state.plan->saveTo = path;
        if (path.empty()) state.plan->afterSaving.reset();
    }
    if (!dialog || path.empty()) return;
    // What a dialog is about stays until it is answered.
    switch (*dialog) {
        case FileDialog::Open: return apply(state, Open{sourceAt(path)});
        case FileDialog::SaveDrawing: return saveDrawing(state, path);
        case FileDialog::SavePage: return savePage(state, path);
        case FileDialog::SavePdf:
        case FileDialog::SaveSheetSvg: return saveSheet(state, state.model.value(), path);
        case FileDialog::SaveTopView:
            return startExport(state, path, WriteFigure{path, topFigureOf(state, state.plan.value(), false)});
        case FileDialog::SaveChart:
            return startExport(state, path, WriteFigure{path, chartFigureOf(state, *state.shown())});
        case FileDialog::SaveTable:
            return saveText(state, path, csvOf(state.model.value().sweep.sweep, state.model.value().sweep.rows));
        case FileDialog::SaveComparison: return saveText(state, path, csvOf(state.model.value().comparison));
        case FileDialog::SaveTree: return saveTree(state, path);
        case FileDialog::SaveMesh: return saveMesh(state, path, WriteMesh::Of::Faces);
        case FileDialog::SaveFragments: return saveMesh(state, path, WriteMesh::Of::Fragments);
        case FileDialog::SaveCells: return saveMesh(state, path, WriteMesh::Of::Cells);
        case FileDialog::SaveRecording: return startRecording(state, path);
        case FileDialog::OpenCuts:
            state.model.value().readingCuts = Job(state.jobs, "Opening " + nameOf(path.filename()), ReadCuts{path});
            return;
        case FileDialog::OpenFolder:
        case FileDialog::SavePlan: return;
    }
}

}  // namespace bspwalk
