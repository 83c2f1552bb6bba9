#include "system/warnings.h"

#include <fmt/core.h>

namespace bspwalk {

void Warnings::add(const std::string& place, const std::string& text) {
    constexpr size_t kMaxKinds = 100;
    if (const auto known = byText_.find(text); known != byText_.end()) {
        ++entries_[known->second].count;
    } else if (entries_.size() < kMaxKinds) {
        byText_.emplace(text, entries_.size());
        entries_.push_back({fmt::format("{}: {}", place, text), 1});
    } else {
        ++leftOut_;
    }
}

std::vector<std::string> Warnings::list() const {
    std::vector<std::string> messages;
    messages.reserve(entries_.size() + 1);
    for (const auto& [message, count] : entries_) {
        messages.push_back(count == 1 ? message : fmt::format("{} ({} times)", message, count));
    }
    if (leftOut_ > 0) messages.push_back(fmt::format("and {} more warnings", leftOut_));
    return messages;
}

}  // namespace bspwalk
