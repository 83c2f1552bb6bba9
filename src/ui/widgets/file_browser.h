#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/system/files.h"

namespace bspwalk {

// A dialog for choosing a file to open, or a name to save under.
class FileBrowser {
public:
    struct Request {
        std::string title;
        std::function<bool(const Path&)> lists;  // which files are shown
        std::function<void(const Path&)> onChosen;
        std::string suggestedName;  // for saving; empty for opening
    };

    void ask(Request request);
    void setFolder(const Path& folder);
    void draw();
    bool isOpen() const { return bool(request_.onChosen); }

private:
    struct Entry {
        bool isFile;
        std::string sortKey;
        Path path;
        std::string label;
    };

    void drawEntries();
    void accept(const Path& path);

    Request request_;
    Path folder_;
    std::vector<Entry> entries_;
    std::string typed_;
    std::string problem_;
    Path toReplace_;  // an existing file that the user has been asked about
    bool wantsFocus_ = false;
};

}  // namespace bspwalk
