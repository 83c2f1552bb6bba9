#pragma once

#include <optional>
#include <string>
#include <vector>

#include "system/files.h"
#include "workspace/files/file_dialogs.h"
#include "workspace/jobs/source.h"

namespace bspwalk {

// A dialog for choosing a file to open, or a name to save under.
class FileBrowser {
public:
    using Request = FileRequest;

    // Sets the folder in which the next request starts.
    void startIn(const Path& folder) { folder_ = folder; }
    // Called in each frame, with no request while none is open. Returns what was chosen, which is empty for Cancel.
    std::optional<Path> draw(const std::optional<Request>& request);

private:
    struct Entry {
        bool isFile;
        std::string sortKey;
        Path path;
        std::string label;
    };

    void setFolder(const Path& folder);
    std::optional<Path> drawContents();
    std::optional<Path> drawEntries();
    std::optional<Path> accept(const Path& path);

    Request request_;  // with no title while none is open
    Path folder_;
    std::vector<Entry> entries_;
    std::string typed_;
    std::string problem_;
    Path toReplace_;  // an existing file that the user has been asked about
    bool wantsFocus_ = false;
};

}  // namespace bspwalk
