#pragma once

#include <functional>

#include "io/system/files.h"
#include "ui/job.h"
#include "ui/notices.h"
#include "ui/pane.h"
#include "ui/tree_cache.h"

namespace bspwalk {

// Where a scene comes from.
struct Source {
    std::string name;
    Path path;  // empty if it is generated
    std::function<std::shared_ptr<const Scene>(const SceneOptions&, Progress&)> load;
    SceneOptions options;
    Path identity;  // the path made absolute, by which it is remembered and watched

    Path notesKey() const { return identity.empty() ? Path(name) : identity; }
};

Source sourceAt(const Path& path, const SceneOptions& options = {});

// The open model and its tree. Loading and building go on in the background, and what is open stays until its
// successor is whole; a failure changes nothing but the notices.
class Workbench {
public:
    explicit Workbench(Notices& notices) : notices_(notices) {}

    // `onOpened` runs once the model is on screen.
    void open(const Source& source, const std::function<void()>& onOpened);
    void choose(const Recipe& recipe);
    void cancel();
    void poll() { jobs_.poll(); }

    bool isOpen() const { return !pane.empty(); }
    const Scene& scene() const { return pane.model().scene(); }
    const Source& source() const { return source_; }
    const Recipe& shown() const { return shown_; }
    const Recipe& wanted() const { return wanted_; }  // differs while a build is under way
    const JobRunner& jobs() const { return jobs_; }

    Pane pane;
    TreeCache cache;

private:
    void fail(const std::string& message);

    Notices& notices_;
    Source source_;
    Recipe shown_;
    Recipe wanted_;
    std::function<void()> reopen_;  // set while a model is being opened
    JobRunner jobs_;
};

std::shared_ptr<const PaintModel> cook(const std::shared_ptr<const Scene>& scene, const Recipe& recipe,
                                       Progress& progress);

}  // namespace bspwalk
