#pragma once

#include <functional>

#include "ui/app.h"

namespace bspwalk {

// Changing what the window shows. Each asks first if a plan has unsaved work, and `then` runs once it is done.

void openSource(App& app, Source source, const std::function<void()>& then = {});
void openPlan(App& app, const Path& path, const std::function<void()>& then = {});
void openPath(App& app, const Path& path);
void browseForFile(App& app);
void cancelOpening(App& app);
void quit(App& app);
bool isOpenable(const Path& path);

// From the model to a plan of its current storey, or back.
void togglePlan(App& app);
// `make` runs in the background, and may add warnings. `path` is empty for a plan that is in no file.
void showPlan(App& app, const std::string& name, const Path& path,
              const std::function<Plan(Progress&, std::vector<std::string>&)>& make,
              const std::function<void()>& then = {});
void savePlan(App& app, bool askForName, const std::function<void()>& then = {});

}  // namespace bspwalk
