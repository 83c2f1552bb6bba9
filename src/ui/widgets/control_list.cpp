#include "ui/widgets/control_list.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "system/files.h"
#include "system/terminal.h"
#include "system/text.h"

namespace bspwalk {

ControlList::ControlList() {
    if (const char* path = std::getenv("BSPWALK_CONTROLS")) path_ = path;
}

void ControlList::add(std::string_view name, const ImVec2& low, const ImVec2& high) {
    if (path_.empty() || name.empty()) return;
    lines_ += fmt::format("{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}\t{}\n", low.x, low.y, high.x, high.y, printable(name, 1000));
}

void ControlList::addItem(std::string_view name) {
    // A window is hidden in the frame in which it first appears, and may not yet be in its place.
    if (!path_.empty() && ImGui::IsItemVisible() && !ImGui::IsWindowAppearing()) {
        // What is scrolled half out of a list is listed by the half that shows.
        const ImDrawList& list = *ImGui::GetWindowDrawList();
        const ImVec2 low = ImGui::GetItemRectMin();
        const ImVec2 high = ImGui::GetItemRectMax();
        add(name, {low.x, std::max(low.y, list.GetClipRectMin().y)},
            {high.x, std::min(high.y, list.GetClipRectMax().y)});
    }
}

void ControlList::endFrame() {
    std::string lines = std::exchange(lines_, {});
    if (path_.empty() || lines == written_) return;
    written_ = std::move(lines);
    try {
        writeFile(path_, written_);
    } catch (const Failure& failure) {
        printWarning(failure.what());
        path_.clear();
    }
}

}  // namespace bspwalk
