#include "ui/widgets/file_browser.h"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "system/text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

Path homeFolder() {
    const char* home = std::getenv("HOME");
    return home != nullptr ? home : "/";
}

}  // namespace

void FileBrowser::setFolder(const Path& folder) {
    std::error_code error;
    const Path absolute = fs::weakly_canonical(fs::absolute(folder, error), error);
    std::vector<Entry> entries;
    for (fs::directory_iterator at(absolute, error), end; !error && at != end; at.increment(error)) {
        std::error_code ignored;
        const bool isFile = !at->is_directory(ignored);
        const std::string name = nameOf(at->path().filename());
        if (name.starts_with('.') || (isFile && !request_.lists(at->path()))) continue;
        entries.push_back({isFile, foldCase(name), at->path(), isFile ? name : name + "/"});
    }
    problem_ = error ? fmt::format("{}: {}", nameOf(absolute), error.message()) : "";
    wantsFocus_ = true;
    if (error) return;
    std::ranges::sort(entries, {}, [](const Entry& entry) { return std::tie(entry.isFile, entry.sortKey); });
    folder_ = absolute;
    entries_ = std::move(entries);
}

std::optional<Path> FileBrowser::accept(const Path& path) {
    std::error_code ignored;
    const bool saving = !request_.suggestedStem.empty();
    wantsFocus_ = true;
    if (fs::is_directory(path, ignored)) {
        typed_ = request_.suggestedName();
        setFolder(path);
        return std::nullopt;
    }
    Path chosen = path;
    if (saving && !request_.lists(chosen)) chosen += request_.extensions.at(0);
    const bool exists = fs::exists(chosen, ignored);
    if (!saving && !exists) {
        problem_ = nameOf(chosen) + ": no such file";
    } else if (saving && exists && chosen != toReplace_) {
        toReplace_ = chosen;
        problem_ = nameOf(chosen.filename()) + " exists. Save again to replace it.";
    } else {
        return chosen;
    }
    return std::nullopt;
}

std::optional<Path> FileBrowser::drawEntries() {
    std::optional<Path> chosen;
    ImGui::BeginChild("entries", {0, -2 * ImGui::GetFrameHeightWithSpacing() - ui::em(2.4F)}, true);
    if (entries_.empty() && request_.suggestedStem.empty()) ui::note("Nothing here that bspwalk reads.");
    ImGuiListClipper clipper;
    for (clipper.Begin(int(entries_.size())); clipper.Step();) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Entry& entry = entries_[i];
            const std::string name = entry.path.filename().string();
            if (!ui::row(i, entry.label, name == typed_,
                         ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups)) {
                continue;
            }
            typed_ = name;
            wantsFocus_ = true;
            if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) chosen = entry.path;
        }
    }
    ImGui::EndChild();
    return chosen ? accept(*chosen) : std::nullopt;
}

std::optional<Path> FileBrowser::drawContents() {
    if (ui::button("Up", "The folder above")) setFolder(folder_.parent_path());
    ImGui::SameLine();
    if (ui::button("Home", "Your home folder")) setFolder(homeFolder());
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    ui::note(nameOf(folder_));
    std::optional<Path> chosen = drawEntries();

    if (!ImGui::IsAnyMouseDown() && std::exchange(wantsFocus_, false)) ui::focusNext();
    bool confirmed = ui::textField("File name or path", typed_, -FLT_MIN, "");
    confirmed |= ui::button(request_.suggestedStem.empty() ? "Open" : "Save", "", !typed_.empty());
    ImGui::SameLine();
    if (ui::button("Cancel", "") || ImGui::IsKeyPressed(ImGuiKey_Escape, false)) chosen = Path();
    for (const std::string& extension : request_.extensions) {
        if (request_.extensions.size() == 1) break;
        ImGui::SameLine();
        if (ImGui::RadioButton(extension.c_str(), extensionOf(typed_) == extension)) {
            typed_ = (request_.lists(typed_) ? Path(typed_).replace_extension().string() : typed_) + extension;
        }
        ui::nameItem(extension);
    }
    ui::text(problem_, kCaution);
    if (chosen || !confirmed) return chosen;
    const std::string name(unquote(trim(typed_)));
    return accept(name == "~" || name.starts_with("~/") ? Path(homeFolder().string() + name.substr(1))
                                                        : folder_ / name);
}

std::optional<Path> FileBrowser::draw(const std::optional<Request>& request) {
    if (request && *request != request_) {
        request_ = *request;
        typed_ = request_.suggestedName();
        toReplace_.clear();
        setFolder(folder_.empty() ? "." : folder_);
    }
    if (!request) request_ = {};
    if (!ui::beginDialog((request_.title + "###browser").c_str(), request.has_value(), {ui::em(40), ui::em(30)})) {
        return std::nullopt;
    }
    std::optional<Path> chosen = drawContents();
    ImGui::EndPopup();
    return chosen;
}

}  // namespace bspwalk
