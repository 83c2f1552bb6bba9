#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace bspwalk {

// The latest thing to tell the user. A failure stays until it is dismissed; other news goes by itself.
struct Notices {
    std::string failure;
    std::string news;
    double secondsLeft = 0;  // of the news

    void tell(std::string text) {
        news = std::move(text);
        secondsLeft = std::min(3 + 0.03 * double(news.size()), 7.0);
    }
    // Tells the first message, and how many more there are.
    void tellOf(const std::vector<std::string>& messages) {
        if (messages.empty()) return;
        tell(messages[0] + (messages.size() > 1 ? " (and " + std::to_string(messages.size() - 1) + " more)" : ""));
    }
};

}  // namespace bspwalk
