// The program as the page runs it.
#include <emscripten/bind.h>

#include <algorithm>
#include "generate/demo.h"
#include "io/json/notes_json.h"
#include "io/model_file.h"
#include "plan/plan_algorithms.h"
#include "system/text.h"
#include "ui/viewer.h"
#include "web/host.h"
#include "web/page_window.h"
#include "web/worker_runner.h"
#include "workspace/files/file_dialogs.h"
#include "workspace/files/opening.h"

namespace bspwalk {
namespace {

using emscripten::val;

// `carried` tells of what an exported page holds, or is null.
Launch launchOf(const val& carried) {
    Launch launch{.source = sourceAt(kDemoName),
                  .first = {.isCarried = !carried.isNull()},
                  .keepOpen = true,
                  .host = Host::Browser};
    launch.recipe.options.allowsTangles = true;
    if (carried.isNull()) return launch;
    launch.source = {carried["isPlan"].as<bool>() ? Source::Kind::PlanFile : Source::Kind::SerialisedModel,
                     carried["name"].as<std::string>(), carried["path"].as<std::string>()};
    if (launch.source.isPlan()) {
        launch.first.planRecipe.algorithm = &kineticAlgorithm();
        return launch;
    }
    const ModelKey key{notesKeyOf(launch.source)};
    Stored<ModelNotes> notes = loadNotes(key);
    if (notes.value != ModelNotes() || notes.path.empty()) return launch;
    notes.value = readNotes(Json::parse(carried["notes"].as<std::string>()));
    save(notes, key);
    return launch;
}

// On a phone the panel would hide the building.
Stored<Settings> settingsFor(bool isNarrow, bool needsTools) {
    Stored<Settings> settings = loadSettings();
    if (isNarrow) settings.value.panelOpen = settings.known.panelOpen = false;
    // Neither a touch screen nor an exported page's visitor has the key that brings the tools back.
    if (needsTools) settings.value.panelsShown = settings.known.panelsShown = true;
    return settings;
}

std::vector<Path> pathsOf(const val& array) {
    const std::vector<std::string> names = emscripten::vecFromJSArray<std::string>(array);
    return {names.begin(), names.end()};
}

class Page {
public:
    Page(const val& carried, bool isNarrow, bool isForTouch)
        : window_(isForTouch),
          viewer_(launchOf(carried), settingsFor(isNarrow, isForTouch || !carried.isNull()), jobs_, window_) {}

    PageWindow* window() { return &window_; }

    // Returns the seconds until the next turn is due, if no input comes.
    double turn() {
        try {
            viewer_.turn(window_.takeNews());
        } catch (const std::exception& failure) {
            val::global("Error").new_(std::string(failure.what())).throw_();
        }
        answerFileDialog();
        const bool hasMenuOpen = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
        const Area stick =
            (hasMenuOpen ? std::nullopt : layoutOf(viewer_.state()).stick).value_or(Area{Vec2(0), Vec2(0)});
        host().call<void>("placeStick", stick.corner.x, stick.corner.y, stick.size.x);
        return window_.input().wantsFrame() ? 0 : viewer_.rest();
    }

    void open(const val& paths) {
        const std::vector<Path> files = pathsOf(paths);
        if (files.empty()) return;
        const Open request = openingOfDrop(files);
        latest_ = request.source;
        ask(request);
    }

    val pathsInUse() const {
        const WorkspaceState& state = viewer_.state();
        return val::array(std::vector<std::string>{state.model ? state.model->path : "",
                                                   state.plan ? state.plan->path : "", latest_.path});
    }

    // NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is bound as a method
    bool areSideFiles(const val& names) const {
        const std::vector<Path> files = pathsOf(names);
        return std::ranges::none_of(files, isOpenable) && std::ranges::any_of(files, isSideFile);
    }

    // Once these side files have been put beside the model. Only a missing buffer keeps a model from opening at all.
    void readAgain(const val& names) {
        const std::optional<ModelDocument>& model = viewer_.state().model;
        const bool hasBuffer =
            std::ranges::any_of(pathsOf(names), [](const Path& file) { return extensionOf(file) == ".bin"; });
        const bool isPending = !latest_.path.empty() && (!model || model->path != latest_.path);
        if (isPending && (hasBuffer || viewer_.state().opening || !model || !model->path.is_absolute())) {
            return ask(Open{latest_});
        }
        ask(Command::Reload);
    }

    void openCuts(const std::string& path) {
        ask(Command::OpenCuts);
        ask(ChooseFile{path});
    }
    void steer(double right, double up, double forward) {
        window_.hearStick({right, up, forward});
        window_.disturb();
    }
    void notify(const std::string& message) { ask(Notify{message}); }
    void disturb() { window_.disturb(); }
    void save() { viewer_.save(); }
    bool hasUnsavedWork() const { return viewer_.state().plan && viewer_.state().plan->hasUnsavedWork(); }
    bool isPointerOverInterface() const {
        return ImGui::GetCurrentContext() != nullptr && ImGui::GetIO().WantCaptureMouse;
    }

    void loseContext() {
        viewer_.dropGraphics();
        PageWindow::loseContext();
    }

private:
    void ask(Action action) {
        viewer_.queue(std::move(action));
        window_.disturb();
    }

    // What is saved is written to the current folder, from which the page downloads it. What is chosen comes later, as
    // if it were dropped.
    void answerFileDialog() {
        const std::optional<FileBrowser::Request> request = fileRequestOf(viewer_.state());
        if (!request) return;
        if (request->suggestedStem.empty()) {
            const std::optional<FileDialog> dialog = viewer_.state().fileDialog;
            host().call<void>("chooseFiles", dialog == FileDialog::OpenCuts, dialog == FileDialog::OpenFolder);
        }
        ask(ChooseFile{request->suggestedName()});
    }

    Source latest_;  // that was to be opened, whether or not it could be
    WorkerRunner jobs_;
    PageWindow window_;
    Viewer viewer_;
};

// A Page, or the words for why there can be none.
val startPage(const val& carried, bool isNarrow, bool isForTouch) {
    try {
        return val(std::make_shared<Page>(carried, isNarrow, isForTouch));
    } catch (const std::exception& failure) {
        return val(std::string(failure.what()));
    }
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
    emscripten::function("startPage", &startPage);
    emscripten::class_<PageWindow>("PageWindow")
        .function("hearMove", &PageWindow::hearMove)
        .function("hearButton", &PageWindow::hearButton)
        .function("hearWheel", &PageWindow::hearWheel)
        .function("hearKey", &PageWindow::hearKey)
        .function("hearTyping", &PageWindow::hearTyping)
        .function("learnKey", &PageWindow::learnKey)
        .function("regainContext", &PageWindow::regainContext);
    emscripten::class_<Page>("Page")
        .smart_ptr<std::shared_ptr<Page>>("SharedPage")
        .function("window", &Page::window, emscripten::allow_raw_pointers())
        .function("turn", &Page::turn)
        .function("open", &Page::open)
        .function("pathsInUse", &Page::pathsInUse)
        .function("areSideFiles", &Page::areSideFiles)
        .function("readAgain", &Page::readAgain)
        .function("openCuts", &Page::openCuts)
        .function("steer", &Page::steer)
        .function("notify", &Page::notify)
        .function("disturb", &Page::disturb)
        .function("save", &Page::save)
        .function("hasUnsavedWork", &Page::hasUnsavedWork)
        .function("loseContext", &Page::loseContext)
        .function("isPointerOverInterface", &Page::isPointerOverInterface);
}

}  // namespace bspwalk
