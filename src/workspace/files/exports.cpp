#include "workspace/files/exports.h"

#include <ctime>

#include "io/images/images.h"
#include "io/model_file.h"
#include "workspace/files/opening.h"
#include "workspace/model/last_view.h"
#include "workspace/view/shots.h"

namespace bspwalk {

namespace {

std::vector<Path> filesInUse(const WorkspaceState& state, bool isOfThePlan) {
    std::vector<Path> inputs;
    if (state.model) inputs = inputsOf(state.model->path, *state.model->scene().mesh);
    for (const std::shared_ptr<const GivenCuts>& given : state.trees) inputs.emplace_back(given->path);
    if (state.plan && !isOfThePlan) inputs.push_back(state.plan->path);
    return inputs;
}

std::vector<Path> foldersToShare(const ModelDocument& model) {
    return {model.shares.outsideFiles ? "/" : resolved(model.path.parent_path())};
}

}  // namespace

void checkSparesInputs(const WorkspaceState& state, const Path& output, bool isOfThePlan) {
    if (isSameFileAsAny(output, filesInUse(state, isOfThePlan))) {
        throw Failure(nameOf(output) + " is part of what is open, so it is not replaced. Choose another name.");
    }
}

void startExport(WorkspaceState& state, const Path& path, JobRequest request) {
    BSPWALK_ASSERT(!state.exporting);
    state.exporting = Job(state.jobs, "Saving " + nameOf(path.filename()), std::move(request));
}

void saveDrawing(WorkspaceState& state, const Path& path) {
    const Document* document = state.shown();
    BSPWALK_ASSERT(document != nullptr);
    Shot shot = shotOf(state, *document);
    shot.style.overdraw = false;
    shot.inspection.highlights = {.proposedCut = shot.inspection.highlights.proposedCut};
    startExport(state, path, WriteDrawing{path, document->view.built.model, shot});
}

void savePage(WorkspaceState& state, const Path& path) {
    BSPWALK_ASSERT(state.shown() != nullptr);
    PageContents contents{state.shown()->name};
    if (const ModelDocument* model = state.shownModel()) {
        contents.scene = model->tree().scene;
        contents.notes = model->notes.value;
        contents.notes.place = model->sun.place;
        contents.notes.north = model->sun.north;
        contents.notes.zone = model->sun.zone;
        contents.notes.lastView = lastViewOf(*model);
        contents.sharing = {foldersToShare(*model), model->shares.properties, model->shares.hidden};
    } else {
        contents.plan = state.plan.value().plan;
    }
    startExport(state, path, WritePage{path, std::move(contents)});
}

void saveTree(WorkspaceState& state, const Path& path) {
    startExport(
        state, path,
        WriteTree{path, state.shown()->view.built, state.plan ? std::optional(state.plan->pose.tree) : std::nullopt});
}

void saveMesh(WorkspaceState& state, const Path& path, WriteMesh::Of what) {
    const Document& document = *state.shown();
    const ModelDocument* model = state.shownModel();
    startExport(state, path,
                WriteMesh{path, what, document.view.built,
                          document.isUnitKnown ? std::optional(document.metresToAUnit) : std::nullopt,
                          model != nullptr ? foldersToShare(*model) : std::vector<Path>(), filesInUse(state, false)});
}

void saveText(WorkspaceState& state, const Path& path, std::string_view text) {
    writeFile(path, text);
    tellOfSaving(state, path);
}

void tellOfSaving(WorkspaceState& state, const Path& path, const std::string& remark) {
    state.notices.tell(
        (state.host == Host::Browser ? "Downloaded " + nameOf(path.filename()) : "Saved " + nameOf(path)) +
        (remark.empty() ? "" : ". " + remark));
}

void updateExport(WorkspaceState& state) {
    const std::optional<DrawingWritten> written = collect<DrawingWritten>(state, state.exporting);
    if (!state.exporting && std::exchange(state.quitsAfterExport, false) && written) {
        pursue(state, {Intent::Kind::Quit});
    }
    if (written) tellOfSaving(state, written->path, written->remark);
}

void apply(WorkspaceState& state, const SaveScreenshot& action) {
    if (!std::exchange(state.wantsScreenshot, false)) return;
    if (state.recording) return recordFrame(state, action.picture);
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "bspwalk-%Y%m%d-%H%M%S", std::localtime(&now));
    const std::string stem = stamp.data();
    std::error_code ignored;
    Path path = stem + ".png";
    for (int copy = 2; std::filesystem::exists(path, ignored); ++copy) {
        path = stem + "-" + std::to_string(copy) + ".png";
    }
    writePng(path, action.picture);
    tellOfSaving(state, std::filesystem::absolute(path, ignored));
}

}  // namespace bspwalk
