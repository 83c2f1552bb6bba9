#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// What a file dialog asks for.
struct FileRequest {
    std::string title;
    std::vector<std::string> extensions;  // the usual one first; none for every model and plan
    std::string suggestedStem;            // says what is saved; empty for opening

    std::string suggestedName() const { return suggestedStem.empty() ? "" : suggestedStem + extensions.at(0); }
    bool lists(const Path& path) const {
        return extensions.empty() ? isOpenable(path) : std::ranges::count(extensions, extensionOf(path)) > 0;
    }
    bool operator==(const FileRequest&) const = default;
};

// Returns the open file dialog's request, if there is one.
std::optional<FileRequest> fileRequestOf(const WorkspaceState& state);

void apply(WorkspaceState& state, const ChooseFile& action);

}  // namespace bspwalk
