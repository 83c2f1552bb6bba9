#include "ui/exports.h"

#include <fmt/core.h>

#include <ctime>

#include "io/pictures/images.h"
#include "io/pictures/svg_writer.h"
#include "ui/actions.h"

namespace bspwalk {

void exportSvg(App& app) {
    const auto write = [&app](const Path& path) {
        Shot shot = app.pane().shot();
        shot.inspection.overdraw = false;
        const auto work = [&app, path, shot,
                           model = app.pane().displayed().whole()](Progress& progress) -> JobRunner::Finish {
            progress.begin("Writing polygons");
            writeSvg(path, model, shot);
            return [&app, path] { app.notices.tell("Saved " + nameOf(path)); };
        };
        app.chores.start("Saving " + nameOf(path.filename()), work,
                         [&app](const std::string& message) { app.notices.failure = message; });
    };
    app.browser.ask({"Save a drawing", [](const Path& path) { return extensionOf(path) == ".svg"; }, write,
                     Path(app.name()).stem().string() + ".svg"});
}

void saveScreenshot(App& app) {
    const std::time_t now = std::time(nullptr);
    std::array<char, 32> stamp{};
    std::strftime(stamp.data(), stamp.size(), "%Y%m%d-%H%M%S", std::localtime(&now));
    std::error_code ignored;
    Path path = fmt::format("bspwalk-{}.png", stamp.data());
    for (int copy = 2; std::filesystem::exists(path, ignored); ++copy) {
        path = fmt::format("bspwalk-{}-{}.png", stamp.data(), copy);
    }
    attempt(app, [&] {
        writePng(path, app.pane().picture().readColours());
        app.notices.tell("Saved " + nameOf(std::filesystem::absolute(path, ignored)));
    });
}

}  // namespace bspwalk
