#include "workspace/exports.h"

#include <ctime>

#include "io/pictures/images.h"
#include "workspace/jobs/sweeping.h"
#include "workspace/model/last_view.h"
#include "workspace/opening.h"
#include "workspace/view/layout.h"

namespace bspwalk {

void saveDrawing(WorkspaceState& state, const Path& path) {
    const Document* document = state.shown();
    BSPWALK_ASSERT(document != nullptr && !state.exporting);
    Shot shot = shotOf(state, *document);
    shot.inspection.overdraw = false;
    state.exporting =
        Job(state.jobs, "Saving " + nameOf(path.filename()), WriteDrawing{path, document->view.built.model, shot});
}

void savePage(WorkspaceState& state, const Path& path) {
    BSPWALK_ASSERT(state.shown() != nullptr && !state.exporting);
    PageContents contents{state.shown()->name};
    if (const ModelDocument* model = state.shownModel()) {
        contents.scene = model->tree().scene;
        contents.notes = model->notes.value;
        contents.notes.place = model->sun.place;
        contents.notes.north = model->sun.north;
        contents.notes.lastView = lastViewOf(*model);
    } else {
        contents.plan = state.plan.value().plan;
    }
    state.exporting = Job(state.jobs, "Saving " + nameOf(path.filename()), WritePage{path, std::move(contents)});
}

void saveFigure(WorkspaceState& state, const Path& path, Figure figure) {
    BSPWALK_ASSERT(!state.exporting);
    state.exporting = Job(state.jobs, "Saving " + nameOf(path.filename()), WriteFigure{path, std::move(figure)});
}

void saveTable(WorkspaceState& state, const Path& path, const SweepState& sweep) {
    writeFile(path, csvOf(sweep.sweep, sweep.rows));
    tellOfSaving(state, path);
}

void tellOfSaving(WorkspaceState& state, const Path& path, const std::string& remark) {
    state.notices.tell(
        (state.host == Host::Browser ? "Downloaded " + nameOf(path.filename()) : "Saved " + nameOf(path)) +
        (remark.empty() ? "" : ". " + remark));
}

void updateExport(WorkspaceState& state) {
    const std::optional<JobResult> result = state.exporting.takeResult();
    if (!state.exporting && std::exchange(state.quitsAfterExport, false) && result &&
        std::holds_alternative<DrawingWritten>(*result)) {
        pursue(state, {Intent::Kind::Quit});
    }
    if (!result) return;
    if (const auto* failure = std::get_if<JobFailure>(&*result)) state.notices.failure = failure->message;
    if (const auto* written = std::get_if<DrawingWritten>(&*result)) {
        tellOfSaving(state, written->path, written->remark);
    }
}

void apply(WorkspaceState& state, const SaveScreenshot& action) {
    if (!std::exchange(state.wantsScreenshot, false)) return;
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
